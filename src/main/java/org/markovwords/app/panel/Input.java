package org.markovwords.app.panel;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** A field of the page, tied to a key. Its message stands in the element {@code ID-problem}. */
public final class Input {
  /**
   * What was made of some text.
   *
   * @param remark how it was understood, or nothing if that is plain
   * @param fillsAll whether it gives the values of all the inputs of this key, as a pasted triple
   *     does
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

  /** The reader gets the text and the current link, and may throw a {@link Refusal}. */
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

  /** An input that is not in use is hidden, and its problem makes nothing stale. */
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

  /** The empty element for its message. */
  public Markup alert() {
    return new Markup()
        .start("p", "problem")
        .with("id", id + "-problem")
        .with("data-input", id)
        .with("role", "alert")
        .end();
  }
}
