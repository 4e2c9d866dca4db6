package org.markovwords.app.topics.lecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.MarkovWords;
import org.markovwords.Tex;
import org.markovwords.Tools;
import org.markovwords.figure.segment.Layout;

/** The slides, compiled by pdflatex and read back from the PDF. */
class SlidesIT {
  @TempDir Path folder;

  private static String slides(String link, String options) {
    return MarkovWords.render(link, "slides", "beamer")
        .replace("\\documentclass{", "\\documentclass[" + options + "]{");
  }

  /** The text of each page, without spaces. */
  private List<String> pages(String document) throws IOException {
    Tex.compile(folder, document);
    String text = Tools.run(folder, Tools.named("pdftotext"), "-raw", "a.pdf", "-");
    return Stream.of(text.split("\f")).map(page -> page.replaceAll("\\s", "")).toList();
  }

  @Test
  void thereIsAPageForEachFrameAndTheNumberComesWithTheLastLetter() throws IOException {
    String document = slides("t=2/5&k=1,2,0", "aspectratio=169");
    List<String> pages = pages(document);
    // The title, 7 parts, 11 letters, and the 23 crossings less 4 vertical edges with no sign.
    assertEquals(1 + 7 + 11 + 19, pages.size());
    assertEquals(13, pages.stream().takeWhile(page -> !page.contains("8227")).count());
    assertTrue(pages.get(pages.size() - 1).contains("[4;3,1,4,5,1,3,4]"));
    assertEquals(9, document.split("\\\\begin\\{tikzpicture}").length - 1, "one for each frame");
    String words = Tools.run(folder, Tools.named("pdftotext"), "-bbox", "a.pdf", "-");
    // The name of the origin is the leftmost "(0," of a page, and may move by less than a point.
    Set<String> origins = new HashSet<>();
    for (String page : words.split("<page ")) {
      Pattern.compile("xMin=\"(\\d+)\\S+ yMin=\"(\\d+)[^>]*>\\(0,")
          .matcher(page)
          .results()
          .min(Comparator.comparing(word -> Integer.parseInt(word.group(1))))
          .ifPresent(word -> origins.add(word.group(1) + " " + word.group(2)));
    }
    assertEquals(1, origins.size(), origins::toString);
  }

  @Test
  void aHandoutShowsTheEndOfEachFrame() throws IOException {
    List<String> all = pages(slides("t=2/1&k=1,2,0&shifted=1", ""));
    List<String> handout = pages(slides("t=2/1&k=1,2,0&shifted=1", "handout"));
    // The walks have 6 letters, and 12 crossings less one vertical edge.
    assertEquals(Stream.of(0, 1, 2, 8, 9, 10, 11, 22, 23, 24, 25).map(all::get).toList(), handout);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t=5/3&k=3,3,3                     | aspectratio=169
          t=1/7&k=10^40,0,5&sigma=231       | aspectratio=43
          t=13/17&k=3,2,3&shifted=1         | aspectratio=169
          t=1/1&layers=&black-and-white=1   | aspectratio=43
          """)
  void anAwkwardLectureHasNoOverfullBox(String link, String shape) throws IOException {
    Tex.compile(folder, slides(link, shape + ",handout"));
  }

  /** Navy has the luminance 0.016, so a contrast of 4.5 needs 0.25. On white it needs 0.18. */
  @ParameterizedTest
  @CsvSource({"albatross,0,0.25,1", "albatross,1,0.25,1", "default,0,0,0.18"})
  void theColoursOfTheTextSuitTheTheme(String theme, int grey, double least, double most)
      throws IOException {
    String[] frames =
        slides("t=1/2&black-and-white=" + grey, "").split("\n\n(?=\\\\begin\\{frame})");
    String probe =
        "\\foreach\\c in {x,y,z,accent}{\\extractcolorspecs{mw\\c}\\m\\v\\typeout{RGB \\v}}";
    Tex.compile(
        folder,
        ("\\documentclass{beamer}\\usecolortheme{"
                + theme
                + "}\\usepackage{tikz}\\begin{document}\n")
            + frames[5].replace("\\end{frame}", probe + "\\end{frame}")
            + "\n\\end{document}");
    List<String> colours =
        Files.readAllLines(folder.resolve("a.log"), StandardCharsets.ISO_8859_1).stream()
            .filter(line -> line.startsWith("RGB "))
            .toList();
    assertEquals(4, colours.size());
    for (String colour : colours) {
      double[] linear =
          Stream.of(colour.substring(4).split(","))
              .mapToDouble(part -> Math.pow((Double.parseDouble(part) + 0.055) / 1.055, 2.4))
              .toArray();
      double luminance = 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
      assertTrue(least <= luminance && luminance <= most, colour);
    }
  }

  @Test
  void theLettersOfAShortSlopeHaveOverEightPoints() {
    Board board = BeamerFrame.boardFor(StoryboardTest.storyboard("t=3/5&k=0,1,1"));
    Layout layout = board.layout(board.storyboard().frame(Cue.read("corner")));
    // At 16:9 the text leaves the picture about 125 pt of the height.
    double points = layout.lettering().size() * 125 / layout.height();
    assertTrue(points > 8, () -> points + " pt");
  }

  @Test
  void everySignIsHeavyAndNoExponentIs() {
    String document = slides("t=1/2&k=2,17,1", "");
    assertTrue(document.contains("{$\\mwminus $}") && document.contains("{$y^{-1}$}"));
    assertFalse(document.contains("{$-") || document.contains("{$+"));
  }

  @Test
  void aFrameCanBeCutOutIntoAnotherTalk() throws IOException {
    String walk = slides("t=1/2", "").split("\n\n(?=\\\\begin\\{frame})")[4];
    List<String> pages =
        pages(
            "\\documentclass{beamer}\\usetheme{Madrid}\\usepackage{tikz}\\begin{document}\n"
                + walk
                + "\n\\end{document}");
    assertEquals(3, pages.size());
    assertTrue(pages.get(2).contains("givesy−1"), pages.get(2));
  }
}
