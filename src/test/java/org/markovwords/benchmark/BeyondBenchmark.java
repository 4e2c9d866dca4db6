package org.markovwords.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.markovwords.MarkovWords;
import org.markovwords.Result;
import org.markovwords.Tools;

/**
 * The polynomials against PARI/GP, and each function beyond the paper at ten times its usual size.
 */
final class BeyondBenchmark {
  private static final Path SCRIPTS = Path.of("src", "test", "resources");

  private BeyondBenchmark() {}

  static void run() throws IOException {
    for (List<String> query : List.of(List.of("191/310", "0,0,0"), List.of("87/143", "1,2,0"))) {
      Result result = MarkovWords.compute(query.get(0), query.get(1), "123");
      List<BigInteger> sequence = result.sequence().orElseThrow();
      againstGp(
          "`rankPolynomials`, %s, k = %s (%,d elements)"
              .formatted(
                  query.get(0),
                  query.get(1),
                  sequence.stream().mapToInt(BigInteger::intValue).sum() - 1),
          node("rankPolynomials", "{slope: '%s', k: '%s'}".formatted(query.get(0), query.get(1))),
          "ranks(%s, [%s])".formatted(sequence, query.get(1)));
    }
    for (String slope : List.of("1/299", "149/151", "113/187")) {
      againstGp(
          "`polynomialInK`, " + slope,
          node("polynomialInK", "{slope: '%s'}".formatted(slope)),
          "inK(%s)".formatted(slope.replace('/', ',')));
    }
    tenfold(
        "snakeGraph",
        "tiles",
        "{slope: '1901/3100'}",
        "10,000",
        "{slope: '19001/31000'}",
        "100,000");
    tenfold(
        "rankPolynomials", "elements", "{slope: '38/63'}", "200", "{slope: '376/625'}", "2,000");
    tenfold("polynomialInK", "as p + q", "{slope: '19/31'}", "50", "{slope: '191/309'}", "500");
    tenfold("polynomial", "as p + q", "{slope: '1/3'}", "4", "{slope: '19/21'}", "40");
    tenfold(
        "orderings",
        "as the height",
        "{k: '1,2,0', height: 30}",
        "30",
        "{k: '1,2,0', height: 300}",
        "300");
  }

  /** Both programs must give the same coefficients. */
  private static void againstGp(String work, JsonObject ours, String call) throws IOException {
    Path script =
        Files.writeString(
            Path.of("target", "benchmark-call.gp").toAbsolutePath(),
            "report(() -> " + call + ");\n");
    JsonObject theirs =
        JsonParser.parseString(
                Tools.run(
                    SCRIPTS,
                    Tools.named("gp"),
                    "-q",
                    "-f",
                    "-s",
                    "1G",
                    "benchmark-beyond.gp",
                    script.toString()))
            .getAsJsonObject();
    assertEquals(theirs.get("digest"), ours.get("digest"), work);
    double speed = time(theirs) / time(ours);
    Benchmark.row(
        work,
        "%.1f ms; PARI/GP %.1f ms; %.2f× its speed".formatted(time(ours), time(theirs), speed),
        "1×",
        speed >= 1);
  }

  private static void tenfold(
      String function,
      String unit,
      String usual,
      String usualSize,
      String large,
      String largeSize) {
    Benchmark.row(
        "`%s`, %s and %s %s".formatted(function, usualSize, largeSize, unit),
        Stream.of(node(function, usual), node(function, large))
            .map(run -> "%.2f ms, %.0f MB".formatted(time(run), run.get("megabytes").getAsDouble()))
            .collect(Collectors.joining("; ")),
        "none",
        true);
  }

  private static double time(JsonObject result) {
    return result.get("time").getAsDouble();
  }

  /** Each call has a process of its own, whose peak memory includes that of Node itself. */
  private static JsonObject node(String function, String query) {
    String library = Tools.SITE.resolve("markov-words.js").toString();
    return JsonParser.parseString(
            Tools.run(
                SCRIPTS,
                Tools.named("node"),
                "benchmark-beyond.js",
                library,
                function,
                JsonParser.parseString(query).toString()))
        .getAsJsonObject();
  }

  public static void main(String[] args) throws IOException {
    run();
  }
}
