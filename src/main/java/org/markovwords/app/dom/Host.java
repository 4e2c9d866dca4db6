package org.markovwords.app.dom;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** What an embed does for its host page: it reports its height, and leaves it the keys. */
final class Host {
  /** The parts that are worked by the keyboard, and so keep the focus that a click gives them. */
  private static final String TAKES_KEYS =
      "input, select, label, [data-part=guide-exercise], #stage, #stage-bar";

  private static final String CONTROLS = "button, a, summary, svg, [data-go]";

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
    new NewTabs(page).listen();
    if (isFramed()) {
      shareKeys(page);
    }
  }

  /**
   * A focused frame would swallow the keys that turn the host's slides. So a control never takes
   * the focus, and text takes it only for as long as some is selected.
   */
  private static void shareKeys(Page page) {
    HTMLElement scope = Dom.byId("page");
    Dom.on(
        scope,
        "mousedown",
        event -> {
          if (page.isEmbedded()
              && Dom.closest(event, TAKES_KEYS).isEmpty()
              && Dom.closest(event, CONTROLS).isPresent()) {
            event.preventDefault();
          }
        });
    Dom.on(
        scope,
        "mouseup",
        event -> {
          if (page.isEmbedded() && Dom.closest(event, TAKES_KEYS + ", " + CONTROLS).isEmpty()) {
            // A click inside a selection clears it only after this event.
            Dom.later(0, Host::focusHostUnlessSelecting);
          }
        });
    Dom.<KeyboardEvent>on(
        scope,
        "keydown",
        event -> {
          if (page.isEmbedded() && event.getKey().equals("Escape")) {
            focusHost();
          }
        });
  }

  @JSBody(script = "return window.parent !== window;")
  private static native boolean isFramed();

  @JSBody(script = "if (getSelection().isCollapsed) parent.focus();")
  private static native void focusHostUnlessSelecting();

  @JSBody(script = "parent.focus();")
  private static native void focusHost();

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
