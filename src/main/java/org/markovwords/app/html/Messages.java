package org.markovwords.app.html;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.reading.Ambiguity;

/** Error messages. */
public final class Messages {

  private Messages() {}

  /**
   * A message, with a button for each reading of an ambiguous text.
   *
   * @param button makes the button that chooses a reading, or refuses one that cannot be used
   */
  public static Markup problem(Refusal refusal, Function<String, Markup> button) {
    Markup html = new Markup().text(refusal.reason());
    if (refusal instanceof Ambiguity ambiguity) {
      for (String reading : ambiguity.readings()) {
        try {
          html.text(" ").add(button.apply(reading));
        } catch (Refusal unusable) {
          html.text(reading + ": " + unusable.reason());
        }
      }
    }
    return html;
  }

  /** The message for an unexpected exception. */
  public static String fault(@Nullable String cause) {
    return "The page ran into a fault, and could not do that"
        + (cause == null ? "." : ": " + cause);
  }
}
