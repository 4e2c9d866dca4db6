package org.markovwords.math.markov;

import java.util.List;
import java.util.Optional;
import org.markovwords.math.words.Generator;

/** A permutation σ of the three labels. Each is named in one-line notation, σ(1)σ(2)σ(3). */
public enum Permutation {
  S123(Label.FIRST, Label.SECOND, Label.THIRD),
  S132(Label.FIRST, Label.THIRD, Label.SECOND),
  S213(Label.SECOND, Label.FIRST, Label.THIRD),
  S231(Label.SECOND, Label.THIRD, Label.FIRST),
  S312(Label.THIRD, Label.FIRST, Label.SECOND),
  S321(Label.THIRD, Label.SECOND, Label.FIRST);

  public static final Permutation IDENTITY = S123;

  private final Label first;
  private final Label second;
  private final Label third;

  Permutation(Label first, Label second, Label third) {
    this.first = first;
    this.second = second;
    this.third = third;
  }

  /** The permutation with these values, if they are 1, 2 and 3 in some order. */
  public static Optional<Permutation> withValues(List<Integer> values) {
    for (Permutation sigma : values()) {
      if (sigma.oneLine().equals(values)) {
        return Optional.of(sigma);
      }
    }
    return Optional.empty();
  }

  /** σ(1) for x, σ(2) for y and σ(3) for z. */
  public Label labelOf(Generator generator) {
    return switch (generator) {
      case X -> first;
      case Y -> second;
      case Z -> third;
    };
  }

  /** The inverse of {@link #labelOf}. */
  public Generator generatorOf(Label label) {
    if (label == first) {
      return Generator.X;
    }
    return label == second ? Generator.Y : Generator.Z;
  }

  /** σ* = (σ(3), σ(2), σ(1)), whose tree is the mirror image of the tree of σ. */
  public Permutation mirror() {
    return withValues(List.of(third.number(), second.number(), first.number())).orElseThrow();
  }

  public List<Integer> oneLine() {
    return List.of(first.number(), second.number(), third.number());
  }

  @Override
  public String toString() {
    return "" + first.number() + second.number() + third.number();
  }
}
