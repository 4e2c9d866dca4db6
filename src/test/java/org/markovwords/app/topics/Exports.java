package org.markovwords.app.topics;

import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.state.Export;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;

/** Makes an export from the text of a link, as the dialog does. */
public final class Exports {
  private static final Key<String> PAGE = Key.text("page", "index.html");

  private Exports() {}

  public static Answer answer(String text) {
    Link link = Link.parse("k=1,2,0&sigma=123&t=2/5&" + text, Keys.join(Topics.KEYS, PAGE));
    Export export = Export.of(link, Link.EMPTY, link.get(PAGE));
    return export
        .exporter()
        .answer(
            export.link().declaring(export.exporter().keys()),
            Calculator.unrestricted(Progress.silent()));
  }

  /** The same, with a refusal as its answer. */
  public static Answer attempt(String text) {
    try {
      return answer(text);
    } catch (Refusal refusal) {
      return Answer.of(Answer.Status.REFUSED, refusal.reason());
    }
  }

  public static String of(String text) {
    return answer(text).text();
  }
}
