package org.markovwords.app.html;

import java.util.function.Function;
import org.markovwords.app.link.Link;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.reading.Ambiguity;

/** What the page says when it has no result to show. */
public final class Messages {

  private Messages() {}

  /** A message, with a button for each reading of an ambiguous text that gives a change. */
  public static Markup problem(Refusal refusal, Function<String, Link> choosing) {
    Markup html = new Markup().text(refusal.reason());
    if (refusal instanceof Ambiguity ambiguity) {
      for (String reading : ambiguity.readings()) {
        try {
          Link change = choosing.apply(reading);
          html.text(" ").add(Controls.inText("Use " + reading, change));
        } catch (Refusal unusable) {
          html.text(" " + reading + ": " + unusable.reason());
        }
      }
    }
    return html;
  }

  /** Stands in for a panel whose work was stopped or has failed. */
  public static Markup stopped(String reason) {
    return Typeset.absent(reason);
  }
}
