package org.markovwords.app.topics.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.math.checks.Check;
import org.markovwords.math.checks.Outcome;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** The comparisons between routes, for the current input. */
final class ChecksPanel {
  /** The literal routes take time that grows with the square of the height, or faster. */
  private static final int QUICK_P_PLUS_Q = 1000;

  private static final int QUICK_DIGITS = 5000;

  private ChecksPanel() {}

  private static boolean isQuick(Example example) {
    return example.slope().pPlusQ() <= QUICK_P_PLUS_Q && example.workingDigits() <= QUICK_DIGITS;
  }

  /** Whether the checks run for this link, unasked or on request. */
  static boolean runs(Link link) {
    return link.get(ChecksTopic.CHECK_NOW) || isQuick(Example.of(link.query()));
  }

  static Markup render(Link link, Calculator calculator) {
    Markup list = new Markup().start("ul");
    if (!runs(link)) {
      for (Check check : Check.values()) {
        list.add(item(check, "·", "Not run."));
      }
      Markup offer =
          new Markup()
              .start("p", "note")
              .text(
                  "They follow the definitions step by step, which can take minutes or hours at"
                      + " this size. ")
              .add(Controls.inText("Run the checks", Link.of(ChecksTopic.CHECK_NOW, true)))
              .end();
      return details("", "The checks were not run", list.end()).add(offer);
    }
    Example example = calculator.example(link);
    calculator.requireWorkerUnless(
        isQuick(example), "p + q = " + Counts.grouped(QUICK_P_PLUS_Q) + " for the checks");
    Routes routes = new Routes(example.query());
    List<Outcome> outcomes = new ArrayList<>();
    for (Check check : Check.values()) {
      calculator.progress().report(check.source());
      try {
        Outcome outcome = check.run(routes, example);
        outcomes.add(outcome);
        list.add(item(check, outcome));
      } catch (Refusal refusal) {
        list.add(item(check, "·", "Not run. " + refusal.reason()));
      }
    }
    int agreeing = Collections.frequency(outcomes, Outcome.AGREES);
    if (outcomes.contains(Outcome.DIFFERS)) {
      return details("failed", "✗ Some routes disagree", list.end());
    }
    int all = Check.values().length;
    return details(
        "passed",
        "✓ The routes agree"
            + (agreeing == all ? "" : " (" + agreeing + " of " + all + " checks run)"),
        list.end());
  }

  private static Markup item(Check check, Outcome outcome) {
    return switch (outcome) {
      case AGREES -> item(check, "✓", "");
      case DIFFERS -> item(check, "✗", "Fails.");
      case UNDEFINED -> item(check, "·", "Not run: it is not defined at this slope.");
    };
  }

  private static Markup item(Check check, String mark, String remark) {
    return new Markup()
        .start("li")
        .start("span")
        .text(mark)
        .end()
        .start("span")
        .start("b")
        .text(check.source() + ". ")
        .end()
        .text(check.claim() + " ")
        .start("em")
        .text(remark)
        .end()
        .end()
        .end();
  }

  private static Markup details(String className, String summary, Markup list) {
    return new Markup()
        .start("details", "checks " + className)
        .with("id", "checks")
        .start("summary")
        .with("id", "checks-summary")
        .text(summary)
        .end()
        .add(list)
        .end();
  }
}
