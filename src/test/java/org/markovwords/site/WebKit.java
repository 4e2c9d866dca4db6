package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.markovwords.Tools;

/** Safari's engine: WebKitGTK's MiniBrowser on a display of its own, driven over WebDriver. */
final class WebKit extends DrivenBrowser {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** With its usual toolbar, the window cannot be as narrow as a phone. */
  private static final String NARROW_TOOLBAR =
      "button, entry { min-width: 0; padding: 0; margin: 0; }";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Deque<Process> processes = new ArrayDeque<>();
  private final String display;
  private final String session;

  WebKit(Path folder) throws IOException, InterruptedException {
    String driver = Tools.named("WebKitWebDriver");
    try {
      display = startDisplay();
      session = startSession(startDriver(driver, folder));
      resize(1280, 800);
    } catch (IOException | InterruptedException | RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  private String startDisplay() throws IOException {
    processes.push(
        new ProcessBuilder(
                Tools.named("Xvfb"),
                "-displayfd",
                "1",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                "2560x4096x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start());
    return ":" + processes.peek().inputReader().readLine();
  }

  private String startDriver(String driver, Path folder) throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
      port = free.getLocalPort();
    }
    ProcessBuilder command =
        new ProcessBuilder(driver, "--port=" + port)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("webkit.log").toFile());
    Files.writeString(
        Files.createDirectory(folder.resolve("gtk-3.0")).resolve("gtk.css"), NARROW_TOOLBAR);
    command.environment().put("XDG_CONFIG_HOME", folder.toString());
    command.environment().put("DISPLAY", display);
    command.environment().put("GDK_BACKEND", "x11");
    command.environment().put("WEBKIT_DISABLE_COMPOSITING_MODE", "1");
    processes.push(command.start());
    return "http://127.0.0.1:" + port + "/session";
  }

  /** The driver knows where its package keeps MiniBrowser, and starts that by default. */
  private String startSession(String address) throws IOException, InterruptedException {
    Map<String, Object> wanted = Map.of("timeouts", Map.of("script", PATIENCE.toMillis()));
    for (int attempt = 1; ; attempt++) {
      try {
        JsonElement reply = post(address, Map.of("capabilities", Map.of("alwaysMatch", wanted)));
        return address + "/" + reply.getAsJsonObject().get("sessionId").getAsString();
      } catch (ConnectException notYetListening) {
        if (attempt == 300) {
          throw notYetListening;
        }
        Thread.sleep(100);
      }
    }
  }

  @Override
  void navigate(String address) throws IOException, InterruptedException {
    post(session + "/url", Map.of("url", address));
  }

  @Override
  String evaluate(String expression) throws IOException, InterruptedException {
    JsonElement value =
        post(
            session + "/execute/sync",
            Map.of("script", "return (" + expression + ");", "args", List.of()));
    return value.isJsonNull() ? "" : value.getAsString();
  }

  @Override
  void perform(Map<String, Object> source) throws IOException, InterruptedException {
    post(session + "/actions", Map.of("actions", List.of(source)));
  }

  /**
   * The driver answers before the page has its new size, and until then the toolbar measures wrong.
   * So this asks again until the viewport is right.
   */
  @Override
  void resize(int width, int height) throws IOException, InterruptedException {
    String wanted = width + "x" + height;
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!viewport().equals(wanted) && Instant.now().isBefore(deadline)) {
      post(
          session + "/window/rect",
          Map.of("x", 0, "y", 0, "width", width, "height", height + toolbar()));
      Thread.sleep(100);
    }
    assertEquals(wanted, viewport());
  }

  /** The driver's own screenshot can hang, so this one is cut from the display. */
  @Override
  void screenshot(Path file) throws IOException, InterruptedException {
    Tools.run(
        Path.of("."),
        Tools.named("import"),
        "-display",
        display,
        "-window",
        "root",
        "-crop",
        viewport() + "+0+" + toolbar(),
        "+repage",
        file.toString());
  }

  private String viewport() throws IOException, InterruptedException {
    return evaluate("innerWidth + 'x' + innerHeight");
  }

  private int toolbar() throws IOException, InterruptedException {
    return Integer.parseInt(evaluate("outerHeight - innerHeight"));
  }

  private JsonElement post(String address, Map<String, Object> body)
      throws IOException, InterruptedException {
    HttpResponse<String> reply =
        client.send(
            HttpRequest.newBuilder(URI.create(address))
                .timeout(PATIENCE.plusSeconds(10))
                .POST(HttpRequest.BodyPublishers.ofString(JSON.toJson(body)))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    assertEquals(200, reply.statusCode(), () -> body + " gave " + reply.body());
    return JsonParser.parseString(reply.body()).getAsJsonObject().get("value");
  }

  @Override
  public void close() {
    processes.forEach(DrivenBrowser::end);
  }
}
