package org.markovwords.math.arithmetic.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSBigInt;

/** JavaScript's operators on {@code BigInt}. */
final class BigInts {
  private BigInts() {}

  @JSBody(params = "n", script = "return BigInt(n);")
  static native JSBigInt of(double n);

  @JSBody(params = "decimal", script = "return BigInt(decimal);")
  static native JSBigInt parse(String decimal);

  /**
   * Engines do not publish their limit, so this tries it: 2²⁰ bits in Firefox and WebKit, 2³⁰ in
   * V8.
   */
  @JSBody(
      params = "bits",
      script = "try { return BigInt(1) << BigInt(bits - 1) > 0; } catch (e) { return false; }")
  static native boolean canHold(int bits);

  @JSBody(
      params = {"a", "b"},
      script = "return a + b;")
  static native JSBigInt sum(JSBigInt a, JSBigInt b);

  @JSBody(
      params = {"a", "b"},
      script = "return a - b;")
  static native JSBigInt difference(JSBigInt a, JSBigInt b);

  @JSBody(
      params = {"a", "b"},
      script = "return a * b;")
  static native JSBigInt product(JSBigInt a, JSBigInt b);

  @JSBody(
      params = {"a", "b"},
      script = "return a / b;")
  static native JSBigInt quotient(JSBigInt a, JSBigInt b);

  @JSBody(
      params = {"a", "b"},
      script = "return a % b;")
  static native JSBigInt remainder(JSBigInt a, JSBigInt b);

  @JSBody(
      params = {"a", "bits"},
      script = "return a << BigInt(bits);")
  static native JSBigInt shift(JSBigInt a, int bits);

  @JSBody(
      params = {"a", "b"},
      script = "return a < b ? -1 : a > b ? 1 : 0;")
  static native int compare(JSBigInt a, JSBigInt b);

  @JSBody(params = "a", script = "return Number(BigInt.asIntN(32, a));")
  static native int lowWord(JSBigInt a);

  @JSBody(
      params = {"a", "radix"},
      script = "return a.toString(radix);")
  static native String digits(JSBigInt a, int radix);

  @JSBody(params = "a", script = "return Number(a);")
  static native double number(JSBigInt a);
}
