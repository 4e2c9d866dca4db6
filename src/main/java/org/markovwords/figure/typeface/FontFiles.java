package org.markovwords.figure.typeface;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.markovwords.support.Lists;

/**
 * The font-face rules, with the fonts inlined. In the browser, TeaVM substitutes the class of the
 * same name in the package {@code browser}, which reads them from the page instead of holding a
 * second copy.
 */
public final class FontFiles {
  private FontFiles() {}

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
    try (InputStream file =
        Objects.requireNonNull(FontFiles.class.getResourceAsStream(face.name() + ".woff2"))) {
      return "@font-face{font-family:'Markov Words';font-style:"
          + (face.isItalic() ? "italic" : "normal")
          + ";unicode-range:"
          + String.join(",", range)
          + ";src:url(data:font/woff2;base64,"
          + Base64.getEncoder().encodeToString(file.readAllBytes())
          + ")}";
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
