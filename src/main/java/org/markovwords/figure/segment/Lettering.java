package org.markovwords.figure.segment;

import java.util.Set;
import org.markovwords.figure.scene.Mark;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.Formulas;

/**
 * Which labels have room at a magnification, and their size. It is the same all along the segment,
 * so that labels do not come and go as one pans.
 *
 * @param complete whether all that the layers ask for has room
 */
public record Lettering(
    boolean letters, boolean signs, boolean cohnLetters, double size, boolean complete) {
  private static final double SMALLEST = 9.5;
  private static final double LARGEST = 19;

  /** How many label sizes a lattice unit must span for letters alone, and with signs. */
  private static final double ROOM_FOR_LETTERS = 3.3;

  private static final double ROOM_FOR_SIGNS = 3.4;

  public static Lettering of(Viewport view, Parameters parameters, Set<Layer> layers) {
    boolean letters = layers.contains(Layer.LETTERS);
    boolean signs = layers.contains(Layer.SIGNS);
    boolean cohn = layers.contains(Layer.COHN);
    double extra =
        (layers.contains(Layer.MIDPOINTS) ? 1.2 : 0) + (cohn && (letters || signs) ? 1.3 : 0);
    double withSigns =
        view.unit() / (ROOM_FOR_SIGNS + (letters ? 0.8 : 0) + extra + widestSigns(parameters));
    if (signs && withSigns >= SMALLEST) {
      return new Lettering(letters, true, cohn, Math.min(LARGEST, withSigns), true);
    }
    double without = view.unit() / (letters ? ROOM_FOR_LETTERS + extra : 1.2);
    if (without >= SMALLEST) {
      return new Lettering(letters, false, cohn, Math.min(LARGEST, without), !signs);
    }
    return new Lettering(false, false, false, SMALLEST, !(letters || signs || cohn));
  }

  /** In label sizes. */
  private static double widestSigns(Parameters parameters) {
    double widest = 1;
    for (Generator generator : Generator.values()) {
      widest =
          Math.max(widest, Mark.Text.width(Formulas.signs(Sign.PLUS, generator, parameters), 1));
    }
    return widest;
  }
}
