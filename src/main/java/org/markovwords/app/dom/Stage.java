package org.markovwords.app.dom;

import java.util.List;
import java.util.OptionalInt;
import org.markovwords.app.link.Link;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.Screen;
import org.markovwords.app.topics.lecture.LectureTopic;
import org.markovwords.support.Strings;
import org.teavm.jso.JSBody;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * The browser events of the stage, the mode that presents a lecture frame by frame: resizing, keys,
 * taps, swipes and full screen. A key or a gesture steps by sending the link change of the matching
 * button.
 */
final class Stage {
  /** A press that moves sideways by at least this many pixels is a swipe. */
  private static final int SWIPE = 40;

  /** A tap within this fraction of the width from the left edge goes back one frame. */
  private static final double BACK_SHARE = 0.2;

  private static final String FIELD = "input, select";

  private final Page page;
  private final HTMLElement board = Dom.byId("stage");
  private final HTMLElement bar = Dom.byId("stage-bar");
  private boolean open;

  /**
   * The stage's size as last measured. A link restored by the browser's Back may hold an older
   * size.
   */
  private Link size = Link.EMPTY;

  /** The query and the frame to which Escape returns from a field. */
  private Link beforeTyping = Link.EMPTY;

  private OptionalInt pressedAt = OptionalInt.empty();

  Stage(Page page) {
    this.page = page;
  }

  void listen() {
    Dom.on(Window.current(), "keydown", this::handleKey);
    Dom.on(
        Window.current(),
        "focusin",
        event -> {
          if (open && Dom.closest(event, FIELD).isPresent() && !isRefused()) {
            beforeTyping = LectureTopic.place(page.link());
          }
        });
    Dom.<MouseEvent>on(
        board,
        "pointerdown",
        event ->
            pressedAt =
                event.getButton() == MouseEvent.LEFT_BUTTON
                    ? OptionalInt.of(event.getClientX())
                    : OptionalInt.empty());
    Dom.on(board, "pointerup", this::release);
    // After a click on a button, Space should step and not press that button again.
    Dom.on(bar, "pointerup", event -> takeKeys(board));
    // Rendering inside a ResizeObserver's callback makes the browser log an error.
    Dom.onResize(board, () -> Dom.later(0, this::measure));
    Dom.onClick("full-screen", () -> setFullScreen(!isFullScreen()));
    Dom.flag(Dom.byId("full-screen"), "hidden", !allowsFullScreen());
  }

  void show(Link link) {
    boolean wasOpen = open;
    open = link.get(LectureTopic.PRESENT);
    Dom.flag(Dom.root(), "data-present", open);
    // An embed leaves the keyboard focus with its host page until it is clicked.
    if (open != wasOpen && !page.isEmbedded()) {
      takeKeys(open ? board : Dom.byId("present"));
    }
    if (wasOpen && !open) {
      setFullScreen(false);
    } else if (open && !wasOpen) {
      beforeTyping = LectureTopic.place(link);
    }
    if (!wasOpen
        || link.differs(size, List.of(LectureTopic.STAGE_WIDTH, LectureTopic.STAGE_HEIGHT))) {
      measure();
    }
  }

  /**
   * Sends the stage's size to the page, unless it is zero, as in an iframe on a hidden slide of the
   * host page.
   */
  private void measure() {
    if (open && board.getClientWidth() > 0 && board.getClientHeight() > 0) {
      size =
          Link.of(LectureTopic.STAGE_WIDTH, board.getClientWidth())
              .with(LectureTopic.STAGE_HEIGHT, board.getClientHeight());
      page.send(new Event.Moved(size));
    }
  }

  private void handleKey(KeyboardEvent event) {
    boolean modified = event.isCtrlKey() || event.isMetaKey() || event.isAltKey();
    if (!open || modified || Dom.closest(event, "dialog").isPresent()) {
      return;
    }
    String key = event.getKey().equals(" ") ? "Space" : event.getKey();
    boolean handled;
    if (Dom.closest(event, FIELD).isPresent()) {
      handled = leaveField(key);
    } else if (key.equals("Space")) {
      handled = Dom.closest(event, "button").isEmpty() && step(event.isShiftKey() ? "PageUp" : key);
    } else {
      handled = step(key) || command(Strings.lowerCase(key));
    }
    if (handled) {
      event.preventDefault();
    }
  }

  /**
   * Handles a key in an input field, and returns whether it ended the typing. Enter, Escape, and
   * the Page Up and Page Down of a presentation remote do. If the input is refused, Enter stays in
   * the field, and the other three restore the earlier query. Escape restores it in any case.
   */
  private boolean leaveField(String key) {
    boolean refused = isRefused();
    if (key.equals("Enter") ? refused : !List.of("Escape", "PageDown", "PageUp").contains(key)) {
      return false;
    }
    takeKeys(board);
    if (refused || key.equals("Escape")) {
      page.send(new Event.Chosen(beforeTyping));
    }
    step(key);
    return true;
  }

  private boolean isRefused() {
    return Screen.of(page.state()).showsLastUsable();
  }

  /** Presses the button that has this key. Returns whether there is one, enabled or not. */
  private boolean step(String key) {
    for (HTMLElement button : Dom.all(bar, "[data-keys]")) {
      if (Strings.pieces(button.getAttribute("data-keys"), " ").contains(key)) {
        if (button.hasAttribute("data-go")) {
          page.send(new Event.Moved(Buttons.read(button, "data-go")));
        }
        return true;
      }
    }
    return false;
  }

  private boolean command(String key) {
    switch (key) {
      case "f" -> setFullScreen(!isFullScreen());
      case "t" -> startTyping(Dom.byId("slope"));
      case "escape" -> close();
      default -> {
        return false;
      }
    }
    return true;
  }

  /**
   * Handles Escape outside a field. If the input is refused and restoring the earlier query cures
   * that, the stage stays open. Otherwise it closes. An embedded stage has no page to return to, so
   * it only leaves full screen, and {@link Host} returns the focus to the host page.
   */
  private void close() {
    if (isRefused()) {
      page.send(new Event.Chosen(beforeTyping));
      if (!isRefused()) {
        return;
      }
    }
    if (page.isEmbedded()) {
      setFullScreen(false);
    } else {
      page.send(new Event.Chosen(Link.of(LectureTopic.PRESENT, false)));
    }
  }

  private void release(MouseEvent event) {
    if (pressedAt.isPresent()) {
      int moved = event.getClientX() - pressedAt.getAsInt();
      pressedAt = OptionalInt.empty();
      boolean back =
          Math.abs(moved) >= SWIPE
              ? moved > 0
              : event.getClientX() < BACK_SHARE * board.getClientWidth();
      takeKeys(board);
      step(back ? "PageUp" : "PageDown");
    }
  }

  @JSBody(params = "element", script = "element.focus({preventScroll: true});")
  private static native void takeKeys(HTMLElement element);

  @JSBody(params = "field", script = "field.focus(); field.select();")
  private static native void startTyping(HTMLElement field);

  @JSBody(script = "return !!document.fullscreenEnabled;")
  private static native boolean allowsFullScreen();

  @JSBody(script = "return !!document.fullscreenElement;")
  private static native boolean isFullScreen();

  /** Enters or leaves full screen. If the browser refuses, the stage stays as it is. */
  @JSBody(
      params = "on",
      script =
          """
          if (document.fullscreenEnabled && !on !== !document.fullscreenElement) {
            (on ? document.documentElement.requestFullscreen() : document.exitFullscreen())
                .then(null, function() {});
          }\
          """)
  private static native void setFullScreen(boolean on);
}
