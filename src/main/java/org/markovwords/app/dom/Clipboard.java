package org.markovwords.app.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Copies text. Where the browser refuses, it selects the text so that the reader can. */
final class Clipboard {
  private Clipboard() {}

  /** Copies text that a field shows whole. */
  static void copy(String text, HTMLElement shownIn, HTMLElement status) {
    copy(text, shownIn, true, status);
  }

  static void copy(String text, HTMLElement shownIn, boolean shownWhole, HTMLElement status) {
    write(text, done(status), refused(shownIn, shownWhole, status));
  }

  /** WebKit takes a write only during the click, so there is no time to read the Blob first. */
  static void copy(BlobText text, HTMLElement shownIn, boolean shownWhole, HTMLElement status) {
    writeBlob(text.blob(), done(status), refused(shownIn, shownWhole, status));
  }

  private static Dom.Callback done(HTMLElement status) {
    return () -> status.setTextContent("Copied.");
  }

  private static Dom.Callback refused(HTMLElement shownIn, boolean shownWhole, HTMLElement status) {
    String selection =
        shownWhole
            ? "The text is selected: copy it with Ctrl+C or ⌘C."
            : "Only the part shown is selected: copy each part with Ctrl+C or ⌘C, or download the"
                + " file.";
    return () -> {
      select(shownIn);
      status.setTextContent("The clipboard is closed to this page. " + selection);
    };
  }

  /** An older Firefox has no ClipboardItem, and allows a later write. */
  @JSBody(
      params = {"blob", "done", "refused"},
      script =
          """
          try {
            var written = window.ClipboardItem
              ? navigator.clipboard.write([new ClipboardItem({'text/plain': blob.slice(0, blob.size, 'text/plain')})])
              : blob.text().then(function(text) { return navigator.clipboard.writeText(text); });
            written.then(function() { done(); }, function() { refused(); });
          } catch (e) { refused(); }\
          """)
  private static native void writeBlob(JSObject blob, Dom.Callback done, Dom.Callback refused);

  @JSBody(
      params = {"text", "done", "refused"},
      script =
          "try { navigator.clipboard.writeText(text).then(function() { done(); }, function() {"
              + " refused(); }); } catch (e) { refused(); }")
  private static native void write(String text, Dom.Callback done, Dom.Callback refused);

  @JSBody(params = "field", script = "field.focus(); field.select();")
  private static native void select(HTMLElement field);
}
