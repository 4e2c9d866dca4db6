package org.markovwords.app.topics.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.Strings;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.MarkupNode;

/** An element of a panel, as the checks read it. */
final class Element {
  private final Map<String, String> attributes;

  private final List<String> classes;

  /** The text before each child, and last the text after them all. */
  private final List<String> texts = new ArrayList<>();

  private final List<Element> children = new ArrayList<>();

  private Element(Map<String, String> attributes, List<MarkupNode> content) {
    this.attributes = attributes;
    classes = Strings.pieces(attribute("class"), " ");
    texts.add("");
    for (MarkupNode node : content) {
      if (node.isText()) {
        texts.set(children.size(), node.text());
      } else {
        children.add(new Element(node.attributes(), node.children()));
        texts.add("");
      }
    }
  }

  /** An element with this content. */
  static Element around(String markup) {
    return new Element(Map.of(), MarkupNode.read(markup));
  }

  /** The value of an attribute, or nothing. */
  String attribute(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** The two numbers of an attribute such as {@code data-at}. */
  Stretch range(String name) {
    List<String> ends = Strings.split(attribute(name), " ");
    return new Stretch(Integer.parseInt(ends.get(0)), Integer.parseInt(ends.get(1)));
  }

  boolean has(String className) {
    return classes.contains(className);
  }

  List<Element> children() {
    return children;
  }

  /** The outermost elements within it that pass a test, in order. */
  List<Element> find(Predicate<Element> test) {
    List<Element> found = new ArrayList<>();
    for (Element child : children) {
      found.addAll(test.test(child) ? List.of(child) : child.find(test));
    }
    return found;
  }

  List<Element> withClass(String className) {
    return find(element -> element.has(className));
  }

  /** Its text in the form that {@link #compact} gives, without the strips within it. */
  String text() {
    return compact(written(0, children.size()));
  }

  /** The text of some children, with the text before and after each. A bar is written ¯. */
  String written(int from, int to) {
    TextBuffer text = new TextBuffer().add(has("overlined") ? "¯" : "");
    for (int i = from; i <= to && i < texts.size(); i++) {
      text.add(texts.get(i));
      if (i < to && !children.get(i).has("strip")) {
        text.add(children.get(i).written(0, children.get(i).children.size()));
      }
    }
    return text.toString();
  }

  /** Drops all spaces but those that keep two numbers apart. */
  static String compact(String text) {
    String kept = "";
    for (String piece : Strings.pieces(text, " \u00a0\u2003\u2009")) {
      boolean apart =
          !kept.isEmpty() && isDigit(kept.charAt(kept.length() - 1)) && isDigit(piece.charAt(0));
      kept = kept.concat(apart ? " " : "").concat(piece);
    }
    return kept;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
