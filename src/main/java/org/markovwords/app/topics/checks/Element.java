package org.markovwords.app.topics.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.Strings;
import org.markovwords.support.TextBuffer;

/** An element of what {@link Markup} wrote, read back. */
final class Element {
  /** Its start tag, between the angle brackets. */
  private final String tag;

  private final List<String> classes;

  /** The text before each child, and last the text after them all. */
  private final List<String> texts = new ArrayList<>();

  private final List<Element> children = new ArrayList<>();

  private Element(String tag) {
    this.tag = tag;
    classes = Strings.pieces(attribute("class"), " ");
  }

  /** An element with this content. */
  static Element around(String markup) {
    Element root = new Element("");
    root.read(markup.concat("</>"), 0);
    return root;
  }

  /** Reads the content that begins at an offset, and gives the offset after the end tag. */
  private int read(String markup, int start) {
    int at = start;
    while (true) {
      int open = markup.indexOf('<', at);
      int close = markup.indexOf('>', open);
      texts.add(markup.substring(at, open));
      if (markup.charAt(open + 1) == '/') {
        return close + 1;
      }
      Element child = new Element(markup.substring(open + 1, close));
      children.add(child);
      at = child.tag.endsWith("/") ? close + 1 : child.read(markup, close + 1);
    }
  }

  /** The value of an attribute, or nothing. */
  String attribute(String name) {
    int at = tag.indexOf(" ".concat(name).concat("=\""));
    int from = at + name.length() + 3;
    return at < 0 ? "" : tag.substring(from, tag.indexOf('"', from));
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
