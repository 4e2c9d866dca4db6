package org.markovwords.text.notation;

import java.util.List;
import java.util.function.Function;

/** Makes the values of JSON: as text for a file, or as objects for a JavaScript caller. */
public interface JsonBuilder<T> {
  /** A key of an object, with its value. */
  record Member<T>(String key, T value) {}

  T nothing();

  T string(String text);

  T number(int value);

  <E> T array(List<E> items, Function<E, T> builder);

  T object(List<Member<T>> members);
}
