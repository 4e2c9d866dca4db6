package org.markovwords.support;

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

  @Override
  public String toString() {
    return text.toString();
  }
}
