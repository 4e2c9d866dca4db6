package org.markovwords.app.topics.sheet;

import java.util.List;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.FileNames;
import org.markovwords.app.panel.Topic;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Parameters;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Latex;
import org.markovwords.text.reading.SlopeReader;

/** The export of a problem sheet and of its solutions, and the limits of a sheet. */
public final class SheetTopic {
  /** The slopes of the problems, in their order. With none, there is one problem, on t. */
  public static final Key<List<Slope>> SLOPES =
      Key.of(
          "slopes",
          List.of(),
          SheetTopic::read,
          slopes -> Lists.join(",", slopes, Slope::toString));

  public static final Exporter SHEET = exporter("sheet", "Problem sheet", false);
  public static final Exporter SOLUTIONS = exporter("solutions", "Solutions", true);
  public static final Topic TOPIC = new Topic(List.of(), List.of(SHEET, SOLUTIONS));

  private static final int MOST_SLOPES = 30;
  private static final int MOST_P_PLUS_Q = 40;
  private static final int LARGEST_K = 1_000_000;

  private SheetTopic() {}

  private static List<Slope> read(String text) {
    List<Slope> slopes = SlopeReader.readList(text);
    if (slopes.size() > MOST_SLOPES) {
      throw new Refusal(
          "A sheet has a limit of "
              + MOST_SLOPES
              + " slopes, and these are "
              + slopes.size()
              + ".");
    }
    return slopes;
  }

  private static Exporter exporter(String name, String title, boolean solved) {
    return new Exporter(
        name,
        link -> new Exporter.Naming(title, name + FileNames.slopes(slopes(link)), false),
        Cost.NONE,
        Keys.join(Keys.QUERY, SLOPES),
        List.of(
            new Exporter.Offer(
                Format.LATEX, true, (link, calculator) -> write(link, calculator, solved))));
  }

  private static List<Slope> slopes(Link link) {
    return link.get(SLOPES).isEmpty() ? List.of(link.get(Keys.SLOPE)) : link.get(SLOPES);
  }

  private static Answer write(Link link, Calculator calculator, boolean solved) {
    List<Slope> slopes = slopes(link);
    slopes.forEach(SheetTopic::requireWorkable);
    Parameters parameters = calculator.parameters(link);
    for (Int k : parameters.equation().coefficients()) {
      if (k.compareTo(Int.of(LARGEST_K)) > 0) {
        throw new Refusal(
            "A sheet is worked by hand, so each k has a limit of "
                + Counts.grouped(LARGEST_K)
                + ".");
      }
    }
    Sheet sheet = new Sheet(parameters, solved, link.get(InternalKeys.BLACK_AND_WHITE));
    return Answer.of(Latex.comment(link.get(InternalKeys.ADDRESS)) + sheet.document(slopes));
  }

  private static void requireWorkable(Slope slope) {
    if (slope.isBoundary()) {
      throw new Refusal("The slope " + slope + " crosses nothing, so there is nothing to ask.");
    } else if (slope.pPlusQ() > MOST_P_PLUS_Q) {
      throw new Refusal(
          "The slope " + slope + " is beyond the limit of a sheet, p + q = " + MOST_P_PLUS_Q + ".");
    }
  }
}
