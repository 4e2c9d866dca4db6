package org.markovwords.text.notation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.TextBuffer;

/** HTML or SVG. It is built only through this class, which escapes all text and every value. */
public final class Markup {
  private final TextBuffer source = new TextBuffer();
  private @Nullable Open open;
  private boolean inStartTag;

  /** An element that has not ended, and the one around it. */
  private record Open(String tag, @Nullable Open outer) {}

  /** Starts an element. Its attributes come next, then its content, then {@link #end}. */
  public Markup start(String tag) {
    closeStartTag().add("<").add(tag);
    open = new Open(tag, open);
    inStartTag = true;
    return this;
  }

  public Markup start(String tag, String className) {
    return start(tag).with("class", className);
  }

  /** Adds an attribute to the element just started. */
  public Markup with(String name, String value) {
    if (!inStartTag) {
      throw new IllegalStateException(name + " comes after the content of its element");
    }
    source.add(" ").add(name).add("=\"").add(escaped(value)).add("\"");
    return this;
  }

  public Markup with(String name, int value) {
    return with(name, new TextBuffer().add(value).toString());
  }

  public Markup with(String name, boolean value) {
    return with(name, Boolean.toString(value));
  }

  public Markup text(String text) {
    closeStartTag().add(escaped(text));
    return this;
  }

  public Markup add(Markup other) {
    closeStartTag().add(other.toString());
    return this;
  }

  public Markup end() {
    Open ended = Objects.requireNonNull(open, "no element is open");
    closeStartTag().add("</").add(ended.tag()).add(">");
    open = ended.outer();
    return this;
  }

  /** Ends an element that can have no content, such as an input. */
  public Markup endEmpty() {
    source.add("/");
    closeStartTag();
    open = Objects.requireNonNull(open, "no element is open").outer();
    return this;
  }

  /**
   * Makes the element just started a live region. It is spoken whole, since the page changes only
   * the nodes that differ.
   */
  public Markup announced() {
    return with("aria-live", "polite").with("aria-atomic", true);
  }

  /** Marks the element just started as standing for a stretch of crossings. */
  public Markup standsFor(Stretch stretch) {
    return with(
        "data-at", new TextBuffer().add(stretch.from()).add(" ").add(stretch.to()).toString());
  }

  private TextBuffer closeStartTag() {
    if (inStartTag) {
      source.add(">");
      inStartTag = false;
    }
    return source;
  }

  private static String escaped(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '&' || c == '<' || c == '>' || c == '"') {
        return text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;");
      }
    }
    return text;
  }

  static String unescaped(String text) {
    return text.indexOf('&') < 0
        ? text
        : text.replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&amp;", "&");
  }

  @Override
  public String toString() {
    if (open != null) {
      throw new IllegalStateException(open.tag() + " was never ended");
    }
    return source.toString();
  }
}
