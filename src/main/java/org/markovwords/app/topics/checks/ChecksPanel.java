package org.markovwords.app.topics.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.math.checks.Check;
import org.markovwords.math.checks.Outcome;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Markup;

/** The comparisons of what is shown with a second route, for the current input. */
final class ChecksPanel {
  /** The literal routes take time that grows with the square of the height, or faster. */
  private static final int QUICK_P_PLUS_Q = 1000;

  private static final int QUICK_DIGITS = 5000;

  /** The largest p + q on the page's own thread, when no worker starts. */
  private static final int MOST_WITHOUT_WORKER = 24;

  /** These two are kept while the reader walks along the segment or moves the figure. */
  private static final Calculator.Memo<Routes> ROUTES =
      new Calculator.Memo<>(Keys.QUERY, (link, calculator) -> new Routes(link.query()));

  private static final Calculator.Memo<List<Verdict>> STATEMENTS =
      new Calculator.Memo<>(Keys.QUERY, ChecksPanel::statements);

  private ChecksPanel() {}

  private static boolean isQuick(Example example) {
    return example.slope().pPlusQ() <= QUICK_P_PLUS_Q && example.workingDigits() <= QUICK_DIGITS;
  }

  /** Whether the checks run for this link, unasked or on request. */
  static boolean runs(Link link) {
    return link.get(ChecksTopic.CHECK_NOW) || isQuick(Example.of(link.query()));
  }

  static Markup render(Display display, Link link, Calculator calculator) {
    if (!runs(link)) {
      return offer();
    }
    calculator.requireWorkerUnless(
        Cost.exampleUpTo(MOST_WITHOUT_WORKER).isLight(link),
        "p + q = " + MOST_WITHOUT_WORKER + " and 2,000 digits for the checks");
    List<Verdict> statements = calculator.get(STATEMENTS, link);
    Routes routes = calculator.get(ROUTES, link);
    Link asDrawn = link.with(InternalKeys.WIDTH, link.get(SegmentTopic.FIGURE_WIDTH));
    List<Verdict> shown = new ArrayList<>();
    for (ShownPanel panel : ShownPanel.values()) {
      calculator.progress().report(panel.title());
      shown.add(
          Verdict.of(
              panel.title(),
              panel.claim(),
              () -> panel.compare(display, asDrawn, calculator, routes),
              "Nothing is shown to compare."));
    }
    return summarised(shown, statements);
  }

  private static List<Verdict> statements(Link link, Calculator calculator) {
    List<Verdict> verdicts = new ArrayList<>();
    for (Check check : Check.values()) {
      calculator.progress().report(check.source());
      verdicts.add(
          Verdict.of(
              check.source(),
              check.claim(),
              () -> check.run(calculator.get(ROUTES, link), calculator.example(link)),
              "It is not defined at this slope."));
    }
    return verdicts;
  }

  private static Markup offer() {
    List<Verdict> shown = new ArrayList<>();
    for (ShownPanel panel : ShownPanel.values()) {
      shown.add(Verdict.notRun(panel.title(), panel.claim(), ""));
    }
    List<Verdict> statements = new ArrayList<>();
    for (Check check : Check.values()) {
      statements.add(Verdict.notRun(check.source(), check.claim(), ""));
    }
    return details("", "The checks were not run", shown, statements)
        .start("p", "note")
        .text(
            "At this size the numbers and matrices rest on Theorems 3.6, 3.12 and 5.6 alone. The"
                + " checks follow the definitions step by step, which can take minutes or hours. ")
        .add(Controls.inText("Run the checks", Link.of(ChecksTopic.CHECK_NOW, true)))
        .end();
  }

  /** The tick needs every comparison that applies to have been run, and to agree. */
  private static Markup summarised(List<Verdict> shown, List<Verdict> statements) {
    List<Verdict> all = new ArrayList<>(shown);
    all.addAll(statements);
    int notRun = count(all, verdict -> verdict.outcome().isEmpty());
    if (count(all, verdict -> verdict.is(Outcome.DIFFERS)) > 0) {
      return details("failed", "✗ Some routes disagree", shown, statements);
    } else if (notRun > 0) {
      return details("", Counts.withNoun(notRun, "check") + " could not be run", shown, statements);
    }
    int applying = count(statements, verdict -> verdict.is(Outcome.AGREES));
    String share = " (" + applying + " of " + statements.size() + " statements apply)";
    return details(
        "passed",
        "✓ The routes agree" + (applying == statements.size() ? "" : share),
        shown,
        statements);
  }

  private static int count(List<Verdict> verdicts, Predicate<Verdict> test) {
    int count = 0;
    for (Verdict verdict : verdicts) {
      count += test.test(verdict) ? 1 : 0;
    }
    return count;
  }

  private static Markup details(
      String className, String summary, List<Verdict> shown, List<Verdict> statements) {
    return new Markup()
        .start("details", "checks " + className)
        .with("id", "checks")
        .start("summary")
        .with("id", "checks-summary")
        .text(summary)
        .end()
        .add(list("What is shown, read back and compared with a second route:", shown))
        .add(list("The paper’s statements, tested on the same values in full:", statements))
        .end();
  }

  private static Markup list(String heading, List<Verdict> verdicts) {
    Markup html = Typeset.note(heading).start("ul");
    verdicts.forEach(verdict -> html.add(verdict.item()));
    return html.end();
  }
}
