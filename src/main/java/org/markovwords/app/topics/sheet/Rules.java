package org.markovwords.app.topics.sheet;

import java.util.List;
import java.util.function.Function;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.TikzWriter;
import org.markovwords.figure.segment.RuleFigures;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.LetterMatrices;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Latex;

/** The rules at the head of a problem sheet, with their diagrams. */
final class Rules {
  private static final String TEXT =
      """
      Walk along the segment from $(0,0)$, and write on each edge and in each triangle that you cross.

      \\textbf{Edges.} An edge gives a letter and some signs, by its direction:\\par
      \\begin{tabular}{@{}l@{\\qquad}l@{\\qquad}l@{}}
      @edges
      \\end{tabular}\\par
      \\begin{tabular}{@{}lm{58mm}@{\\qquad}lm{58mm}@{}}
      @left & \\raggedright If its midpoint is on your left, or on the segment, write the letter
      itself, and the signs are $-$. &
      @right & \\raggedright If its midpoint is on your right, write the letter's inverse, and the
      signs are $+$. \\tabularnewline
      \\end{tabular}

      \\textbf{Triangles.} The first gives $-$ and the last gives $+$. For the others, count corners:\\par
      \\begin{tabular}{@{}lm{58mm}@{\\qquad}lm{58mm}@{}}
      @two & Two on your left give $-$. &
      @one & One on your left gives $+$. \\\\
      \\end{tabular}

      \\textbf{Results.} The letters spell the word $\\omega_t$. The lengths of the runs of equal signs
      are $s^\\circ(t) = (a_1, \\ldots, a_n)$. The matrix $M_t$ is the word multiplied out, with
      \\begin{align*}
      @matrices
      \\end{align*}
      in place of the letters. Its lower left entry is $m_t$. Check it by the runs: from $N_{-1} = 0$
      and $N_0 = 1$, the rule $N_i = a_i N_{i-1} + N_{i-2}$ leads to $N_n = m_t$.
      """;

  /**
   * A TikZ setting that enlarges the diagrams, which are sized for the legend on screen and would
   * be too small on paper.
   */
  private static final String ENLARGED =
      "\\tikzset{every picture/.append style={scale=1.4, baseline=(current bounding box.center)}}";

  private Rules() {}

  /**
   * The rules in LaTeX.
   *
   * @param withholdsY whether to give Y in terms of k. A sheet with the slope 1/1 must, since Y is
   *     the answer to that problem.
   */
  static String of(Parameters parameters, boolean withholdsY, boolean blackAndWhite) {
    Function<Scene, String> diagram = scene -> TikzWriter.picture(scene, blackAndWhite);
    String text =
        TEXT.replace(
                "@edges",
                Lists.join(
                    " &\n",
                    List.of(Generator.values()),
                    generator ->
                        diagram.apply(RuleFigures.edge(generator)) + edge(generator, parameters)))
            .replace("@left", diagram.apply(RuleFigures.midpoint(Sign.MINUS)))
            .replace("@right", diagram.apply(RuleFigures.midpoint(Sign.PLUS)))
            .replace("@two", diagram.apply(RuleFigures.triangle(Sign.MINUS)))
            .replace("@one", diagram.apply(RuleFigures.triangle(Sign.PLUS)))
            .replace(
                "@matrices",
                matrices(parameters, false, withholdsY)
                    + " \\\\\n"
                    + matrices(parameters, true, withholdsY));
    return "\\begingroup\n" + ENLARGED + "%\n" + text + "\\endgroup\n";
  }

  /** A row of X, Y and Z, or of their inverses. */
  private static String matrices(Parameters parameters, boolean inverted, boolean withholdsY) {
    LetterMatrices letters = new LetterMatrices(parameters);
    return Lists.join(
        " &\n",
        List.of(Generator.values()),
        generator -> {
          Letter letter = Letter.of(generator, inverted);
          String k = coefficient(generator, parameters);
          List<String> inTermsOfK =
              inverted
                  ? List.of("-" + k + " - 1", "1", "-" + k + " - 2", "1")
                  : List.of("1", "-1", k + " + 2", "-" + k + " - 1");
          return Formulas.matrixOf(letter)
              + " &= "
              + (withholdsY && generator == Generator.Y
                  ? Latex.bracketed(inTermsOfK)
                  : Latex.forText().matrix(letters.evaluate(Word.of(letter))));
        });
  }

  private static String edge(Generator generator, Parameters parameters) {
    Int k = parameters.k(generator);
    return ("~$" + generator.symbol() + "$, with ")
        + ("$" + coefficient(generator, parameters) + " = " + k + "$")
        + (k.equals(Int.ONE) ? " sign" : " signs");
  }

  private static String coefficient(Generator generator, Parameters parameters) {
    return "k_" + parameters.sigma().labelOf(generator).number();
  }
}
