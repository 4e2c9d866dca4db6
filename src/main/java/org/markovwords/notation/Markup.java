package org.markovwords.notation;

import java.util.ArrayDeque;
import java.util.Deque;
import org.markovwords.lattice.Stretch;

/** HTML or SVG. It is built only through this class, which escapes all text and every value. */
public final class Markup {
  private final StringBuilder source = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inStartTag;

  /** Starts an element. Its attributes come next, then its content, then {@link #end}. */
  public Markup start(String tag) {
    closeStartTag().append('<').append(tag);
    open.push(tag);
    inStartTag = true;
    return this;
  }

  public Markup start(String tag, String className) {
    return start(tag).with("class", className);
  }

  /** Adds an attribute to the element just started. */
  public Markup with(String name, String value) {
    if (!inStartTag) {
      throw new IllegalStateException(name + " comes after the content of " + open.peek());
    }
    source.append(' ').append(name).append("=\"");
    escape(value);
    source.append('"');
    return this;
  }

  public Markup with(String name, int value) {
    return with(name, Integer.toString(value));
  }

  public Markup with(String name, boolean value) {
    return with(name, Boolean.toString(value));
  }

  public Markup text(String text) {
    closeStartTag();
    escape(text);
    return this;
  }

  public Markup add(Markup other) {
    closeStartTag().append(other.toString());
    return this;
  }

  public Markup end() {
    closeStartTag().append("</").append(open.pop()).append('>');
    return this;
  }

  /** Marks the element just started as standing for a stretch of crossings. */
  public Markup standsFor(Stretch stretch) {
    return with("data-at", stretch.from() + " " + stretch.to());
  }

  private StringBuilder closeStartTag() {
    if (inStartTag) {
      source.append('>');
      inStartTag = false;
    }
    return source;
  }

  private void escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> source.append("&amp;");
        case '<' -> source.append("&lt;");
        case '>' -> source.append("&gt;");
        case '"' -> source.append("&quot;");
        default -> source.append(c);
      }
    }
  }

  @Override
  public String toString() {
    if (!open.isEmpty()) {
      throw new IllegalStateException(open.peek() + " was never ended");
    }
    return source.toString();
  }
}
