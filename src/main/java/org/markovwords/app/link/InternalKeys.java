package org.markovwords.app.link;

import org.markovwords.text.notation.ResultField;

/** Keys that any topic may read, but that never appear in the address bar. */
public final class InternalKeys {
  /** The width that is assumed while the page is hidden or not laid out yet. */
  public static final int DEFAULT_WIDTH = 720;

  /** The width available to a panel's figure, in pixels. */
  public static final Key<Integer> WIDTH =
      Key.number("width", DEFAULT_WIDTH, Key::integer).as(Key.Role.VIEWPORT);

  /**
   * Whether the page is being printed. Like the width, it is given to the panels that declare it.
   */
  public static final Key<Boolean> PRINTED = Key.flag("printed", false).as(Key.Role.VIEWPORT);

  /** The name of an exporter. */
  public static final Key<String> SUBJECT = Key.text("subject", "").as(Key.Role.INTERNAL);

  /** The name of the exporter that writes one result, which {@link #FIELD} chooses. */
  public static final String RESULT = "result";

  public static final Key<ResultField> FIELD =
      Key.choice("field", ResultField.values()).as(Key.Role.INTERNAL);

  public static final Key<Format> FORMAT =
      Key.choice("format", Format.values()).as(Key.Role.INTERNAL);
  public static final Key<Boolean> BLACK_AND_WHITE =
      Key.flag("black-and-white", false).as(Key.Role.INTERNAL);

  /**
   * The address that recreates an export. It is percent-encoded, and so safe in any string or
   * comment.
   */
  public static final Key<String> ADDRESS = Key.text("address", "").as(Key.Role.INTERNAL);

  private InternalKeys() {}

  /** The settings that export one result. */
  public static Link exporting(ResultField field) {
    return Link.of(SUBJECT, RESULT).with(FIELD, field);
  }
}
