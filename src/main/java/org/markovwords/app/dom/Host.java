package org.markovwords.app.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** What an embed does for its host page: it reports its height, and avoids taking the focus. */
final class Host {
  private Host() {}

  static void listen(Page page) {
    HTMLElement body = HTMLDocument.current().getBody();
    Dom.onResize(
        body,
        () -> {
          if (page.isEmbedded() && body.getOffsetHeight() > 0) {
            reportHeight(body.getOffsetHeight() + 1);
          }
        });
    // A focused frame would swallow the keys that turn the host's slides. Only typing needs focus.
    Dom.on(
        Dom.byId("page"),
        "mousedown",
        event -> {
          if (page.isEmbedded() && Dom.closest(event, "input, select, label").isEmpty()) {
            event.preventDefault();
          }
        });
  }

  @JSBody(
      params = "height",
      script = "parent.postMessage({subject: 'lti.frameResize', height: height}, '*');")
  private static native void reportHeight(int height);

  /** The height that the given frame reports in a message, or 0 for any other message. */
  @JSBody(
      params = {"event", "frame"},
      script =
          "return event.source === frame.contentWindow && event.data.subject === 'lti.frameResize'"
              + " ? event.data.height : 0;")
  static native int reportedHeight(MessageEvent event, HTMLElement frame);
}
