package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.MarkovWords;
import org.markovwords.Tex;
import org.markovwords.Tools;

/** The exports of the results beyond the paper, given to the programs that they are for. */
class BeyondToolsIT {
  private static final String GENERAL = "subject=polynomial&t=13/21&sigma=231&format=";
  private static final String Q_MARKOV = "subject=q-markov&t=3/5&k=0,0,0&format=";
  private static final String EXPECTED =
      MarkovWords.compute("13/21", "1,2,3", "231").markovNumber() + "\n433\n";

  @TempDir Path folder;

  @Test
  void gpEvaluatesThePolynomials() throws IOException {
    Files.writeString(
        folder.resolve("a.gp"),
        Exports.of(GENERAL + "gp")
            + Exports.of(Q_MARKOV + "gp")
            + "print(substvec(gmPolynomial, [k1, k2, k3], [1, 2, 3])); print(subst(gmQMarkov, v,"
            + " 1));\n");
    assertEquals(EXPECTED, Tools.run(folder, Tools.named("gp"), "-q", "-f", "a.gp"));
  }

  @Test
  void gapEvaluatesThemToo() throws IOException {
    Files.writeString(
        folder.resolve("a.g"),
        Exports.of(GENERAL + "gap")
            + Exports.of(Q_MARKOV + "gap")
            + "Print(Value(gmPolynomial, [k1, k2, k3], [1, 2, 3]), \"\\n"
            + "\", Value(gmQMarkov, 1), \"\\n"
            + "\");\n");
    String output = Tools.run(folder, Tools.named("gap"), "-q", "--bare", "a.g");
    assertTrue(output.contains(EXPECTED), output);
  }

  @Test
  void pdflatexSetsTheFiguresAndFormulasWithinItsLine() throws IOException {
    StringBuilder body = new StringBuilder();
    for (String link :
        List.of(
            "snake&ideal=4,12",
            "snake&t=55/89&k=10^9,2,0",
            "rank-plot&ideal=4",
            "rank-plot&t=55/89",
            "rank-plot&t=5/8&k=0,0,0",
            "plot&table=slopes&height=12&k=10^2000,0,0",
            "orderings",
            "orderings&map-height=70")) {
      body.append(Exports.of("format=tikz&subject=" + link)).append('\n');
    }
    for (String link :
        List.of(
            "rank",
            "q-markov&k=0,0,0",
            "polynomial",
            "polynomial-in-k&t=21/34",
            "conventions&k=0,0,0&n=-1")) {
      body.append('$').append(Exports.of("format=latex&subject=" + link)).append("$\n\n");
    }
    Tex.compile(
        folder,
        "\\documentclass{article}\\usepackage{amsmath,tikz}\\begin{document}\\raggedright\n"
            + body
            + "\\end{document}\n");
  }
}
