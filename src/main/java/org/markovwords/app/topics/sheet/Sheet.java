package org.markovwords.app.topics.sheet;

import java.util.List;
import java.util.Set;
import org.markovwords.figure.scene.TikzWriter;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.WritingLattice;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SignString;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Latex;

/**
 * A problem sheet as an article that pdflatex compiles.
 *
 * @param solved whether the lattices and the lines are filled in. If not, no answer is written.
 */
record Sheet(Parameters parameters, boolean solved, boolean blackAndWhite) {
  /** The midpoints are marked, since a long segment passes some of them too closely to judge. */
  private static final Set<Layer> LAYERS =
      Set.of(Layer.LETTERS, Layer.SIGNS, Layer.GRID, Layer.MIDPOINTS, Layer.SIDES);

  private static final String PREAMBLE =
      """
      \\documentclass[11pt]{article}
      \\usepackage[a4paper, hmargin=16mm, vmargin=18mm]{geometry}
      \\usepackage{amsmath, array}
      \\usepackage{tikz}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{5pt}
      \\newcounter{problem}
      \\newcommand{\\problem}[1]{\\filbreak\\refstepcounter{problem}%
        \\subsection*{Problem \\theproblem. The slope $t = #1$}}
      """;

  private static final String COMMANDS_FOR_BLANKS =
      """
      \\newcommand{\\answerline}[1]{\\par\\makebox[3.5em][l]{\\rule{0pt}{7mm}#1}\\dotfill\\par}
      \\newcommand{\\entry}{\\makebox[30mm]{\\rule{0pt}{7mm}\\dotfill}}
      """;

  private static final String HOW_PIECES_JOIN =
      """
      The lattice is in pieces. The last full grid line of one is the first of the next, so the edge
      on it counts once.\\par\\nopagebreak
      """;

  /** The crossed edges per answer line, for a handwritten word or sequence of runs. */
  private static final int EDGES_IN_LINE = 22;

  /** The crossed edges per answer line for the signs, and for the numerators N_i. */
  private static final int EDGES_IN_LINE_OF_SIGNS = 16;

  private static final int EDGES_IN_LINE_OF_NUMBERS = 10;

  /** A longer run is written as one sign and a count. */
  private static final int LONGEST_RUN = 12;

  String document(List<Slope> slopes) {
    Latex latex = Latex.forText();
    return PREAMBLE
        + (solved ? "" : COMMANDS_FOR_BLANKS)
        + "\\begin{document}\n\\raggedright\n"
        + ("\\section*{From a slope to a Markov number" + (solved ? ": solutions" : "") + "}\n")
        + "After Y.~Gyoda, \\emph{Words for generalized Markov numbers}, arXiv:2605.26951.\n"
        + ("Here $k = " + latex.integers(parameters.equation().coefficients()) + "$")
        + (" and $\\sigma = " + latex.permutation(parameters.sigma()) + "$,")
        + " and each $m_t$ is the largest number in a solution of\n"
        + ("\\[" + Latex.formula(Formulas.equation(parameters)) + ".\\]\n")
        + (solved ? "" : Rules.of(parameters, slopes.contains(new Slope(1, 1)), blackAndWhite))
        + Lists.join("", slopes, this::problem)
        + "\n\\end{document}\n";
  }

  private String problem(Slope slope) {
    Segment segment = Segment.plain(slope);
    List<Layout> pieces = WritingLattice.pieces(new Content(segment, parameters, LAYERS));
    return ("\n\\problem{" + slope + "}\n")
        + (pieces.size() == 1 ? "" : HOW_PIECES_JOIN)
        + "\\par\\nointerlineskip{\\centering\\lineskip=4mm\\clubpenalty=0\\leavevmode\n"
        + Lists.join("\\quad\n", pieces, this::picture)
        + "\\par}\\nopagebreak\n"
        + (solved ? answers(slope) : blanks(segment));
  }

  private String picture(Layout piece) {
    Focus focus = solved ? Focus.NONE : Focus.BLANK;
    return TikzWriter.picture(LatticeFigure.draw(piece, focus), blackAndWhite);
  }

  /**
   * The blank answer lines of a problem. Their number depends only on the count of crossed edges,
   * which the figure shows anyway, so it gives no answer away.
   */
  private static String blanks(Segment segment) {
    int more = segment.letterCount() - 1;
    return blank("$\\omega_t =$", more / EDGES_IN_LINE)
        + blank("Signs:", more / EDGES_IN_LINE_OF_SIGNS)
        + blank("$s^\\circ(t) =$", more / EDGES_IN_LINE)
        + blank("$N_i$:", more / EDGES_IN_LINE_OF_NUMBERS)
        + "\\nopagebreak\\medskip\n"
        + "$M_t = \\begin{bmatrix}\\entry & \\entry\\\\ \\entry & \\entry\\end{bmatrix}$\n"
        + "\\qquad $m_t =$ \\dotfill\\par\n";
  }

  private static String blank(String name, int moreLines) {
    return "\\answerline{" + name + "}\n" + "\\answerline{}\n".repeat(moreLines);
  }

  private static String run(SignString.Block run) {
    String sign = run.sign() == Sign.PLUS ? "{+}" : "{-}";
    return run.length().compareTo(Int.of(LONGEST_RUN)) > 0
        ? "$" + sign + "_{\\times " + run.length() + "}$"
        : "$" + sign.repeat(run.length().toInt()) + "$";
  }

  private String answers(Slope slope) {
    Example example = Example.of(new Query(slope, parameters));
    Example.Interior interior = example.interior().orElseThrow();
    Latex latex = Latex.forText();
    Segment segment = Segment.plain(slope);
    List<String> lines =
        List.of(
            "$\\omega_t = " + latex.word(example.word()) + "$",
            "Signs: "
                + Lists.join(
                    "\n", new SignString(segment, parameters).blocks(segment.whole()), Sheet::run),
            "$s^\\circ(t) = " + latex.integers(interior.sequence()) + "$",
            "$N_i$: "
                + Lists.join(
                    ",\n",
                    new ContinuedFraction(interior.sequence()).numerators(),
                    n -> "$" + latex.integer(n) + "$"),
            "$M_t = " + latex.matrix(example.monodromy()) + "$",
            "$m_t = "
                + latex.integer(example.markovNumber())
                + "$, in the solution $"
                + latex.integers(interior.solution().toList())
                + "$");
    return String.join("\\par\n", lines) + "\\par\n";
  }
}
