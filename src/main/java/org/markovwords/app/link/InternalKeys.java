package org.markovwords.app.link;

/** Settings that all topics share, which travel inside the page and never reach an address. */
public final class InternalKeys {
  /** The width for a page that is hidden or not laid out yet. */
  public static final int DEFAULT_WIDTH = 720;

  /** The pixels that a figure on screen may take. */
  public static final Key<Integer> WIDTH =
      Key.number("width", DEFAULT_WIDTH, Key::integer).as(Key.Role.VIEWPORT);

  /** The name of an exporter. */
  public static final Key<String> SUBJECT = Key.text("subject", "").as(Key.Role.INTERNAL);

  public static final Key<Format> FORMAT =
      Key.choice("format", Format.values()).as(Key.Role.INTERNAL);
  public static final Key<Boolean> BLACK_AND_WHITE =
      Key.flag("black-and-white", false).as(Key.Role.INTERNAL);

  /** The address that recreates an export. It has no character that ends a string or a comment. */
  public static final Key<String> ADDRESS = Key.text("address", "").as(Key.Role.INTERNAL);

  private InternalKeys() {}
}
