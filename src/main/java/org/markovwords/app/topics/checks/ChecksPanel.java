package org.markovwords.app.topics.checks;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.References;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.math.checks.Check;
import org.markovwords.math.checks.Outcome;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Markup;

/** Tests each theorem on the current input, and lists the verdicts. */
final class ChecksPanel {
  /** The checks take at least quadratic time, so beyond these sizes they run only on request. */
  private static final int QUICK_P_PLUS_Q = 1000;

  private static final int QUICK_DIGITS = 5000;

  /** The largest p + q that is checked on the page's own thread. */
  private static final int LIGHT_P_PLUS_Q = 24;

  static final Cost COST = Cost.exampleUpTo(LIGHT_P_PLUS_Q);

  private static final Calculator.Memo<Routes> ROUTES =
      new Calculator.Memo<>(Keys.QUERY, (link, calculator) -> new Routes(calculator.query(link)));

  private ChecksPanel() {}

  /** The verdict on all statements. It leads to the Paper view, or in an embed opens a list. */
  static Markup summary(Link link, Calculator calculator) {
    boolean wanted = isWanted(link, calculator);
    List<Verdict> verdicts = new ArrayList<>();
    for (Check check : Check.values()) {
      verdicts.add(wanted ? verdict(check, link, calculator) : Verdict.notRun(check, ""));
    }
    Markup summary = wanted ? summarised(verdicts) : new Markup().text("The checks were not run");
    Markup html =
        link.get(Keys.EMBED)
            ? details(summary, verdicts)
            : new Markup()
                .start("p", "checks")
                .add(
                    References.start(Link.of(Keys.VIEW, View.PAPER))
                        .with("id", "checks-summary")
                        .add(summary)
                        .end())
                .end();
    return wanted
        ? html
        : html.add(
            offerToRun(
                "At this size the numbers and matrices rest on Theorem 3.6, Theorem 3.12 and"
                    + " Theorem 5.6 alone. The checks follow the definitions step by step, which"
                    + " can take minutes or hours. "));
  }

  /** The verdict on one statement, or nothing if the statement does not apply. */
  static Markup single(Check check, Link link, Calculator calculator) {
    if (!check.appliesTo(link.get(Keys.SLOPE))) {
      return new Markup();
    }
    return isWanted(link, calculator)
        ? verdict(check, link, calculator).line()
        : offerToRun("Not checked at this size. ");
  }

  private static boolean isWanted(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    return link.get(ChecksTopic.CHECK_NOW)
        || (example.slope().pPlusQ() <= QUICK_P_PLUS_Q && example.workingDigits() <= QUICK_DIGITS);
  }

  private static Verdict verdict(Check check, Link link, Calculator calculator) {
    calculator.requireWorkerUnless(
        COST.isLight(link), "p + q = " + LIGHT_P_PLUS_Q + " and 2,000 digits for the checks");
    calculator.progress().report(check.source());
    return Verdict.of(check, calculator.get(ROUTES, link), calculator.example(link));
  }

  private static Markup offerToRun(String reason) {
    return new Markup()
        .start("p", "note")
        .add(Typeset.prose(reason))
        .add(Controls.inText("Run the checks", Link.of(ChecksTopic.CHECK_NOW, true)))
        .end();
  }

  /** The tick needs every theorem that applies to have been tested, and to hold. */
  private static Markup summarised(List<Verdict> verdicts) {
    int notRun = (int) verdicts.stream().filter(verdict -> verdict.outcome().isEmpty()).count();
    Markup summary = new Markup();
    if (verdicts.stream().anyMatch(verdict -> verdict.is(Outcome.DIFFERS))) {
      summary.start("span", "problem").text("✗ A theorem fails for these values").end();
    } else if (notRun > 0) {
      summary.text(Counts.withNoun(notRun, "check") + " could not be run");
    } else {
      summary.start("span", "tick").text("✓ ").end().text("Checked against the paper’s theorems");
    }
    return summary;
  }

  private static Markup details(Markup summary, List<Verdict> verdicts) {
    Markup html =
        new Markup()
            .start("details", "checks")
            .with("id", "checks")
            .start("summary")
            .with("id", "checks-summary")
            .add(summary)
            .end()
            .add(
                Typeset.note(
                    "Each theorem is tested on your input. One side is the value that the page has"
                        + " computed, and the other is worked out afresh from the paper’s"
                        + " definitions."))
            .start("ul");
    verdicts.forEach(verdict -> html.add(verdict.item()));
    return html.end().end();
  }
}
