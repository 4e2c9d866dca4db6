package org.markovwords.app.topics.checks;

import java.util.Optional;
import java.util.function.Supplier;
import org.markovwords.math.checks.Outcome;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/**
 * One comparison, as the panel lists it.
 *
 * @param outcome empty if it was not run
 * @param remark why it was not run or has nothing to compare
 */
record Verdict(String title, String claim, Optional<Outcome> outcome, String remark) {
  static Verdict notRun(String title, String claim, String reason) {
    return new Verdict(title, claim, Optional.empty(), "Not run. " + reason);
  }

  /** Runs a comparison. The last argument is the remark if there is nothing to compare. */
  static Verdict of(String title, String claim, Supplier<Outcome> comparison, String undefined) {
    try {
      Outcome outcome = comparison.get();
      String remark =
          switch (outcome) {
            case AGREES -> "";
            case DIFFERS -> "Fails.";
            case UNDEFINED -> undefined;
          };
      return new Verdict(title, claim, Optional.of(outcome), remark);
    } catch (Refusal refusal) {
      return notRun(title, claim, refusal.reason());
    }
  }

  boolean is(Outcome expected) {
    return outcome.isPresent() && outcome.get() == expected;
  }

  Markup item() {
    return new Markup()
        .start("li")
        .start("span")
        .text(is(Outcome.AGREES) ? "✓" : is(Outcome.DIFFERS) ? "✗" : "·")
        .end()
        .start("span")
        .start("b")
        .text(title + ". ")
        .end()
        .text(claim + " ")
        .start("em")
        .text(remark)
        .end()
        .end()
        .end();
  }
}
