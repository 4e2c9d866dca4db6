package org.markovwords.app.topics.checks;

import java.util.Optional;
import org.markovwords.app.html.References;
import org.markovwords.math.checks.Check;
import org.markovwords.math.checks.Outcome;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/**
 * The result of testing one theorem.
 *
 * @param outcome empty if the check was not run
 * @param remark why the theorem has no tick, or the empty string
 */
record Verdict(Check check, Optional<Outcome> outcome, String remark) {
  private static final String CHECKED = "Checked for your input";

  static Verdict notRun(Check check, String reason) {
    return new Verdict(check, Optional.empty(), "Not run. " + reason);
  }

  static Verdict of(Check check, Routes routes, Example example) {
    try {
      Outcome outcome = check.run(routes, example);
      String remark =
          switch (outcome) {
            case AGREES -> "";
            case DIFFERS -> "Fails.";
            case UNDEFINED -> "It does not apply at this slope.";
          };
      return new Verdict(check, Optional.of(outcome), remark);
    } catch (Refusal refusal) {
      return notRun(check, refusal.reason());
    }
  }

  boolean is(Outcome expected) {
    return outcome.equals(Optional.of(expected));
  }

  /** The verdict beside its statement: a tick in the margin, or else a line of text. */
  Markup line() {
    Markup html = new Markup().start("p", is(Outcome.DIFFERS) ? "problem" : "note");
    return (is(Outcome.AGREES)
            ? html.start("span", "tick mark")
                .with("role", "img")
                .with("aria-label", CHECKED)
                .with("title", CHECKED)
                .text("✓")
                .end()
            : html.text(
                is(Outcome.DIFFERS)
                    ? "✗ It fails for these values. This is a fault of the page."
                    : remark))
        .end();
  }

  /** The verdict as an item of the list of all statements. */
  Markup item() {
    return new Markup()
        .start("li")
        .start("span")
        .start("span", is(Outcome.AGREES) ? "tick" : "")
        .text(is(Outcome.AGREES) ? "✓" : is(Outcome.DIFFERS) ? "✗" : "·")
        .end()
        .end()
        .start("span")
        .add(References.start(References.opening(check)).text(check.source()).end())
        .text(". " + check.title() + ". ")
        .start("em")
        .text(remark)
        .end()
        .end()
        .end();
  }
}
