package org.markovwords.math.farey;

/** The Farey tree (Section 2.1): each new middle is the mediant of its neighbours. */
public enum FareyTree implements Tree<Slope> {
  INSTANCE;

  /** The Farey triple (r, t, s) of a slope t in (0, ∞). */
  public static Triple<Slope> tripleOf(Slope slope) {
    return INSTANCE.vertex(FareyPath.to(slope));
  }

  @Override
  public Triple<Slope> root() {
    return new Triple<>(Slope.ZERO, Slope.ONE, Slope.INFINITY);
  }

  @Override
  public Slope middleOfLeftChild(Slope a, Slope b, Slope c) {
    return a.mediant(b);
  }

  @Override
  public Slope middleOfRightChild(Slope a, Slope b, Slope c) {
    return b.mediant(c);
  }

  /** Each turn of a run adds the same outer fraction to the middle. */
  @Override
  public Triple<Slope> descend(Triple<Slope> start, Run run) {
    boolean left = run.turn() == Turn.LEFT;
    Slope fixed = left ? start.left() : start.right();
    int earlier = run.length() - 1;
    Slope last =
        new Slope(
            start.middle().p() + earlier * fixed.p(), start.middle().q() + earlier * fixed.q());
    Slope middle = last.mediant(fixed);
    return left ? new Triple<>(fixed, middle, last) : new Triple<>(last, middle, fixed);
  }
}
