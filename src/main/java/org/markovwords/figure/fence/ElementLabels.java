package org.markovwords.figure.fence;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;

/**
 * The labels 1, 2, … of a fence's elements, and the width of the widest. Long ones show their last
 * digits.
 */
record ElementLabels(List<Formula> formulas, double width) {
  static ElementLabels of(HasseDiagram diagram) {
    List<Formula> formulas = new ArrayList<>();
    double width = 0;
    for (HasseDiagram.Element element : diagram.elements()) {
      Abridged digits = Abridged.of(element.label(), 4, 2);
      // Three full stops are narrower than an ellipsis, in TeX above all.
      Formula formula =
          digits.isWhole() ? Formula.of(digits.head()) : Formula.words("...".concat(digits.tail()));
      formulas.add(formula);
      width = Math.max(width, Mark.Text.width(formula, Scene.LEGIBLE));
    }
    return new ElementLabels(formulas, width);
  }

  Mark at(int place, Vec centre, Colour colour) {
    return new Mark.Text(centre.plus(0, 0.8), formulas.get(place), Scene.LEGIBLE, colour);
  }

  /** The note on what a figure omits. {@code standIn} explains how it draws a shortened chain. */
  static String leftOut(HasseDiagram diagram, String standIn) {
    boolean gaps = false;
    for (HasseDiagram.Element element : diagram.elements()) {
      gaps |= element.afterGap();
    }
    Int last = diagram.elements().get(diagram.elements().size() - 1).label();
    return ((diagram.cutShort()
                ? "Only the start is drawn, up to number "
                    + Abridged.of(last, 12, 4).toString()
                    + ". "
                : "")
            + (gaps ? standIn : ""))
        .trim();
  }
}
