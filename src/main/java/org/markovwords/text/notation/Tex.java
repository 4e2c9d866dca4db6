package org.markovwords.text.notation;

import java.util.List;

/**
 * One part of a formula that {@link TexReader} has read. A formula is a list of these, with its
 * spaces already put in.
 */
public sealed interface Tex {
  /** Characters of one face and colour, on the same baseline as the parts around them. */
  record Run(Formula.Span span) implements Tex {}

  /** A subscript or a superscript of the part before it. */
  record Script(Formula.Level level, List<Tex> content) implements Tex {}

  record Fraction(List<Tex> numerator, List<Tex> denominator) implements Tex {}

  record Root(List<Tex> radicand) implements Tex {}

  /** A 2×2 matrix, row by row. */
  record Matrix(List<List<Tex>> entries) implements Tex {}

  /** A space at which a line may break. A wide one separates two formulas of a display. */
  record Break(boolean isWide) implements Tex {}
}
