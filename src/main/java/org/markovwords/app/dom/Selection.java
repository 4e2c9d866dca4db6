package org.markovwords.app.dom;

import java.util.List;
import org.markovwords.app.html.CopiedText;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.Markup;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.Node;

/** Puts {@link CopiedText} on the clipboard when a selection is copied, and into a drag of one. */
final class Selection {
  /**
   * Elements whose markup carries meaning. A selection inside one is copied with the element's tag.
   */
  private static final String WHOLES = ".matrix, .letter, .overlined";

  private Selection() {}

  static void listen() {
    for (String type : List.of("copy", "dragstart")) {
      Dom.on(
          Dom.root(),
          type,
          event -> {
            if (isAboutSelection(event)) {
              Markup selected = new Markup();
              Node around = around(WHOLES);
              write(around, !matches(around, "sub, sup, .brace"), selected);
              deliver(event, CopiedText.of(selected.toString()));
            }
          });
    }
  }

  /**
   * Writes the selected and displayed part of a node. An element is unwrapped unless {@code whole}
   * is true.
   */
  private static void write(Node node, boolean whole, Markup out) {
    if (node.getNodeType() == Node.TEXT_NODE) {
      out.text(selectedText(node).replace('\n', matches(node.getParentNode(), "pre") ? '\n' : ' '));
    } else if (node.getNodeType() == Node.ELEMENT_NODE
        && isDisplayed(node)
        && !selectedText(node).isEmpty()) {
      Element element = (Element) node;
      out.start(whole ? Strings.lowerCase(element.getTagName()) : "span");
      if (whole && element.hasAttribute("class")) {
        out.with("class", element.getAttribute("class"));
      }
      if (element.hasAttribute("data-copy") && selectedText(node).equals(node.getTextContent())) {
        out.with("data-copy", element.getAttribute("data-copy"));
      }
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        write(child, true, out);
      }
      out.end();
    }
  }

  /** Whether something is selected, and the event is not about a field or a link. */
  @JSBody(
      params = "event",
      script =
          """
          var selection = getSelection(), target = event.target;
          var other = target.closest && target.closest(event.type === 'copy' ? 'input, textarea' : 'input, textarea, a');
          return !other && !selection.isCollapsed;\
          """)
  private static native boolean isAboutSelection(JSObject event);

  /** The element that holds all the selection's ranges. Firefox can have several. */
  @JSBody(
      params = "wholes",
      script =
          """
          var selection = getSelection(), node = selection.getRangeAt(0).commonAncestorContainer;
          while (!node.contains(selection.getRangeAt(selection.rangeCount - 1).endContainer)) node = node.parentNode;
          if (node.nodeType !== 1) node = node.parentNode;
          return !node.closest('sub, sup') && node.closest(wholes) || node;\
          """)
  private static native Node around(String wholes);

  @JSBody(
      params = {"node", "selector"},
      script = "return node.matches(selector);")
  private static native boolean matches(Node node, String selector);

  @JSBody(
      params = "element",
      script =
          """
          return !element.matches('select, svg, [data-freshness=hidden], details:not([open]) > :not(summary)')
              && getComputedStyle(element).display !== 'none';\
          """)
  private static native boolean isDisplayed(Node element);

  /** The part of a node's text that is selected. */
  @JSBody(
      params = "node",
      script =
          """
          var selection = getSelection(), text = '';
          for (var i = 0; i < selection.rangeCount; i++) {
            var range = selection.getRangeAt(i), part = document.createRange();
            part.selectNodeContents(node);
            if (node.contains(range.startContainer)) part.setStart(range.startContainer, range.startOffset);
            if (node.contains(range.endContainer)) part.setEnd(range.endContainer, range.endOffset);
            if (range.intersectsNode(node)) text += part.toString();
          }
          return text;\
          """)
  private static native String selectedText(Node node);

  @JSBody(
      params = {"event", "text"},
      script =
          """
          (event.clipboardData || event.dataTransfer).setData('text/plain', text);
          if (event.type === 'copy') event.preventDefault();\
          """)
  private static native void deliver(JSObject event, String text);
}
