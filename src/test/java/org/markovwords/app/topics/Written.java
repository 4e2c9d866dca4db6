package org.markovwords.app.topics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of webapp/text, as its author wrote it. */
public record Written(String source) {
  public static Written in(String name) {
    try {
      return new Written(Files.readString(Path.of("webapp", "text", name + ".md")));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
