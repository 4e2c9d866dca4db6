package org.markovwords.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is first wanted, and then kept. */
public final class Lazy<T> {
  private final Supplier<T> computation;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  public T get() {
    T known = value;
    if (known == null) {
      known = computation.get();
      value = known;
    }
    return known;
  }
}
