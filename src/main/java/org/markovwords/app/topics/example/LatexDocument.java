package org.markovwords.app.topics.example;

import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.fence.ChosenFence;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.TikzWriter;
import org.markovwords.math.markov.Example;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Latex;
import org.markovwords.text.notation.ResultField;

/** The whole example as an article that pdflatex compiles. */
final class LatexDocument {
  /** TeX holds a whole paragraph in memory, and each result, however long, is one paragraph. */
  private static final int MOST_P_PLUS_Q = 5000;

  private static final int MOST_DIGITS = 20_000;

  /** TeX cannot break a picture, so the fence comes in parts of at most half a page, in pixels. */
  private static final int MOST_PICTURE_HEIGHT = 600;

  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[a4paper, margin=24mm]{geometry}
      \\usepackage{amsmath}
      \\usepackage{tikz}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{6pt}
      \\begin{document}
      \\raggedright
      """;

  private LatexDocument() {}

  static String write(Link link, Calculator calculator, String address) {
    Example example = calculator.example(link);
    if (example.slope().pPlusQ() > MOST_P_PLUS_Q || example.workingDigits() > MOST_DIGITS) {
      throw new Refusal(
          "This is too large for a LaTeX document, since TeX would run out of memory. The limit is"
              + " p + q = "
              + Counts.grouped(MOST_P_PLUS_Q)
              + " and "
              + Counts.grouped(MOST_DIGITS)
              + " digits. JSON has no such limit.");
    }
    Latex latex = Latex.forText();
    boolean blackAndWhite = link.get(InternalKeys.BLACK_AND_WHITE);
    StringBuilder document = new StringBuilder(Latex.comment(address)).append(PREAMBLE);
    document
        .append("\\section*{Words for the slope $" + example.slope() + "$}\n")
        .append(
            "After Y.~Gyoda, \\emph{Words for generalized Markov numbers}, arXiv:2605.26951, for"
                + " the equation\n")
        .append("\\[" + Latex.formula(Formulas.equation(example.query().parameters())) + ".\\]\n");
    boolean interior = example.interior().isPresent();
    if (interior) {
      document.append(centred(ChosenSegment.exported(link, calculator), blackAndWhite));
    }
    for (ResultField field : ResultField.values()) {
      String symbol = field.symbol().isEmpty() ? "" : Latex.formula(field.symbol()) + "=";
      field
          .write(example, latex)
          .ifPresent(
              value ->
                  document.append(
                      "\\textbf{" + field.title() + ".}\n$" + symbol + value + "$\n\n"));
    }
    if (interior) {
      ChosenFence fence = ChosenFence.of(link, calculator);
      ResultField sequence =
          fence.shifted() ? ResultField.ADMISSIBLE_SEQUENCE : ResultField.SEQUENCE;
      document
          .append("\\subsection*{The fence poset of $" + Latex.formula(sequence.symbol()) + "$}\n")
          .append(
              Lists.join(
                  "",
                  fence.fencePages(Scene.PAPER_WIDTH, MOST_PICTURE_HEIGHT),
                  part -> centred(part, blackAndWhite)))
          .append("\\subsection*{Its snake graph, with the matching of the order ideal}\n")
          .append(centred(fence.snake(Scene.PAPER_WIDTH), blackAndWhite));
    }
    return document.append("\\end{document}\n").toString();
  }

  private static String centred(Scene scene, boolean blackAndWhite) {
    return "\\begin{center}\n" + TikzWriter.picture(scene, blackAndWhite) + "\\end{center}\n";
  }
}
