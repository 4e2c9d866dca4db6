package org.markovwords.app.link;

import java.nio.charset.StandardCharsets;
import org.markovwords.support.TextBuffer;

/** Percent-encoding. Decoding never fails: what is not a valid escape stays as it is. */
public final class Percent {
  private static final String HEXADECIMAL = "0123456789ABCDEF";

  private Percent() {}

  /** Encodes every character except ASCII letters, digits and those in {@code kept}. */
  public static String encode(String text, String kept) {
    TextBuffer encoded = new TextBuffer();
    int start = 0;
    while (start < text.length()) {
      boolean plain = isPlain(text.charAt(start), kept);
      int end = start + 1;
      while (end < text.length() && isPlain(text.charAt(end), kept) == plain) {
        end++;
      }
      encoded.add(plain ? text.substring(start, end) : escapes(text.substring(start, end)));
      start = end;
    }
    return encoded.toString();
  }

  private static boolean isPlain(char c, String kept) {
    return (c >= '0' && c <= '9')
        || (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || kept.indexOf(c) >= 0;
  }

  private static String escapes(String text) {
    StringBuilder escapes = new StringBuilder();
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      escapes
          .append('%')
          .append(HEXADECIMAL.charAt((b >> 4) & 15))
          .append(HEXADECIMAL.charAt(b & 15));
    }
    return escapes.toString();
  }

  static String decode(String text) {
    if (text.indexOf('%') < 0) {
      return text;
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int length = 0;
    int i = 0;
    while (i < bytes.length) {
      boolean escape =
          bytes[i] == '%'
              && i + 2 < bytes.length
              && digit(bytes[i + 1]) >= 0
              && digit(bytes[i + 2]) >= 0;
      bytes[length++] = escape ? (byte) (16 * digit(bytes[i + 1]) + digit(bytes[i + 2])) : bytes[i];
      i += escape ? 3 : 1;
    }
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  private static int digit(byte b) {
    return HEXADECIMAL.indexOf(b >= 'a' && b <= 'f' ? b - 'a' + 'A' : b);
  }
}
