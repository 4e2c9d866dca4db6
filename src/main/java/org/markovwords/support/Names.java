package org.markovwords.support;

/** The names that enum constants have in links and style sheets. */
public final class Names {
  private Names() {}

  /** TRANSPARENT_DARK is transparent-dark. */
  public static String of(Enum<?> constant) {
    return Strings.lowerCase(constant.name()).replace('_', '-');
  }
}
