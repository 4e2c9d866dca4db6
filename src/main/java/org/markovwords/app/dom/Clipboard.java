package org.markovwords.app.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** Copies text. Where the browser refuses, it selects the text so that the reader can. */
final class Clipboard {
  private Clipboard() {}

  /** Copies text that a field shows whole. */
  static void copy(String text, HTMLElement shownIn, HTMLElement status) {
    copy(text, shownIn, true, status);
  }

  static void copy(String text, HTMLElement shownIn, boolean shownWhole, HTMLElement status) {
    String selection =
        shownWhole
            ? "The text is selected: copy it with Ctrl+C or ⌘C."
            : "Only the part shown is selected: copy each part with Ctrl+C or ⌘C, or download the"
                + " file.";
    write(
        text,
        () -> status.setTextContent("Copied."),
        () -> {
          select(shownIn);
          status.setTextContent("The clipboard is closed to this page. " + selection);
        });
  }

  @JSBody(
      params = {"text", "done", "refused"},
      script =
          "try { navigator.clipboard.writeText(text).then(function() { done(); }, function() {"
              + " refused(); }); } catch (e) { refused(); }")
  private static native void write(String text, Dom.Callback done, Dom.Callback refused);

  @JSBody(params = "field", script = "field.focus(); field.select();")
  private static native void select(HTMLElement field);
}
