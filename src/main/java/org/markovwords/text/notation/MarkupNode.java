package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element or a text that {@link Markup} wrote, read back. */
public final class MarkupNode {

  private final String source;

  /** Between the angle brackets, or nothing for a text. */
  private final String startTag;

  private final List<MarkupNode> children;
  private @Nullable Map<String, String> attributes;

  private MarkupNode(String source, String startTag, List<MarkupNode> children) {
    this.source = source;
    this.startTag = startTag;
    this.children = children;
  }

  /** The outermost nodes of some markup. */
  public static List<MarkupNode> read(String markup) {
    List<MarkupNode> nodes = new ArrayList<>();
    read(markup, 0, nodes);
    return nodes;
  }

  /** Reads nodes up to the end of their parent, and gives the offset after that. */
  private static int read(String markup, int start, List<MarkupNode> nodes) {
    int at = start;
    while (at < markup.length()) {
      int open = markup.indexOf('<', at);
      int end = open < 0 ? markup.length() : open;
      if (end > at) {
        nodes.add(new MarkupNode(markup.substring(at, end), "", List.of()));
      } else {
        int close = markup.indexOf('>', open);
        if (markup.charAt(open + 1) == '/') {
          return close + 1;
        }
        List<MarkupNode> children = new ArrayList<>();
        boolean empty = markup.charAt(close - 1) == '/';
        end = empty ? close + 1 : read(markup, close + 1, children);
        nodes.add(
            new MarkupNode(
                markup.substring(at, end),
                markup.substring(at + 1, empty ? close - 1 : close),
                children));
      }
      at = end;
    }
    return at;
  }

  public boolean isText() {
    return startTag.isEmpty();
  }

  /** The characters of a text. */
  public String text() {
    return Markup.unescaped(source);
  }

  /** The name of an element, or nothing for a text. */
  public String name() {
    int space = startTag.indexOf(' ');
    return space < 0 ? startTag : startTag.substring(0, space);
  }

  public List<MarkupNode> children() {
    return children;
  }

  public Map<String, String> attributes() {
    Map<String, String> found = attributes;
    if (found == null) {
      found = new LinkedHashMap<>();
      int at = startTag.indexOf(' ');
      while (at > 0 && at < startTag.length()) {
        int open = startTag.indexOf('"', at);
        int close = startTag.indexOf('"', open + 1);
        found.put(
            startTag.substring(at + 1, open - 1),
            Markup.unescaped(startTag.substring(open + 1, close)));
        at = close + 1;
      }
      attributes = found;
    }
    return found;
  }

  /** Whether both have the same name and attributes. */
  public boolean startsLike(MarkupNode other) {
    return startTag.equals(other.startTag);
  }

  /** Whether both are the same, with all that is in them. */
  public boolean isLike(MarkupNode other) {
    return source.equals(other.source);
  }
}
