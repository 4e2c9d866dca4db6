package org.markovwords.app.topics.checks;

import java.util.List;
import org.markovwords.app.html.PageNotation;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.checks.SignedWord;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Query;
import org.markovwords.math.words.Letter;
import org.markovwords.support.Counts;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formulas;

/**
 * Compares the results that stand within a sentence or a heading, and not on a line of their own.
 */
final class Sentences {
  /** A longer coefficient of the equation is written as its name. */
  private static final int MOST_DIGITS = 12;

  private Sentences() {}

  static boolean isEquation(Element panel, Routes routes) {
    String left = "x2+y2+z2";
    for (int i = 0; i < 3; i++) {
      Int k = routes.query().equation().coefficients().get(i);
      if (k.signum() > 0) {
        String product = "xyzxy".substring(i + 1, i + 3);
        left += "+" + (k.equals(Int.ONE) ? "" : coefficient(k, "k" + (i + 1))) + product;
      }
    }
    return panel.text().equals(left + "=" + coefficient(routes.totalOfRoot(), "K") + "xyz");
  }

  private static String coefficient(Int value, String name) {
    return Formulas.valueOr(value, name, MOST_DIGITS).toString();
  }

  static boolean isQuery(Element panel, Query query) {
    String k = Lines.text(PageNotation.INSTANCE.integers(query.equation().coefficients()));
    return panel
        .text()
        .equals("t=" + query.slope() + ",k=" + k + ",σ=" + query.parameters().sigma());
  }

  /** Whether the legend gives each letter the k of its label in the root of the GM tree. */
  static boolean isLegend(Element panel, Parameters parameters) {
    List<GmNumber> root = new GmTree(parameters).root().toList();
    boolean agrees = true;
    for (int i = 0; i < 3; i++) {
      Label label = root.get(i).label();
      String k = Abridged.of(parameters.equation().k(label), 7, 2).toString();
      agrees &= says(panel, "xyz".charAt(i) + ", with k" + label.number() + "=" + k + " sign");
    }
    return agrees;
  }

  /**
   * Whether a walk names the place, the letter and the signs of the crossing that it has reached.
   */
  static boolean isStep(Element panel, SignedWord signed, int index) {
    Spelled spelled = new Spelled(signed);
    String place = Counts.grouped(index - signed.whole().from() + 1);
    String letter = signed.isEdge(index) ? spelled.letter(index) + " and " : "";
    String signs = spelled.signs(index).isEmpty() ? "no sign" : spelled.signs(index) + ".";
    return says(panel, "Crossing " + place + " of " + Counts.grouped(signed.whole().length()) + ".")
        && says(panel, "gives " + letter + signs)
        && (!signed.isEdge(index) || says(panel, midpoint(signed, index)));
  }

  /** Only the middle edge of L_t has its midpoint on the segment. */
  private static String midpoint(SignedWord signed, int edge) {
    Letter letter = signed.letter(edge);
    boolean on = !signed.shifted() && edge == signed.indexOfLetter(signed.word().length() / 2);
    String side = letter.isInverted() ? "to the right" : on ? "exactly on" : "to the left";
    return letter.generator().direction() + " edge is " + side;
  }

  /** Whether the count beside the buttons that step through the order ideals, if any, is N. */
  static boolean countsIdeals(Element panel, Int ideals) {
    for (Element rank : panel.find(element -> element.attribute("id").equals("ideal-rank"))) {
      if (!rank.text().endsWith("of" + Counts.grouped(ideals.approximately()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean says(Element panel, String phrase) {
    return panel.text().contains(Element.compact(phrase));
  }
}
