package org.markovwords.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.reduction.Part;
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

/** The search for collisions by their digits, which can be shared out, stopped and resumed. */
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
  private static final Pattern SHARE = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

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
      paramLabel = "DONE/ALL",
      description = "Go on where a stopped run says. The two answers join by union.")
  @Nullable String resume;

  @Mixin Common common = new Common();

  /** Two whole numbers with a slash between them. */
  private record Share(int some, int all) {
    static Share read(String option, String typed) {
      Matcher matcher = SHARE.matcher(typed);
      if (!matcher.matches()) {
        throw new Refusal(
            option
                + " must be two whole numbers of up to nine digits, such as 3/8, and not "
                + Strings.quote(typed)
                + ".");
      }
      return new Share(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
    }
  }

  @Override
  public Integer call() throws IOException {
    Numeral bound = Numeral.readDigits(digits);
    Share share = Share.read("--part", part);
    Part mine = new Part(share.some(), share.all());
    Notes.bound("--digits", bound.text());
    StagedSearch search =
        new CollisionSearch(Coefficients.evaluate(common.k), Budget.JVM).upTo(bound.value(), mine);
    int first = firstStage(search);
    AtomicReference<Stages> soFar = new AtomicReference<>(new Stages(first, List.of()));
    try (LongRun run = new LongRun(search.shareBefore(first), () -> stopped(search, soFar.get()))) {
      Stages all =
          Stages.runOnAllCores(
              search,
              first,
              done -> {
                soFar.set(done);
                run.reached(search.shareBefore(done.finished()));
              });
      if (run.end()) {
        Output.result(
            common.json
                ? new SearchJson<>(new JsonText()).collisions(all.collisions())
                : heading(bound, mine) + LongRun.listed(all.collisions(), "none"));
      }
    }
    return 0;
  }

  private int firstStage(StagedSearch search) {
    if (resume == null) {
      return 0;
    }
    Share done = Share.read("--resume", resume);
    if (done.all() != search.stages() || done.some() > done.all()) {
      throw new Refusal(
          "--resume "
              + resume
              + " is not from this search, which has "
              + search.stages()
              + " stages. Give the same -k, --digits and --part to the same version.");
    }
    return done.some();
  }

  private String heading(Numeral bound, Part mine) {
    return "Collisions of at most "
        + bound.text()
        + " digits"
        + (mine.count() > 1 ? ", in part " + mine.index() + " of " + mine.count() : "")
        + (resume == null ? "" : ", resumed at " + resume)
        + ": ";
  }

  private static String stopped(StagedSearch search, Stages done) {
    return "Stopped. Collisions so far: "
        + LongRun.listed(done.collisions(), "none")
        + "\nContinue with the same options and --resume "
        + done.finished()
        + "/"
        + search.stages();
  }
}
