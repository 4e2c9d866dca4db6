package org.markovwords.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.reduction.Part;
import org.markovwords.math.reduction.Reduction;
import org.markovwords.math.search.StagedSearch;
import org.markovwords.math.search.Stages;
import org.markovwords.math.uniqueness.Budget;
import org.markovwords.math.uniqueness.CollisionSearch;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.SearchJson;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The command that finds the collisions (numbers that are the largest in two solutions) of at most
 * a given number of digits. A search can be split into parts, stopped and resumed.
 */
@Command(
    name = "collisions",
    description =
        "Find every number of at most so many digits that is the largest in two solutions. It does"
            + " not count the solutions, and so goes much further than uniqueness. Ctrl+C prints"
            + " how to go on.",
    footer = {
      "  collisions --digits 1e6 -k 1,2,0",
      "  collisions --digits 1e12 -k 0,0,0 --part 3/8 --json"
    })
final class CollisionsCommand implements Callable<Integer> {
  private static final Pattern PART = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

  @Option(
      names = "--digits",
      required = true,
      paramLabel = "NUMBER",
      description = "The most digits that a number may have.")
  String digits = "";

  @Option(
      names = "--part",
      paramLabel = "I/N",
      description = "Do the Ith of N equal parts, counted from 1. Their answers join by union.")
  String part = "1/1";

  @Option(
      names = "--resume",
      paramLabel = "PLACE",
      description = "Go on where a stopped run says. The two answers join by union.")
  @Nullable String resume;

  @Mixin Common common = new Common();

  private volatile Stages soFar = new Stages(0, List.of());

  @Override
  public Integer call() throws IOException {
    Numeral bound = Numeral.readDigits(digits);
    Part mine = readPart();
    Equation equation = Coefficients.evaluate(common.k);
    Notes.bound("--digits", bound.text());
    StagedSearch search = new CollisionSearch(equation, Budget.JVM).upTo(bound.value(), mine);
    List<Int> identity = new ArrayList<>(equation.coefficients());
    identity.add(bound.value());
    IntStream.of(mine.index(), mine.count(), search.stages()).forEach(n -> identity.add(Int.of(n)));
    int first = firstStage(search, identity);
    Output.note(
        (search instanceof Reduction
                ? "The search is by lattice reduction, on the pairs of "
                    + search.stages()
                    + " cones"
                : "The search is by the sieve")
            + share(mine)
            + ".");
    soFar = new Stages(first, List.of());
    try (LongRun run = new LongRun(search.shareBefore(first), () -> stopped(soFar, identity))) {
      Stages all =
          Stages.runOnAllCores(
              search,
              first,
              done -> {
                soFar = done;
                run.reached(search.shareBefore(done.finished()));
              });
      if (run.end()) {
        Output.result(
            common.json
                ? new SearchJson<>(new JsonText()).collisions(all.collisions())
                : "Collisions of at most "
                    + bound.text()
                    + " digits"
                    + share(mine)
                    + ": "
                    + LongRun.listed(all.collisions(), "none"));
      }
    }
    return 0;
  }

  private Part readPart() {
    Matcher matcher = PART.matcher(part);
    if (!matcher.matches()) {
      throw new Refusal(
          "--part must be two whole numbers of up to nine digits, such as 3/8, and not "
              + Strings.quote(part)
              + ".");
    }
    return new Part(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  /**
   * The value of --resume: the number of finished stages, and a checksum of that and of the numbers
   * that identify the search. Without the checksum, a value from another search would silently skip
   * stages.
   */
  private static String place(int finished, List<Int> identity) {
    CRC32 checksum = new CRC32();
    for (Int number : identity) {
      checksum.update(number.toBigInteger().toByteArray());
      checksum.update(',');
    }
    checksum.update(Integer.toString(finished).getBytes(StandardCharsets.UTF_8));
    return finished + "/" + checksum.getValue();
  }

  private int firstStage(StagedSearch search, List<Int> identity) {
    String typed = resume;
    if (typed == null) {
      return 0;
    }
    int finished = typed.matches("\\d{1,9}/.*") ? Integer.parseInt(typed.split("/", 2)[0]) : 0;
    if (finished > search.stages() || !typed.equals(place(finished, identity))) {
      throw new Refusal(
          "--resume "
              + Strings.quote(typed)
              + " is not from this search. Give what a stopped run printed, with the same -k,"
              + " --digits and --part, to the same version.");
    }
    return finished;
  }

  /** Says which share of the search this run is, unless it is the whole. */
  private String share(Part mine) {
    return (mine.count() > 1 ? ", in part " + mine.index() + " of " + mine.count() : "")
        + (resume == null ? "" : ", resumed at " + resume);
  }

  private static String stopped(Stages done, List<Int> identity) {
    return "Stopped. Collisions so far: "
        + LongRun.listed(done.collisions(), "none")
        + "\nContinue with the same options and --resume "
        + place(done.finished(), identity);
  }
}
