package org.markovwords.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.markovwords.Tools;

/**
 * Measures the speed targets and prints them as a table. Run it with {@code mvn -q -Pbenchmark}.
 */
public final class Benchmark {
  static final List<String> LARGE_SLOPES =
      List.of("1/1000000", "1000000/1", "500000/500001", "514229/832040");

  /** With runs of 2, of about 7, which are the longest taken in single steps, and of 1,000. */
  private static final List<String> OTHER_SHAPES =
      List.of("470832/1136689", "[0;7,7,7,7,7,7,8]", "[0;1000,1000]");

  private static final Path SCRIPTS = Path.of("src", "test", "resources");

  private static final int TURNS = 5;

  private Benchmark() {}

  public static void main(String[] args) throws IOException {
    System.out.println("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |");
    LARGE_SLOPES.forEach(Benchmark::againstFloor);
    OTHER_SHAPES.forEach(Benchmark::againstFloor);
    allFields("514229/832040, k = 0,0,0", node("all", "514229/832040", "0,0,0"));
    againstGp(
        "`markovNumber`, 1/100000",
        () -> node("number", "1/100000"),
        "number(1, 100000)",
        "last",
        10);
    againstGp(
        "`markovNumber`, 514229/832040",
        () -> node("number", "514229/832040"),
        "number(514229, 832040)",
        "last",
        0);
    againstGp("`numbers` up to 10^300", () -> node("census"), "census()", "count", 1);
    for (List<String> pair :
        List.of(List.of("1/100000", "1/1000000"), List.of("51421/83206", "514229/832040"))) {
      double ratio = time(node("words", pair.get(1))) / time(node("words", pair.get(0)));
      row(
          "words and sequences, " + pair.get(1) + " against " + pair.get(0),
          "%.1f× the time".formatted(ratio),
          "12×",
          ratio <= 12);
    }
    BeyondBenchmark.run();
    PageBenchmark.run();
    System.exit(0);
  }

  private static void againstFloor(String slope) {
    JsonObject number = node("number", slope);
    row(
        "`markovNumber`, %s (%,d digits)".formatted(slope, number.get("digits").getAsInt()),
        "%.0f ms, %.2f× the floor".formatted(time(number), floors(number)),
        "1.5×",
        floors(number) <= 1.5);
    allFields(slope, node("all", slope));
  }

  private static void allFields(String input, JsonObject all) {
    double megabytes = all.get("megabytes").getAsDouble();
    row(
        "all fields, " + input,
        "%.0f ms, %.1f× the floor, %.0f MB".formatted(time(all), floors(all), megabytes),
        "8×, 1 GB",
        floors(all) <= 8 && megabytes < 1000);
  }

  private static double floors(JsonObject result) {
    return time(result) / result.get("floor").getAsDouble();
  }

  /**
   * The programs take turns, and must give the same answer. A wanted speed-up of 0 means that none
   * is promised.
   */
  private static void againstGp(
      String work, Supplier<JsonObject> library, String call, String answer, int wanted)
      throws IOException {
    List<Double> ourTimes = new ArrayList<>();
    List<Double> theirTimes = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      JsonObject ours = library.get();
      JsonObject theirs = gp(call);
      assertEquals(theirs.get(answer), ours.get(answer), work);
      ourTimes.add(time(ours));
      theirTimes.add(time(theirs));
    }
    double time = ProbedPage.median(ourTimes);
    double speed = ProbedPage.median(theirTimes) / time;
    row(
        work,
        "%.0f ms; PARI/GP %.0f ms; %.2f× its speed".formatted(time, speed * time, speed),
        wanted == 0 ? "none" : wanted + "×",
        speed >= wanted);
  }

  static void row(String work, String measured, String target, boolean met) {
    System.out.println(
        "| "
            + String.join(
                " | ", work, measured, target, target.equals("none") ? "" : met ? "yes" : "**no**")
            + " |");
  }

  private static double time(JsonObject result) {
    return result.get("time").getAsDouble();
  }

  private static JsonObject node(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Tools.named("node"),
                "benchmark.js",
                Tools.SITE.resolve("markov-words.js").toString()));
    command.addAll(List.of(arguments));
    return JsonParser.parseString(Tools.run(SCRIPTS, command.toArray(String[]::new)))
        .getAsJsonObject();
  }

  private static JsonObject gp(String call) throws IOException {
    Path script =
        Files.writeString(Path.of("target", "benchmark-call.gp").toAbsolutePath(), call + ";\n");
    return JsonParser.parseString(
            Tools.run(
                SCRIPTS,
                Tools.named("gp"),
                "-q",
                "-f",
                "-s",
                "1G",
                "benchmark.gp",
                script.toString()))
        .getAsJsonObject();
  }
}
