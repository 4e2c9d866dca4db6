package org.markovwords.figure.typeface;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.markovwords.support.Lists;

/**
 * The typeface's files. In the browser, TeaVM substitutes the class of the same name in the package
 * {@code browser}, which finds them in the page or beside the library's code.
 */
public final class FontFiles {
  private FontFiles() {}

  /**
   * One line for each glyph that figures use: i for italic or u for upright, the character, and its
   * SVG path data.
   */
  public static String outlines() {
    return new String(read("outlines.txt"), StandardCharsets.UTF_8);
  }

  /** The font-face rules, with the fonts inlined. */
  public static String css() {
    return Lists.join(
        "",
        List.of(Advances.UPRIGHT, Advances.SYMBOLS, Advances.ITALIC, Advances.GREEK),
        FontFiles::rule);
  }

  private static String rule(Face face) {
    List<String> range =
        face.characters()
            .chars()
            .mapToObj(character -> "U+" + Integer.toHexString(character))
            .toList();
    return "@font-face{font-family:'Markov Words';font-style:"
        + (face.isItalic() ? "italic" : "normal")
        + ";unicode-range:"
        + String.join(",", range)
        + ";src:url(data:font/woff2;base64,"
        + Base64.getEncoder().encodeToString(read(face.name() + ".woff2"))
        + ")}";
  }

  private static byte[] read(String name) {
    try (InputStream file = Objects.requireNonNull(FontFiles.class.getResourceAsStream(name))) {
      return file.readAllBytes();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
