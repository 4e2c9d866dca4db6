package org.markovwords.app.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;

/** The parts of the DOM that TeaVM's bindings lack, and a few short cuts. */
final class Dom {
  /** A Java callback that JavaScript can call. */
  @JSFunctor
  interface Callback extends JSObject {
    void call();
  }

  private Dom() {}

  static HTMLElement byId(String id) {
    return HTMLDocument.current().getElementById(id);
  }

  static HTMLElement root() {
    return HTMLDocument.current().getDocumentElement();
  }

  static List<HTMLElement> all(HTMLElement within, String selector) {
    List<HTMLElement> elements = new ArrayList<>();
    JSArray<HTMLElement> found = select(within, selector);
    for (int i = 0; i < found.getLength(); i++) {
      elements.add(found.get(i));
    }
    return elements;
  }

  /** The nearest element around an event's target that matches. */
  static Optional<HTMLElement> closest(Event event, String selector) {
    return Optional.ofNullable(closestTo(event.getTarget(), selector));
  }

  /** The nearest element that matches, among an element and its ancestors. */
  static Optional<HTMLElement> around(HTMLElement element, String selector) {
    return Optional.ofNullable(closestTo(element, selector));
  }

  /** Listens to all the document's events of a type, before any element gets them. */
  static <E extends Event> void intercept(String type, EventListener<E> listener) {
    root().addEventListener(type, listener, true);
  }

  static <E extends Event> void on(EventTarget target, String type, EventListener<E> listener) {
    target.addEventListener(type, listener);
  }

  static void onClick(String id, Runnable action) {
    on(byId(id), "click", event -> action.run());
  }

  static void later(int milliseconds, Runnable action) {
    Window.setTimeout(action::run, milliseconds);
  }

  /** Sets or removes an attribute that has no value, such as hidden. */
  static void flag(HTMLElement element, String name, boolean on) {
    if (on != element.hasAttribute(name)) {
      if (on) {
        element.setAttribute(name, "");
      } else {
        element.removeAttribute(name);
      }
    }
  }

  /** Sets an attribute unless it has that value already, since every write restyles the subtree. */
  static void set(HTMLElement element, String name, String value) {
    if (!value.equals(element.getAttribute(name))) {
      element.setAttribute(name, value);
    }
  }

  /** Sets an element's text unless it is unchanged, since a screen reader announces every write. */
  static void say(HTMLElement element, String text) {
    if (!text.equals(element.getTextContent())) {
      element.setTextContent(text);
    }
  }

  /**
   * Calls back after the next paint. If no frame comes within a second, as in a hidden page, it
   * calls back then, and again after the frame.
   */
  @JSBody(
      params = "callback",
      script =
          "var late = setTimeout(function() { callback(); }, 1000);"
              + " requestAnimationFrame(function() { clearTimeout(late); setTimeout(function() {"
              + " callback(); }); });")
  static native void afterPaint(Callback callback);

  @JSBody(
      params = {"within", "selector"},
      script = "return Array.prototype.slice.call(within.querySelectorAll(selector));")
  private static native JSArray<HTMLElement> select(HTMLElement within, String selector);

  @JSBody(
      params = {"node", "selector"},
      script = "return node.closest ? node.closest(selector) : null;")
  private static native @Nullable HTMLElement closestTo(JSObject node, String selector);

  @JSBody(
      params = {"element", "name", "on"},
      script = "element.classList[on ? 'add' : 'remove'](name);")
  static native void toggleClass(HTMLElement element, String name, boolean on);

  /** Clicks an element. Unlike click(), this works on SVG elements too. */
  @JSBody(
      params = "element",
      script = "element.dispatchEvent(new MouseEvent('click', {bubbles: true, cancelable: true}));")
  static native void press(HTMLElement element);

  @JSBody(
      params = {"element", "callback"},
      script =
          "if (window.ResizeObserver) new ResizeObserver(function() { callback();"
              + " }).observe(element);")
  static native void onResize(HTMLElement element, Callback callback);

  @JSBody(params = "dialog", script = "dialog.showModal();")
  static native void showModal(HTMLElement dialog);

  @JSBody(params = "dialog", script = "dialog.close();")
  static native void close(HTMLElement dialog);
}
