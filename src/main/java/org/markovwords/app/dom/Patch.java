package org.markovwords.app.dom;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.markovwords.support.Lazy;
import org.markovwords.text.notation.MarkupNode;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.Node;
import org.teavm.jso.dom.xml.NodeList;

/**
 * Updates an element by diffing its new markup against the previous, and changing only the DOM
 * nodes that differ. Unlike innerHTML, this keeps the focus, open details and the target of a
 * touch.
 */
final class Patch {
  private static final String SVG = "http://www.w3.org/2000/svg";

  private final HTMLElement element;
  private Lazy<List<MarkupNode>> content = new Lazy<>(List::of);

  Patch(HTMLElement element) {
    this.element = element;
  }

  /**
   * Sets the content. If the focused element is replaced, the one with the same id gets the focus.
   */
  void fill(String markup) {
    List<MarkupNode> old = content.get();
    content = new Lazy<>(() -> MarkupNode.read(markup));
    if (old.isEmpty()) {
      element.setInnerHTML(markup);
      return;
    }
    String focused = focusedIdWithin(element);
    patchChildren(element, old, content.get(), false);
    if (focused != null) {
      refocus(element, focused);
    }
  }

  private static void patchChildren(
      Node parent, List<MarkupNode> old, List<MarkupNode> wanted, boolean inSvg) {
    NodeList<Node> nodes = parent.getChildNodes();
    int kept = Math.min(old.size(), wanted.size());
    // A browser that translates the page adds nodes of its own.
    if (kept == 0 || nodes.getLength() != old.size()) {
      parent.setTextContent("");
      append(parent, wanted, 0, inSvg);
      return;
    }
    for (int i = 0; i < kept; i++) {
      if (!old.get(i).isLike(wanted.get(i))) {
        patch(nodes.item(i), old.get(i), wanted.get(i), inSvg);
      }
    }
    for (int i = kept; i < old.size(); i++) {
      parent.removeChild(parent.getLastChild());
    }
    append(parent, wanted, kept, inSvg);
  }

  private static void patch(Node node, MarkupNode old, MarkupNode wanted, boolean inSvg) {
    boolean isText = node.getNodeType() == Node.TEXT_NODE;
    if (isText != wanted.isText() || !old.name().equals(wanted.name())) {
      node.getParentNode().replaceChild(create(wanted, inSvg), node);
    } else if (isText) {
      node.setNodeValue(wanted.text());
    } else {
      if (!old.startsLike(wanted)) {
        patchAttributes((Element) node, old, wanted);
      }
      patchChildren(node, old.children(), wanted.children(), isSvg(wanted, inSvg));
    }
  }

  private static void patchAttributes(Element target, MarkupNode old, MarkupNode wanted) {
    Map<String, String> before = old.attributes();
    Map<String, String> after = wanted.attributes();
    before.forEach(
        (name, value) -> {
          if (!after.containsKey(name)) {
            target.removeAttribute(name);
          }
        });
    after.forEach(
        (name, value) -> {
          if (!value.equals(before.get(name))) {
            target.setAttribute(name, value);
          }
        });
  }

  private static void append(Node parent, List<MarkupNode> nodes, int first, boolean inSvg) {
    for (int i = first; i < nodes.size(); i++) {
      parent.appendChild(create(nodes.get(i), inSvg));
    }
  }

  private static Node create(MarkupNode wanted, boolean inSvg) {
    HTMLDocument document = HTMLDocument.current();
    if (wanted.isText()) {
      return document.createTextNode(wanted.text());
    }
    boolean svg = isSvg(wanted, inSvg);
    Element made =
        svg ? document.createElementNS(SVG, wanted.name()) : document.createElement(wanted.name());
    wanted.attributes().forEach(made::setAttribute);
    append(made, wanted.children(), 0, svg);
    return made;
  }

  private static boolean isSvg(MarkupNode node, boolean inSvg) {
    return inSvg || node.name().equals("svg");
  }

  @JSBody(
      params = "element",
      script =
          "var a = document.activeElement; return a === element ? '' : element.contains(a) ? a.id :"
              + " null;")
  private static native @Nullable String focusedIdWithin(HTMLElement element);

  /**
   * Focuses the first of these that exists: the descendant with aria-current, the element with this
   * id, an input inside {@code element}, or the nearest element around it with a tabindex.
   */
  @JSBody(
      params = {"element", "id"},
      script =
          "var e = element.querySelector('[aria-current=true]') || id &&"
              + " document.getElementById(id) || element.querySelector('input') ||"
              + " element.closest('[tabindex]'); if (e) e.focus({preventScroll: true});")
  private static native void refocus(HTMLElement element, String id);
}
