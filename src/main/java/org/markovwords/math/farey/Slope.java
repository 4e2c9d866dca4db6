package org.markovwords.math.farey;

/** A reduced fraction p/q in [0, ∞]. Its segment runs from the origin to the point (q, p). */
public record Slope(int p, int q) {
  public static final Slope ZERO = new Slope(0, 1);
  public static final Slope ONE = new Slope(1, 1);
  public static final Slope INFINITY = new Slope(1, 0);

  public Slope {
    if (!isReduced(p, q)) {
      throw new IllegalArgumentException(p + "/" + q + " is not a reduced fraction in [0, ∞]");
    }
  }

  /** The direction of the lattice point (q, p), which must not be the origin. */
  public static Slope reduced(int p, int q) {
    int divisor = gcd(p, q);
    return new Slope(p / divisor, q / divisor);
  }

  public static boolean isReduced(int p, int q) {
    return p >= 0 && q >= 0 && gcd(p, q) == 1;
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** The length of every word follows this sum. Links and the facades call it the height. */
  public int pPlusQ() {
    return p + q;
  }

  /** Whether this is 0/1 or 1/0, which have no segment and are the middle of no Farey triple. */
  public boolean isBoundary() {
    return p == 0 || q == 0;
  }

  public boolean isBelow(Slope other) {
    return (long) p * other.q < (long) other.p * q;
  }

  public Slope reciprocal() {
    return new Slope(q, p);
  }

  /** The Farey sum with a neighbour. */
  public Slope mediant(Slope neighbour) {
    return new Slope(p + neighbour.p, q + neighbour.q);
  }

  @Override
  public String toString() {
    return p + "/" + q;
  }
}
