package org.markovwords.support;

import java.util.AbstractList;
import java.util.function.IntFunction;

/**
 * A list whose items are looked up when they are asked for, so that long ones can be stored
 * tightly.
 */
public final class ListView<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> item;

  public ListView(int size, IntFunction<T> item) {
    this.size = size;
    this.item = item;
  }

  @Override
  public T get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException(index + " is not below " + size);
    }
    return item.apply(index);
  }

  @Override
  public int size() {
    return size;
  }
}
