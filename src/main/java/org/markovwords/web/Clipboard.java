package org.markovwords.web;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;

/** Copies text. Where the browser refuses, it selects the text so that the reader can. */
final class Clipboard {
  private Clipboard() {}

  static void copy(String text, HTMLElement shownIn, HTMLElement status) {
    write(
        text,
        () -> status.setTextContent("Copied."),
        () -> {
          select(shownIn);
          status.setTextContent(
              "The clipboard is closed to this page. The text is selected: copy it with Ctrl+C or"
                  + " ⌘C.");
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
