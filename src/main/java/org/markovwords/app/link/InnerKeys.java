package org.markovwords.app.link;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.text.notation.ResultField;

/** Settings that travel with the state inside the page and never reach an address. */
public final class InnerKeys {
  /** The width for a page that is hidden or not laid out yet. */
  public static final int DEFAULT_WIDTH = 720;

  /** The pixels that a figure may take. */
  public static final Key<Integer> WIDTH = Key.number("width", DEFAULT_WIDTH, Key::integer);

  /** The first row in view in a table. */
  public static final Key<Integer> ROW = Key.number("row", 0, Key::integer);

  /** Whether the reader has asked for checks that are slow. */
  public static final Key<Boolean> CHECK_NOW = Key.flag("check-now", false);

  public static final Key<Subject> SUBJECT = Key.choice("subject", Subject.values());
  public static final Key<ResultField> FIELD = Key.choice("field", ResultField.values());
  public static final Key<Format> FORMAT = Key.choice("format", Format.values());
  public static final Key<Boolean> BLACK_AND_WHITE = Key.flag("black-and-white", false);

  /** The address of the page, for the link that an export carries. */
  public static final Key<String> PAGE = Key.text("page", "index.html");

  private InnerKeys() {}

  /** These keys and the public ones. */
  public static List<Key<?>> withPublic() {
    List<Key<?>> keys = new ArrayList<>(Keys.ALL);
    keys.addAll(List.of(WIDTH, ROW, CHECK_NOW, SUBJECT, FIELD, FORMAT, BLACK_AND_WHITE, PAGE));
    return keys;
  }
}
