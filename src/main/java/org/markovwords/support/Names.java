package org.markovwords.support;

import java.util.HashMap;
import java.util.Map;

/** The names that enum constants have in links and style sheets. */
public final class Names {
  private static final Map<String, String> KNOWN = new HashMap<>();

  private Names() {}

  /** TRANSPARENT_DARK is transparent-dark. */
  public static String of(Enum<?> constant) {
    return KNOWN.computeIfAbsent(
        constant.name(), name -> Strings.lowerCase(name).replace('_', '-'));
  }
}
