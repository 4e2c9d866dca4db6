package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Tex;
import org.markovwords.Tools;
import org.markovwords.app.link.Format;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.tree.TreeKind;
import org.markovwords.site.Chromium;
import org.markovwords.support.Names;

/** The exports, given to the programs that they are for. */
class RealToolsIT {
  @TempDir Path folder;

  private void compile(String document) throws IOException {
    Tex.compile(folder, document);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\usepackage[czech]{babel}",
        "\\usepackage[slovak]{babel}",
        "\\usepackage[turkish]{babel}\\usetikzlibrary{babel}"
      })
  void everyFigureFitsTheLineOfAnArticleInLanguagesWithActiveCharacters(String language)
      throws IOException {
    String pictures =
        Topics.EXPORTERS.stream()
            .filter(
                exporter ->
                    exporter.offers().stream().anyMatch(offer -> offer.format() == Format.TIKZ))
            .map(
                exporter ->
                    "\\noindent\n"
                        + Exports.of("format=tikz&shifted=1&t=13/5&subject=" + exporter.name()))
            .collect(Collectors.joining("\n"));
    compile(
        "\\documentclass{article}\\usepackage{tikz}"
            + language
            + "\\begin{document}\n"
            + pictures
            + "\\end{document}\n");
  }

  @Test
  void aPictureThatIsInputIsNoWiderThanTheLine() throws IOException {
    Files.writeString(folder.resolve("wide.tikz"), Exports.of("subject=lattice&format=tikz"));
    compile(
        "\\documentclass{article}\\usepackage{tikz}\\begin{document}"
            + "\\noindent\\mbox{\\input{wide.tikz}}\\end{document}\n");
  }

  @Test
  void onADarkSlideAPictureLiesOnItsOwnPaper() throws IOException {
    compile(
        "\\documentclass{beamer}\\usepackage{tikz}\\setbeamercolor{normal text}{fg=white,bg=black}"
            + "\\begin{document}\\begin{frame}\\centering\n"
            + Exports.of("subject=lattice&format=tikz&t=1/1&layers=")
            + "\\end{frame}\\end{document}\n");
    Tools.run(folder, Tools.named("pdftoppm"), "-png", "-singlefile", "-r", "72", "a.pdf", "a");
    BufferedImage slide = ImageIO.read(folder.resolve("a.png").toFile());
    assertEquals(0xff000000, slide.getRGB(5, 5));
    assertEquals(0xffffffff, slide.getRGB(slide.getWidth() / 2 - 20, slide.getHeight() / 2 - 10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"10pt", "12pt"})
  void shortTablesFitTwoColumnsWithNoPackage(String size) throws IOException {
    String tables =
        Stream.of(
                "max=1000",
                "k=0,0,0&max=10^4",
                "table=slopes&height=7",
                "table=collisions",
                "table=equations&max-k=6")
            .map(link -> Exports.of("subject=table&format=latex&" + link))
            .collect(Collectors.joining());
    compile(
        "\\documentclass[twocolumn,"
            + size
            + "]{article}\\begin{document}\n"
            + tables
            + "\\end{document}\n");
  }

  @Test
  void everyTreeFitsASlideWithATitle() throws IOException {
    String frames =
        Stream.of(TreeKind.values())
            .map(
                kind ->
                    "\\begin{frame}{Tree}\n"
                        + Exports.of("format=tikz&subject=tree&t=55/89&tree=" + Names.of(kind))
                        + "\\end{frame}\n")
            .collect(Collectors.joining());
    compile(
        "\\documentclass{beamer}\\usepackage{tikz}\\begin{document}\n"
            + frames
            + "\\end{document}\n");
  }

  private static String article(String packages, String body) {
    return "\\documentclass{article}\\usepackage{"
        + packages
        + "}\\textwidth=470pt\\parindent=0pt\\begin{document}\n"
        + body
        + "\\end{document}\n";
  }

  /** The entries for 1/735 have 500 digits. 1/4999 and the long k are at the limits. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "t=2/5",
        "t=1/0",
        "t=1/1",
        "t=1/40",
        "t=55/89&black-and-white=1",
        "t=8/13&k=2,2,2",
        "t=13/8&k=4,4,4&shifted-fence=1",
        "t=1/735",
        "t=1/4999",
        "t=1/1&k=0,10^6000,0"
      })
  void pdflatexSetsTheDocumentWithinItsMargins(String link) throws IOException {
    compile(Exports.of("subject=example&format=latex&" + link));
  }

  @Test
  void pdflatexDrawsEveryFigureWithTikzAlone() throws IOException {
    List<String> links =
        List.of(
            "subject=lattice&shifted=1&step=7&k=1,17,10^9&layers=letters,signs,midpoints,grid,parts,cohn",
            "subject=lattice&t=1/1000000",
            "subject=lattice&t=514229/832040&zoom=416020000,257114500,100&layers=letters,signs,cohn,grid",
            "subject=fence&t=55/89&k=1000,2,0&ideal=5",
            "subject=tree&tree=word&t=1/50",
            "subject=tree&tree=matrix&t=55/89",
            "subject=tree&tree=gm",
            "subject=plot&max=10^100");
    compile(
        article(
            "tikz",
            links.stream()
                .map(link -> Exports.of("format=tikz&" + link))
                .collect(Collectors.joining("\n"))));
  }

  @Test
  void pdflatexSetsTablesAndTheSpectrum() throws IOException {
    String tables =
        Exports.of("subject=table&format=latex&max=10^4")
            + Exports.of("subject=table&format=latex&table=slopes&height=7&k=10^9,0,0");
    compile(
        article(
            "longtable",
            tables
                + "\\raggedright $"
                + Exports.of("subject=spectrum&format=latex&t=55/89")
                + "$"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"t=2/5", "t=55/89&sigma=231&k=10^30,2,7", "t=1/9999"})
  void gpConfirmsTheEquationAndTheDeterminants(String link) throws IOException {
    Files.writeString(folder.resolve("a.gp"), Exports.of("subject=example&format=gp&" + link));
    assertEquals(
        "equation holds: 1\ndet M: 1\ndet C: 1\nword gives M: 1\n",
        Tools.run(folder, Tools.named("gp"), "-q", "-f", "a.gp"));
  }

  @Test
  void gpWouldNoticeAWrongNumber() throws IOException {
    Files.writeString(
        folder.resolve("a.gp"), Exports.of("subject=example&format=gp").replace("8227", "8228"));
    assertEquals(
        "equation holds: 0\ndet M: 454\ndet C: -11126\nword gives M: 0\n",
        Tools.run(folder, Tools.named("gp"), "-q", "-f", "a.gp"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"t=2/5", "t=1/9999"})
  void gapConfirmsThemToo(String link) throws IOException {
    Files.writeString(folder.resolve("a.g"), Exports.of("subject=example&format=gap&" + link));
    assertTrue(
        Tools.run(folder, Tools.named("gap"), "-q", "--bare", "a.g")
            .contains("equation holds: true\ndet M: 1\ndet C: 1\nword gives M: true\n"));
  }

  @Test
  void rsvgPaintsTheThreeColours() throws IOException {
    Files.writeString(folder.resolve("a.svg"), Exports.of("subject=lattice&format=svg"));
    assertEquals(
        "", Tools.run(folder, Tools.named("rsvg-convert"), "-z", "3", "-o", "a.png", "a.svg"));
    var image = ImageIO.read(folder.resolve("a.png").toFile());
    Set<Integer> colours =
        Arrays.stream(
                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
            .boxed()
            .collect(Collectors.toSet());
    for (Colour colour : List.of(Colour.X, Colour.Y, Colour.Z, Colour.INK)) {
      assertTrue(
          colours.contains(0xff000000 | Integer.parseInt(colour.hexadecimal(false), 16)),
          colour.name());
    }
  }

  @Test
  void aSpreadsheetKeepsEverySlopeAndDigit() throws IOException {
    String link = "subject=table&table=slopes&height=8&k=10^50,2,0&format=";
    Files.writeString(folder.resolve("a.csv"), Exports.of(link + "spreadsheet"));
    Tools.run(folder, Tools.named("ssconvert"), "--recalc", "a.csv", "b.csv");
    List<String> rows = Files.readAllLines(folder.resolve("b.csv"));
    assertEquals("sep=,,,,,,", rows.get(0), "Gnumeric keeps the separator's line as a row");
    assertEquals(Exports.of(link + "csv").lines().toList(), rows.subList(1, rows.size()));
  }

  /**
   * With outlines a picture needs no font, so two programs that share no code must paint the same.
   */
  @ParameterizedTest
  @ValueSource(strings = {"subject=lattice", "subject=tree&tree=word", "subject=tree&tree=matrix"})
  void chromiumAndRsvgPaintTheSamePicture(String link) throws IOException {
    Path svg = Files.writeString(folder.resolve("a.svg"), Exports.of("format=svg&" + link));
    Tools.run(folder, Tools.named("rsvg-convert"), "-o", "a.png", "a.svg");
    BufferedImage first = ImageIO.read(folder.resolve("a.png").toFile());
    try (Page page = Chromium.browser().newPage()) {
      page.navigate(svg.toUri().toString());
      BufferedImage second =
          ImageIO.read(new ByteArrayInputStream(page.locator("svg").screenshot()));
      for (int x = 0; x < first.getWidth() - 1; x++) {
        for (int y = 0; y < first.getHeight() - 1; y++) {
          int difference = Math.abs((first.getRGB(x, y) & 0xff) - (second.getRGB(x, y) & 0xff));
          assertTrue(difference < 128, "at " + x + ", " + y);
        }
      }
    }
  }
}
