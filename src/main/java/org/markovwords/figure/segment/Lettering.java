package org.markovwords.figure.segment;

import java.util.stream.Stream;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * Which kinds of label fit at a scale, and their font size. The choice is the same all along the
 * segment, so that labels do not flicker during a pan.
 *
 * @param complete whether every kind of label that the reader chose fits
 */
public record Lettering(
    boolean letters, boolean signs, boolean cohnLetters, double size, boolean complete) {
  /**
   * The smallest font size on screen, which is used only if the reader insists on the upright
   * lattice.
   */
  private static final double SMALLEST = 9.5;

  private static final double LARGEST = 19;

  /**
   * At large scales, as on a projector, the font may exceed LARGEST: it is a tenth of a lattice
   * unit, up to this size.
   */
  private static final double LARGEST_WHEN_HUGE = 25;

  private static final double UNIT_FOR_COHN_LETTERS = 1.6;

  /** Letters alone grow past the legible size only while a unit has this many ems, to keep air. */
  private static final double ROOMY_UNIT_FOR_LETTERS = 4.6;

  /**
   * A slope with 1 &lt; p &lt; q and q at most this passes no midpoint or corner closely. Its
   * upright lattice needs so many ems less to a unit, down to a least number, which lets 2/5 and
   * 3/5 stand upright on a phone.
   */
  private static final int SHORT_SLOPE = 5;

  private static final double SPARE_AT_SHORT_SLOPES = 0.8;
  private static final double LEAST_AT_SHORT_SLOPES = 4.95;

  /** The same for the signs alone, up to this p + q. It lets 5/3 stand upright on a projector. */
  private static final int SHORT_FOR_SIGNS = 8;

  private static final double SPARE_FOR_SIGNS = 0.2;

  static Lettering of(Content content, double unit, Room.Medium medium) {
    boolean letters = content.has(Layer.LETTERS);
    boolean signs = content.has(Layer.SIGNS);
    boolean cohn = content.has(Layer.COHN);
    double least = medium == Room.Medium.PAPER ? Scene.LEGIBLE : SMALLEST;
    double largest = Math.max(LARGEST, Math.min(LARGEST_WHEN_HUGE, unit / 10));
    boolean squeezed = signs && unit >= Scene.LEGIBLE * tightestUprightUnit(content);
    double withAll = Math.max(unit / unitInEms(content, signs), squeezed ? Scene.LEGIBLE : 0);
    if (letters && !signs && medium != Room.Medium.BOARD) {
      largest = Math.max(Scene.LEGIBLE, Math.min(largest, unit / ROOMY_UNIT_FOR_LETTERS));
    }
    if (!letters && !signs && !cohn) {
      return new Lettering(false, false, false, Scene.LEGIBLE, true);
    } else if (withAll >= least) {
      return new Lettering(letters, signs, cohn, Math.min(largest, withAll), true);
    }
    double withoutSigns = unit / unitInEms(content, false);
    return withoutSigns >= least
        ? new Lettering(letters, false, cohn, Math.min(largest, withoutSigns), false)
        : new Lettering(false, false, false, least, false);
  }

  /** Like {@link #unitInEms} with the signs, for the upright lattice of this one slope. */
  static double tightestUprightUnit(Content content) {
    Slope slope = content.segment().slope();
    double ems = unitInEms(content, true);
    boolean counted =
        Stream.of(Generator.values())
            .map(edge -> Formulas.signs(Sign.PLUS, edge, content.parameters()))
            .anyMatch(Lettering::hasCount);
    if (content.has(Layer.COHN) || counted) {
      return ems;
    } else if (!content.has(Layer.LETTERS)) {
      return slope.pPlusQ() <= SHORT_FOR_SIGNS ? ems - SPARE_FOR_SIGNS : ems;
    }
    boolean roomy = 1 < slope.p() && slope.p() < slope.q() && slope.q() <= SHORT_SLOPE;
    return roomy ? Math.max(LEAST_AT_SHORT_SLOPES, ems - SPARE_AT_SHORT_SLOPES) : ems;
  }

  /** A sign with its count as a subscript is higher than a row of signs. */
  private static boolean hasCount(Formula signs) {
    return signs.spans().size() > 1;
  }

  /** All the chosen labels, at a size. */
  static Lettering complete(Content content, double size) {
    return new Lettering(
        content.has(Layer.LETTERS), content.has(Layer.SIGNS), content.has(Layer.COHN), size, true);
  }

  public boolean isLegible() {
    return complete && size >= Scene.LEGIBLE;
  }

  /**
   * The least length of a lattice unit, in ems, at which {@link CrossingLabels} keeps labels apart
   * at every slope and rotation. The constants were found by experiment, and LegibilityTest checks
   * them.
   */
  static double unitInEms(Content content, boolean withSigns) {
    boolean letters = content.has(Layer.LETTERS);
    boolean cohn = content.has(Layer.COHN);
    if (!withSigns) {
      return letters ? (cohn ? 4.6 : 3.8) : UNIT_FOR_COHN_LETTERS;
    }
    double ems = 0;
    for (Generator generator : Generator.values()) {
      Formula signs = Formulas.signs(Sign.PLUS, generator, content.parameters());
      double height = hasCount(signs) ? 0.6 : 0;
      ems = Math.max(ems, 4.2 + Math.max(1.2, Mark.Text.width(signs, 1)) + height);
    }
    return ems + (letters ? 0 : -0.9) + (cohn ? 1.2 : 0);
  }
}
