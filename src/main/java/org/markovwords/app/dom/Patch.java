package org.markovwords.app.dom;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Node;

/**
 * Gives an element new content by changing only the nodes that differ. The browser then keeps the
 * style and the layout of the others, and a finger keeps the element that it is on.
 */
final class Patch {
  private Patch() {}

  /** The focus stays with its id, and details stay open. */
  static void fill(HTMLElement element, String markup) {
    if (element.getFirstChild() == null) {
      element.setInnerHTML(markup);
      return;
    }
    String focused = focusedIdWithin(element);
    patchChildren(element, parse(markup));
    if (focused != null) {
      refocus(element, focused);
    }
  }

  private static void patchChildren(Node parent, Node model) {
    Node old = parent.getFirstChild();
    Node wanted = model.getFirstChild();
    while (old != null || wanted != null) {
      Node nextOld = old == null ? null : old.getNextSibling();
      Node nextWanted = wanted == null ? null : wanted.getNextSibling();
      if (old == null) {
        parent.appendChild(wanted);
      } else if (wanted == null) {
        parent.removeChild(old);
      } else if (!isSameKind(old, wanted)) {
        parent.replaceChild(wanted, old);
      } else if (!isEqual(old, wanted)) {
        patch(old, wanted);
      }
      old = nextOld;
      wanted = nextWanted;
    }
  }

  private static void patch(Node old, Node wanted) {
    if (old.getNodeType() == Node.ELEMENT_NODE) {
      copyAttributes(old, wanted);
      patchChildren(old, wanted);
    } else {
      old.setNodeValue(wanted.getNodeValue());
    }
  }

  @JSBody(
      params = {"old", "wanted"},
      script =
          """
          var names = wanted.getAttributeNames(), i, value;
          for (i = 0; i < names.length; i++) {
            value = wanted.getAttribute(names[i]);
            if (old.getAttribute(names[i]) !== value) old.setAttribute(names[i], value);
          }
          names = old.getAttributeNames();
          for (i = 0; i < names.length; i++) {
            if (names[i] !== 'open' && !wanted.hasAttribute(names[i])) old.removeAttribute(names[i]);
          }\
          """)
  private static native void copyAttributes(Node old, Node wanted);

  @JSBody(
      params = "markup",
      script =
          "var holder = document.createElement('div'); holder.innerHTML = markup; return holder;")
  private static native Node parse(String markup);

  @JSBody(
      params = {"a", "b"},
      script = "return a.nodeName === b.nodeName;")
  private static native boolean isSameKind(Node a, Node b);

  @JSBody(
      params = {"a", "b"},
      script = "return a.isEqualNode(b);")
  private static native boolean isEqual(Node a, Node b);

  @JSBody(
      params = "element",
      script =
          "var a = document.activeElement; return a !== element && element.contains(a) ? a.id :"
              + " null;")
  private static native @Nullable String focusedIdWithin(HTMLElement element);

  /** If the control is gone, the focus stays in its section and does not fall to the top. */
  @JSBody(
      params = {"element", "id"},
      script =
          "var e = id && document.getElementById(id) || element.closest('[tabindex]'); if (e)"
              + " e.focus({preventScroll: true});")
  private static native void refocus(HTMLElement element, String id);
}
