package org.markovwords.support;

import java.util.List;
import java.util.function.Function;

/** Joins the written items of a list. */
public final class Lists {
  private Lists() {}

  public static <T> String join(String separator, List<T> items, Function<T, String> writer) {
    TextBuffer text = new TextBuffer();
    for (int i = 0; i < items.size(); i++) {
      text.add(i == 0 ? "" : separator).add(writer.apply(items.get(i)));
    }
    return text.toString();
  }
}
