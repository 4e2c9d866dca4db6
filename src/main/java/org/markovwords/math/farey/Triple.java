package org.markovwords.math.farey;

import java.util.List;
import java.util.function.Function;

/** A vertex of any of the trees: what belongs to r, t and s of a Farey triple (r, t, s). */
public record Triple<T>(T left, T middle, T right) {
  public <U> Triple<U> map(Function<T, U> function) {
    return new Triple<>(function.apply(left), function.apply(middle), function.apply(right));
  }

  public List<T> toList() {
    return List.of(left, middle, right);
  }
}
