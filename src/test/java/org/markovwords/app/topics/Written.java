package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file of webapp/text, as its author wrote it. */
public record Written(String source) {
  public static Written in(String name) {
    try {
      return new Written(Files.readString(Path.of("webapp", "text", name + ".md")));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** The word or formula that stands where a phrase of the text has {@code @}. */
  public String gapIn(String phrase) {
    String pattern = Pattern.quote(phrase).replace("@", "\\E(?:\\$([^$]+)\\$|(\\w+))\\Q");
    Matcher found = Pattern.compile(pattern).matcher(source.replaceAll("\\s+", " "));
    assertTrue(found.find(), () -> "the text no longer says: " + phrase);
    return found.group(found.group(1) == null ? 2 : 1);
  }

  public WrittenFormula formulaIn(String phrase) {
    return WrittenFormula.of(gapIn(phrase));
  }

  /** Every displayed formula. Those of one display are separated by \qquad. */
  public List<WrittenFormula> displayed() {
    return Pattern.compile("(?s)```math(.*?)```")
        .matcher(source)
        .results()
        .flatMap(display -> Stream.of(display.group(1).split("\\\\qquad")))
        .map(WrittenFormula::of)
        .toList();
  }
}
