package org.markovwords.app.html;

import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.math.checks.Check;
import org.markovwords.text.notation.Markup;

/** Links from a citation such as "Theorem 3.12" to that result in the Paper view. */
public final class References {
  private References() {}

  /** The change of link that opens a result, and keeps t, k and σ. */
  public static Link opening(Check result) {
    return Link.of(Keys.VIEW, View.PAPER).with(Keys.AT, result.key());
  }

  /** Starts a link into the Paper view. In an embed it opens the full page. */
  public static Markup start(Link change) {
    return Controls.link(change).with("class", "reference");
  }

  /** A text in which every citation of a result is a link. */
  static Markup linked(String text) {
    Markup html = new Markup();
    int written = 0;
    for (int dot = text.indexOf('.', 1); dot >= 0; dot = text.indexOf('.', dot + 1)) {
      int end = dot + 1;
      while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
        end++;
      }
      if (end == dot + 1) {
        continue;
      }
      for (Check result : Check.values()) {
        int start = end - result.source().length();
        if (text.startsWith(result.source(), start)) {
          html.text(text.substring(written, start))
              .add(start(opening(result)).text(result.source()).end());
          written = end;
        }
      }
    }
    return html.text(text.substring(written));
  }
}
