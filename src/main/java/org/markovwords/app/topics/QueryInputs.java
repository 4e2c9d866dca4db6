package org.markovwords.app.topics;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Input;
import org.markovwords.math.markov.Label;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.SlopeReader;

/** The fields for t, k₁, k₂, k₃ and σ. */
public final class QueryInputs {
  public static final Input SLOPE =
      new Input(
          "slope",
          Keys.SLOPE,
          (text, link) -> readSlope(text),
          link -> link.get(Keys.SLOPE).toString(),
          link -> true);

  public static final Input SIGMA = Input.of(Keys.SIGMA, link -> true);

  static final List<Input> ALL =
      List.of(
          SLOPE,
          coefficient(Label.FIRST),
          coefficient(Label.SECOND),
          coefficient(Label.THIRD),
          SIGMA);

  /** How many characters at each end of a long k a sentence names. */
  private static final int ENDS_NAMED = 10;

  private QueryInputs() {}

  /** Names those of t, k and σ that a link has, as in "k = (1, 2, 0), σ = 123". */
  public static String describe(Link link) {
    List<String> parts = new ArrayList<>();
    if (link.has(Keys.SLOPE)) {
      parts.add("t = " + link.get(Keys.SLOPE));
    }
    if (link.has(Keys.K)) {
      parts.add(
          "k = ("
              + Lists.join(
                  ", ", List.of(Label.values()), label -> abridged(link.get(Keys.K).text(label)))
              + ")");
    }
    if (link.has(Keys.SIGMA)) {
      parts.add("σ = " + link.get(Keys.SIGMA));
    }
    return String.join(", ", parts);
  }

  private static String abridged(String text) {
    return text.length() <= 2 * ENDS_NAMED + 1
        ? text
        : text.substring(0, ENDS_NAMED) + "…" + text.substring(text.length() - ENDS_NAMED);
  }

  private static Input.Parsed readSlope(String text) {
    SlopeReader.Reading reading = SlopeReader.readWithRemark(text);
    return new Input.Parsed(Link.of(Keys.SLOPE, reading.slope()), reading.remark(), false);
  }

  /** The id of a coefficient's field. */
  static String id(Label label) {
    return "k" + label.number();
  }

  private static Input coefficient(Label label) {
    return new Input(
        id(label),
        Keys.K,
        (text, link) -> readCoefficient(text, label, link),
        link -> link.get(Keys.K).text(label),
        link -> true);
  }

  private static Input.Parsed readCoefficient(String text, Label label, Link link) {
    if (!Coefficients.isList(text)) {
      return new Input.Parsed(
          Link.of(Keys.K, link.get(Keys.K).with(label, Coefficients.readOne(text, label))));
    }
    Coefficients k = Coefficients.read(text);
    String remark =
        readsAsOneNumber(text, label)
            ? Strings.quote(text)
                + " is read as k₁ = "
                + k.text(Label.FIRST)
                + ", k₂ = "
                + k.text(Label.SECOND)
                + ", k₃ = "
                + k.text(Label.THIRD)
                + ". For one number, leave out the separators."
            : "";
    return new Input.Parsed(Link.of(Keys.K, k), remark, true);
  }

  /** Whether a list is also one number with its thousands marked, as 1,234,567 is. */
  private static boolean readsAsOneNumber(String text, Label label) {
    try {
      Coefficients.readOne(text, label);
      return true;
    } catch (Refusal onlyAList) {
      return false;
    }
  }
}
