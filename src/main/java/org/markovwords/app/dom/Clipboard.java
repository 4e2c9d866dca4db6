package org.markovwords.app.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Writes to the clipboard. If the browser refuses, the text is selected for the reader to copy. */
final class Clipboard {
  private Clipboard() {}

  /** Copies the text that the field {@code shownIn} displays in full. */
  static void copy(String text, HTMLElement shownIn, HTMLElement status) {
    copy(text, shownIn, true, status);
  }

  static void copy(String text, HTMLElement shownIn, boolean shownWhole, HTMLElement status) {
    write(text, done(status), refused(shownIn, shownWhole, status));
  }

  /**
   * Passes the Blob itself. WebKit allows a write only during the click, and reading a Blob is
   * asynchronous.
   */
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

  /** Older versions of Firefox lack ClipboardItem, but allow a write after the click. */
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
