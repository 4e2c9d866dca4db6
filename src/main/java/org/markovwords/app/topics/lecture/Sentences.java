package org.markovwords.app.topics.lecture;

import java.util.List;
import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Formulas;

/**
 * The sentence of each frame of a lecture, with formulas between dollar signs.
 *
 * @param turned whether the lattice is drawn rotated, so that "horizontal", "diagonal" and
 *     "vertical" no longer describe its edges
 * @param coloured whether the edges can be told apart by their colours
 */
record Sentences(Outline outline, boolean turned, boolean coloured) {
  String of(Cue cue) {
    Optional<Crossing> crossing = outline.crossing(cue);
    if (crossing.isPresent()) {
      return crossing.get() instanceof Crossing.OfEdge edge
          ? ofEdge(edge, cue.part())
          : ofTriangle(crossing.get(), cue.step() == 1);
    }
    boolean shifted = outline.content().segment().shifted();
    String again = outline.tells(Part.LETTERS) ? " again." : ".";
    return switch (cue.part()) {
      case SEGMENT -> ofSegment() + (turned ? " The picture is turned to lay it level." : "");
      case LETTERS -> ofLetterRule();
      case CORNER ->
          "The whole word multiplies out to $"
              + (shifted ? "\\bar M_t" : "M_t")
              + "$, and its lower left corner is the generalized Markov number $m_t$.";
      case SOLUTION -> ofSolution();
      case COHN_MATRIX ->
          "Negating the diagonal of $\\bar M_t$ gives the generalized Cohn matrix $C_t$.";
      case SIGNS -> ofSignRule();
      case RUNS -> "The signs fall into runs, and we note the length of each.";
      case FRACTION ->
          "These lengths are the terms of a continued fraction, whose "
              + (shifted ? "denominator" : "numerator")
              + " is $m_t$"
              + again;
      case PRODUCT ->
          "Take the matrix with rows $(a, 1)$ and $(1, 0)$ for each length $a$: their product is"
              + " $C_t$"
              + again;
    };
  }

  /** k and σ, in TeX. */
  static String parameters(Parameters parameters) {
    return "k = ("
        + Lists.join(", ", parameters.equation().coefficients(), Storyboard::term)
        + "),\\ \\sigma = "
        + parameters.sigma();
  }

  private String ofSegment() {
    Segment segment = outline.content().segment();
    Slope slope = segment.slope();
    return "We follow the segment of slope $t = "
        + slope
        + "$ from $(0, 0)$ to $("
        + slope.q()
        + ", "
        + slope.p()
        + ")$"
        + (segment.shifted() ? ", moved a little to the left, across " : " across ")
        + Counts.withNoun(segment.letterCount(), "edge")
        + ".";
  }

  private String ofLetterRule() {
    if (turned && coloured) {
      return "Blue edges were horizontal before the turn, orange ones diagonal and green ones"
          + " vertical. They give the letters $x$, $y$, $z$, each with a matrix.";
    }
    return (turned ? "Before the turn, a" : "A")
        + " horizontal edge gives the letter $x$, a diagonal one $y$ and a vertical one $z$, and"
        + " each letter has a matrix.";
  }

  /** The word by which the audience finds an edge in the figure. */
  private String adjective(Generator generator) {
    if (!turned) {
      return generator.direction();
    }
    String colour =
        switch (generator) {
          case X -> "blue";
          case Y -> "orange";
          case Z -> "green";
        };
    return coloured ? colour : "once " + generator.direction();
  }

  /** The sentence on the solution. It names the three numbers in the order of their positions. */
  private String ofSolution() {
    Slope own = outline.content().segment().slope();
    List<Slope> slopes = outline.content().parameters().tripleByLabel(own);
    return "With the numbers of the two neighbouring slopes, $m_t$ gives a solution $("
        + Lists.join(", ", slopes, slope -> slope.equals(own) ? "m_t" : "m_{" + slope + "}")
        + ")$ of the equation.";
  }

  private String ofSignRule() {
    String opening =
        (outline.tells(Part.LETTERS) ? "Now walk again: a" : "A") + " triangle gives one sign";
    Parameters parameters = outline.content().parameters();
    if (parameters.equation().coefficients().stream().allMatch(k -> k.signum() == 0)) {
      return opening + ", and the edges give none, since every $k$ is 0.";
    }
    return opening
        + (", a " + adjective(Generator.X) + " edge gives ")
        + count(Generator.X)
        + (turned && coloured ? ", an " : ", a ")
        + (adjective(Generator.Y) + " one ")
        + count(Generator.Y)
        + (" and a " + adjective(Generator.Z) + " one ")
        + count(Generator.Z)
        + ".";
  }

  private String count(Generator generator) {
    Parameters parameters = outline.content().parameters();
    return "$k_"
        + parameters.sigma().labelOf(generator).number()
        + " = "
        + Storyboard.term(parameters.k(generator))
        + "$";
  }

  private String ofEdge(Crossing.OfEdge edge, Part part) {
    Letter letter = edge.letter();
    Generator generator = letter.generator();
    String side =
        switch (edge.midpoint()) {
          case LEFT -> "on our left, so it gives ";
          case ON -> "on the segment, which counts as left, so it gives ";
          case RIGHT -> "on our right, so it gives ";
        };
    Int count = outline.content().parameters().k(generator);
    String signs =
        (count.equals(Int.ONE) ? "one" : "$" + Storyboard.term(count) + "$")
            + (edge.sign() == Sign.PLUS ? " plus" : " minus")
            + (count.equals(Int.ONE) ? " sign." : " signs.");
    return "The midpoint of this "
        + adjective(generator)
        + " edge is "
        + side
        + (part == Part.SIGNS ? signs : "$" + Formulas.texOf(letter) + "$.");
  }

  private static String ofTriangle(Crossing triangle, boolean first) {
    if (first) {
      return "The first triangle always gives a minus sign.";
    }
    return triangle.sign() == Sign.MINUS
        ? "Two corners of this triangle are on our left, so it gives a minus sign."
        : "One corner of this triangle is on our left, so it gives a plus sign.";
  }
}
