package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.markovwords.Tools;

/** The Firefox on PATH, driven over WebDriver BiDi. Debian 12 has no geckodriver. */
final class Firefox extends DrivenBrowser implements WebSocket.Listener {
  private static final String LISTENING = "WebDriver BiDi listening on ";

  private final Process process;
  private final WebSocket socket;
  private final String tab;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();

  Firefox(Path profile) throws IOException, InterruptedException {
    process =
        new ProcessBuilder(
                Tools.firefox(),
                "--headless",
                "--offline",
                "--no-remote",
                "--profile",
                profile.toString(),
                "--remote-debugging-port=0")
            .redirectErrorStream(true)
            .start();
    String line =
        process
            .inputReader()
            .lines()
            .filter(text -> text.startsWith(LISTENING))
            .findFirst()
            .orElseThrow();
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create(line.substring(LISTENING.length()) + "/session"), this)
            .join();
    send("session.new", Map.of("capabilities", Map.of()));
    tab = send("browsingContext.create", Map.of("type", "tab")).get("context").getAsString();
  }

  @Override
  void navigate(String address) throws InterruptedException {
    send("browsingContext.navigate", Map.of("context", tab, "url", address, "wait", "complete"));
  }

  @Override
  void perform(Map<String, Object> source) throws InterruptedException {
    send("input.performActions", Map.of("context", tab, "actions", List.of(source)));
  }

  @Override
  void resize(int width, int height) throws InterruptedException {
    send(
        "browsingContext.setViewport",
        Map.of("context", tab, "viewport", Map.of("width", width, "height", height)));
  }

  @Override
  void screenshot(Path file) throws IOException, InterruptedException {
    JsonObject reply = send("browsingContext.captureScreenshot", Map.of("context", tab));
    Files.write(file, Base64.getDecoder().decode(reply.get("data").getAsString()));
  }

  @Override
  String evaluate(String expression) throws InterruptedException {
    JsonObject reply =
        send(
            "script.evaluate",
            Map.of(
                "expression", expression, "target", Map.of("context", tab), "awaitPromise", true));
    assertEquals("success", reply.get("type").getAsString(), reply::toString);
    JsonElement value = reply.getAsJsonObject("result").get("value");
    return value == null ? "" : value.getAsString();
  }

  private JsonObject send(String method, Map<String, Object> parameters)
      throws InterruptedException {
    socket
        .sendText(JSON.toJson(Map.of("id", 1, "method", method, "params", parameters)), true)
        .join();
    String reply = messages.poll(120, TimeUnit.SECONDS);
    assertTrue(reply != null && reply.contains("\"result\""), method + " gave " + reply);
    return JsonParser.parseString(reply).getAsJsonObject().getAsJsonObject("result");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence data, boolean last) {
    partial.append(data);
    if (last) {
      messages.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  @Override
  public void close() {
    end(process);
  }
}
