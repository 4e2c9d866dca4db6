package org.markovwords.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.markovwords.Tools;
import org.markovwords.site.Chromium;

/**
 * Prints the speed tables of docs/limits.md and docs/uniqueness.md. Run it with {@code mvn -q
 * -Pbenchmark}.
 */
public final class Benchmark {
  private static final Path SCRIPTS = Path.of("src", "test", "resources");
  private static final String NUMBER = "{slope: '%s', k: '1,2,0', fields: ['markovNumber']}";

  private Benchmark() {}

  public static void main(String[] args) throws IOException {
    System.out.println("| Work | Time | Beside it |\n| --- | --- | --- |");
    PageBenchmark.run(List.of(Chromium.APP));
    besideGp("m_t at 1/100000", node("compute", NUMBER.formatted("1/100000")), "number(1, 100000)");
    besideGp(
        "m_t at 514229/832040 (901,758 digits)",
        node("compute", NUMBER.formatted("514229/832040")),
        "number(514229, 832040)");
    withMemory(
        "all fields at 514229/832040", node("compute", "{slope: '514229/832040', k: '1,2,0'}"));
    besideGp("`numbers` up to 10^300", node("numbers", "{k: '1,2,0', max: '10^300'}"), "census()");
    besideGp(
        "`uniqueness` up to 10^1300, k = 0",
        node("uniqueness", "{max: '10^1300'}"),
        "uniqueness(10^1300)");
    withMemory("`uniqueness` up to 10^5000, k = 0", node("uniqueness", "{max: '10^5000'}"));
    withMemory(
        "`rankPolynomials` of 2,000 elements, k = 0",
        node("rankPolynomials", "{slope: '376/625'}"));
    withMemory("`orderings` up to the height 300", node("orderings", "{k: '1,2,0', height: 300}"));
    CollisionsBenchmark.run();
    System.exit(0);
  }

  static void row(String work, String time, String beside) {
    System.out.println("| " + work + " | " + time + " | " + beside + " |");
  }

  private static void withMemory(String work, JsonObject result) {
    row(work, time(result), "%.0f MB".formatted(result.get("megabytes").getAsDouble()));
  }

  /** Both programs must give the same answer. */
  private static void besideGp(String work, JsonObject ours, String call) throws IOException {
    Path script =
        Files.writeString(Path.of("target", "benchmark-call.gp").toAbsolutePath(), call + ";\n");
    JsonObject theirs =
        run(Tools.named("gp"), "-q", "-f", "-s", "2G", "benchmark.gp", script.toString());
    assertEquals(theirs.get("digest"), ours.get("digest"), work);
    row(work, time(ours), "PARI/GP " + time(theirs));
  }

  private static String time(JsonObject result) {
    return "%,.0f ms".formatted(result.get("time").getAsDouble());
  }

  private static JsonObject node(String function, String query) {
    return run(
        Tools.named("node"),
        "benchmark.js",
        Tools.SITE.resolve("markov-words.js").toString(),
        function,
        JsonParser.parseString(query).toString());
  }

  private static JsonObject run(String... command) {
    return JsonParser.parseString(Tools.run(SCRIPTS, command)).getAsJsonObject();
  }
}
