package org.markovwords.app.topics.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * What is asked about one crossing: the letter of an edge, or the signs of an edge or a triangle.
 *
 * @param first whether the crossing is the first of its segment
 */
record Question(Crossing crossing, boolean forLetter, boolean first, Parameters parameters) {
  private static final int MOST_TYPED = 9;

  /**
   * An answer that is offered.
   *
   * @param spoken its label in words
   * @param keys the keys that choose it, with spaces between them. The signs of an edge are typed
   *     one by one instead.
   */
  record Option(Formula label, String spoken, String keys, boolean right) {}

  /** The position in the order of questions. Each crossing has two: its letter, then its signs. */
  int number() {
    return 2 * crossing.index() + (forLetter ? 0 : 1);
  }

  /**
   * The options, of which one is right. All questions of a kind have the same ones, to give no
   * hint.
   */
  List<Option> options() {
    List<Option> options = new ArrayList<>();
    if (!(crossing instanceof Crossing.OfEdge edge)) {
      for (Sign sign : Sign.values()) {
        options.add(new Option(symbol(sign), Names.of(sign), keys(sign), sign == crossing.sign()));
      }
    } else if (forLetter) {
      for (Letter letter : Letter.values()) {
        String plain = String.valueOf(letter.generator().symbol());
        options.add(
            new Option(
                Formula.of(letter),
                letter.isInverted() ? plain + " inverse" : plain,
                letter.isInverted() ? letter.generator().name() : plain,
                letter == edge.letter()));
      }
    } else {
      Int count = parameters.k(edge.edge().generator());
      for (Sign sign : Sign.values()) {
        options.addAll(copiesOf(sign, count));
      }
      options.add(new Option(Formula.words("no sign"), "no sign", "0", count.signum() == 0));
    }
    return options;
  }

  /** One option for each different positive k, the least first. */
  private List<Option> copiesOf(Sign sign, Int rightCount) {
    Map<Int, Generator> byCount = new TreeMap<>();
    for (Generator direction : Generator.values()) {
      byCount.putIfAbsent(parameters.k(direction), direction);
    }
    byCount.remove(Int.ZERO);
    List<Option> options = new ArrayList<>();
    byCount.forEach(
        (count, direction) ->
            options.add(
                new Option(
                    Formulas.signs(sign, direction, parameters),
                    count.equals(Int.ONE)
                        ? Names.of(sign)
                        : Abridged.of(count, 7, 2) + " times " + Names.of(sign),
                    "",
                    sign == crossing.sign() && count.equals(rightCount))));
    return options;
  }

  private static Formula symbol(Sign sign) {
    return Formula.of(sign == Sign.MINUS ? "-" : "+");
  }

  static String keys(Sign sign) {
    return sign == Sign.MINUS ? "- − –" : "+ =";
  }

  /**
   * The answer after one more sign is typed, for a question about an edge's signs: the signs so far
   * if more are needed, and otherwise the index of an option. If the edge has over nine signs, one
   * keystroke stands for all.
   */
  Optional<String> afterTyping(Sign sign, int typed) {
    if (forLetter || !(crossing instanceof Crossing.OfEdge edge)) {
      return Optional.empty();
    }
    Int count = parameters.k(edge.edge().generator());
    boolean fits = sign == crossing.sign() && count.signum() > 0;
    if (fits
        && count.compareTo(Int.of(typed + 1)) > 0
        && count.compareTo(Int.of(MOST_TYPED)) <= 0) {
      return Optional.of((sign == Sign.MINUS ? "-" : "+").repeat(typed + 1));
    }
    List<Option> options = options();
    List<Option> chosen = copiesOf(sign, count);
    chosen.removeIf(option -> fits && !option.right());
    return chosen.stream().findFirst().map(option -> Integer.toString(options.indexOf(option)));
  }

  /**
   * The question's text. It gives coordinates, so that it can be answered without seeing the
   * figure.
   */
  String wording() {
    if (crossing instanceof Crossing.OfEdge edge) {
      return (forLetter ? "Which letter" : "Which signs")
          + " does the edge from "
          + corners(List.of(edge.edge().left(), edge.edge().right()), " to ")
          + " give?";
    }
    return "Which sign does the triangle "
        + corners(((Crossing.OfTriangle) crossing).vertices(), ", ")
        + " give?";
  }

  /**
   * Lists points by their coordinates, since any other order would hint at which side they are on.
   */
  private static String corners(List<Point> points, String separator) {
    List<Point> sorted = new ArrayList<>(points);
    sorted.sort((a, b) -> a.x() == b.x() ? a.y() - b.y() : a.x() - b.x());
    return Lists.join(separator, sorted, point -> "$(" + point.x() + ", " + point.y() + ")$");
  }

  /** The help shown after a wrong answer: the rule, applied to this crossing. */
  String rule() {
    if (!(crossing instanceof Crossing.OfEdge edge)) {
      return first
          ? "The first triangle is the exception to counting corners: it always gives $-$."
          : "The dots mark the corners on your left, and here there "
              + (crossing.sign() == Sign.MINUS ? "are two" : "is one")
              + ". Two give $-$, and one gives $+$.";
    }
    Generator direction = edge.edge().generator();
    if (!forLetter && parameters.k(direction).signum() == 0) {
      return "This edge is "
          + direction.direction()
          + ", and $k_"
          + parameters.sigma().labelOf(direction).number()
          + " = 0$, so it gives no sign.";
    }
    String facts =
        "This edge is "
            + direction.direction()
            + ", and its midpoint, the dot, is "
            + switch (edge.midpoint()) {
              case LEFT -> "on your left. ";
              case ON -> "exactly on the segment. ";
              case RIGHT -> "on your right. ";
            };
    return forLetter
        ? facts
            + "Horizontal gives $x$, diagonal $y$ and vertical $z$, inverted only if the midpoint"
            + " is on your right."
        : facts
            + "The number of its signs is $k_"
            + parameters.sigma().labelOf(direction).number()
            + " = "
            + Abridged.of(parameters.k(direction), 7, 2)
            + "$. A midpoint on your right gives $+$, and any other $-$.";
  }
}
