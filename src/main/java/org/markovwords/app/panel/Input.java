package org.markovwords.app.panel;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** An input field that edits a key. Its error message goes in the element {@code ID-problem}. */
public final class Input {
  /**
   * The result of parsing a field's text.
   *
   * @param remark how the text was understood, or "" if that is obvious
   * @param fillsAll whether the text sets every field of this key, as a pasted (1, 2, 0) does
   */
  public record Parsed(Link change, String remark, boolean fillsAll) {
    public Parsed(Link change) {
      this(change, "", false);
    }
  }

  private final String id;
  private final Key<?> key;
  private final BiFunction<String, Link, Parsed> reader;
  private final Function<Link, String> writer;
  private final Predicate<Link> inUse;

  /**
   * {@code reader} parses the text, given the current link, and throws a {@link Refusal} if it is
   * invalid.
   */
  public Input(
      String id,
      Key<?> key,
      BiFunction<String, Link, Parsed> reader,
      Function<Link, String> writer,
      Predicate<Link> inUse) {
    this.id = id;
    this.key = key;
    this.reader = reader;
    this.writer = writer;
    this.inUse = inUse;
  }

  /** A field that holds its key's value as a link spells it. */
  public static <T> Input of(Key<T> key, Predicate<Link> inUse) {
    return new Input(
        key.name(),
        key,
        (text, link) -> new Parsed(Link.of(key, key.read(text))),
        link -> key.write(link.get(key)),
        inUse);
  }

  public String id() {
    return id;
  }

  public Key<?> key() {
    return key;
  }

  public Parsed read(String text, Link link) {
    return reader.apply(text, link);
  }

  public String write(Link link) {
    return writer.apply(link);
  }

  /** Whether the field is visible. Invalid text in a hidden field is ignored. */
  public boolean isInUse(Link link) {
    return inUse.test(link);
  }

  /** The text field, after its label. */
  public Markup field(String className, Markup label) {
    return new Markup()
        .start("label", className)
        .with("data-input", id)
        .start("span")
        .add(label)
        .end()
        .start("input")
        .with("id", id)
        .with("autocomplete", "off")
        .with("autocapitalize", "off")
        .with("spellcheck", false)
        .with("aria-describedby", id + "-problem")
        .endEmpty()
        .end();
  }

  /** The empty element for the field's error message. */
  public Markup alert() {
    return new Markup()
        .start("p", "problem")
        .with("id", id + "-problem")
        .with("data-input", id)
        .with("role", "alert")
        .end();
  }
}
