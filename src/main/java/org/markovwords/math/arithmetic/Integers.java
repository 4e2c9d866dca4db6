package org.markovwords.math.arithmetic;

/** Number theory on {@link Int}, written once for both of its implementations. */
public final class Integers {
  private Integers() {}

  public static Int abs(Int n) {
    return n.signum() < 0 ? n.negate() : n;
  }

  public static Int min(Int a, Int b) {
    return a.compareTo(b) <= 0 ? a : b;
  }

  public static Int max(Int a, Int b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  public static Int square(Int n) {
    return n.times(n);
  }

  public static Int power(Int base, int exponent) {
    if (exponent == 0) {
      return Int.ONE;
    }
    Int even = square(power(base, exponent / 2));
    return exponent % 2 == 0 ? even : even.times(base);
  }

  public static Int powerOfTen(int exponent) {
    return power(Int.of(10), exponent);
  }

  /** The residue of n in [0, modulus). */
  public static Int mod(Int n, Int modulus) {
    Int remainder = n.remainder(modulus);
    return remainder.signum() < 0 ? remainder.plus(modulus) : remainder;
  }

  public static Int gcd(Int first, Int second) {
    Int a = abs(first);
    Int b = abs(second);
    while (b.signum() != 0) {
      Int remainder = a.remainder(b);
      a = b;
      b = remainder;
    }
    return a;
  }

  /** The inverse of n in [0, modulus), for n prime to the modulus. */
  public static Int inverse(Int n, Int modulus) {
    // Euclid's algorithm, keeping a ≡ aFactor·n and b ≡ bFactor·n.
    Int a = modulus;
    Int aFactor = Int.ZERO;
    Int b = mod(n, modulus);
    Int bFactor = Int.ONE;
    while (b.signum() != 0) {
      Int quotient = a.divide(b);
      Int next = a.minus(quotient.times(b));
      Int nextFactor = aFactor.minus(quotient.times(bFactor));
      a = b;
      aFactor = bFactor;
      b = next;
      bFactor = nextFactor;
    }
    return mod(aFactor, modulus);
  }

  /** ⌊√n⌋, for n ≥ 0. */
  public static Int squareRoot(Int n) {
    if (n.signum() < 0) {
      throw new IllegalArgumentException("no square root of " + n);
    }
    if (n.compareTo(Int.of(4)) < 0) {
      return Int.of(n.signum());
    }
    // The root of the upper half of the bits, rounded up, starts Newton's method above √n, from
    // where it decreases until it reaches the floor.
    int dropped = Math.max(1, n.bitLength() / 4);
    Int root = squareRoot(n.shift(-2 * dropped)).plus(Int.ONE).shift(dropped);
    while (true) {
      Int next = root.plus(n.divide(root)).shift(-1);
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }
}
