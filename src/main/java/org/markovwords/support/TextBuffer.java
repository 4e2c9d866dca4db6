package org.markovwords.support;

import java.math.BigDecimal;

/** Collects long text. TeaVM compiles its twin in the package {@code browser} instead. */
public final class TextBuffer {
  private final StringBuilder text = new StringBuilder();

  public TextBuffer add(String more) {
    text.append(more);
    return this;
  }

  public TextBuffer add(int number) {
    text.append(number);
    return this;
  }

  /**
   * A number with no exponent, and with no point if it is whole. It must be 0 or at least 10⁻⁶ in
   * size.
   */
  public TextBuffer add(double number) {
    text.append(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
