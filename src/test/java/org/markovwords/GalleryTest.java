package org.markovwords;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.markovwords.app.link.Format;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.topics.Rendering;
import org.markovwords.app.topics.Topics;

/** The files in docs/gallery are what the commands in docs/gallery.md make today. */
class GalleryTest {
  private static final Path FOLDER = Path.of("docs", "gallery");

  /** A command, and under it the image of the file that it writes. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "markov-words render (\\S+) \"(.*)\" -o (\\S+)\\R```\\s+!\\[.*]\\(gallery/\\3\\)");

  record Figure(String subject, String link, Path file) {
    String drawn() {
      return MarkovWords.render(link, subject, "svg");
    }
  }

  static List<Figure> figures() throws IOException {
    return ENTRY
        .matcher(Files.readString(Path.of("docs", "gallery.md")))
        .results()
        .map(entry -> new Figure(entry.group(1), entry.group(2), FOLDER.resolve(entry.group(3))))
        .toList();
  }

  @BeforeAll
  static void rewriteOnRequest() throws IOException {
    if ("rewrite".equals(System.getProperty("gallery"))) {
      for (Figure figure : figures()) {
        Files.writeString(figure.file(), figure.drawn());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("figures")
  void aFigureIsDrawnAsItsFileHasIt(Figure figure) throws IOException {
    assertTrue(
        Files.readAllLines(figure.file()).equals(figure.drawn().lines().toList()),
        figure.file() + " has changed. If that is meant, docs/gallery.md says how to rewrite it.");
  }

  @Test
  void everyKindOfFigureIsShown() throws IOException {
    List<String> shown = figures().stream().map(Figure::subject).toList();
    for (Exporter exporter : Topics.EXPORTERS) {
      if (Rendering.subjects().contains(exporter.name())
          && exporter.offers().stream().anyMatch(offer -> offer.format() == Format.SVG)) {
        assertTrue(shown.contains(exporter.name()), exporter.name());
      }
    }
  }

  @Test
  void theFolderHoldsOnlyTheseFiguresAndStaysSmall() throws IOException {
    try (Stream<Path> listed = Files.list(FOLDER)) {
      List<Path> files = listed.sorted().toList();
      assertEquals(figures().stream().map(Figure::file).sorted().toList(), files);
      assertTrue(files.stream().mapToLong(file -> file.toFile().length()).sum() < 1_000_000);
    }
  }
}
