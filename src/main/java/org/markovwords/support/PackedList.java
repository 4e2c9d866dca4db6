package org.markovwords.support;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A long list that repeats a few objects, at one byte to an item. It cannot be changed. */
public final class PackedList<T> extends AbstractList<T> {
  private final List<T> kinds;
  private final byte[] codes;
  private final int size;

  /** Collects items. They are told apart by identity, and there may be 128 different ones. */
  public static final class Builder<T> {
    private final List<T> kinds = new ArrayList<>();
    private final Object[] seen = new Object[Byte.MAX_VALUE + 1];
    private final byte[] codes;
    private int size;

    public Builder(int mostItems) {
      codes = new byte[mostItems];
    }

    public void add(T item) {
      addByCode(codeOf(item));
    }

    /** Quicker, for a caller who has kept the code. */
    public void addByCode(int code) {
      codes[size++] = (byte) code;
    }

    public int codeOf(T item) {
      int code = 0;
      while (seen[code] != item) {
        if (code < kinds.size()) {
          code++;
        } else {
          seen[code] = item;
          kinds.add(item);
        }
      }
      return code;
    }

    public PackedList<T> build() {
      return new PackedList<>(kinds, codes, size);
    }
  }

  private PackedList(List<T> kinds, byte[] codes, int size) {
    this.kinds = kinds;
    this.codes = codes;
    this.size = size;
  }

  /** Applies the function only once to each different item. */
  public <U> PackedList<U> map(Function<T, U> function) {
    List<U> images = new ArrayList<>();
    for (T kind : kinds) {
      images.add(function.apply(kind));
    }
    return new PackedList<>(images, codes, size);
  }

  @Override
  public T get(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException(index + " is not below " + size);
    }
    return kinds.get(codes[index]);
  }

  @Override
  public int size() {
    return size;
  }
}
