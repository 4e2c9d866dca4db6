package org.markovwords.app.topics.paper;

import java.util.List;
import java.util.stream.Stream;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.panel.Section;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.checks.ChecksTopic;
import org.markovwords.app.topics.fence.FenceFigures;
import org.markovwords.math.checks.Check;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Query;
import org.markovwords.text.notation.Markup;

/** The Paper view: one section for each result, with its claim, its tick and its instance. */
public final class PaperTopic {
  private static final List<Key<?>> DRAWN =
      Keys.join(Keys.QUERY, InternalKeys.WIDTH, InternalKeys.PRINTED, Keys.EMBED);

  public static final Topic TOPIC =
      new Topic(
          Stream.of(Check.values()).map(PaperTopic::section).toList(),
          List.of(NeighboursPanel.EXPORTER));

  private PaperTopic() {}

  private static Section section(Check result) {
    String name = "paper-" + result.key();
    Panel instance =
        new Panel(
            name,
            Priority.DEBOUNCED,
            Instances.OF_SLOPE_ALONE.contains(result) ? Cost.NONE : Cost.EXAMPLE,
            keys(result),
            (link, calculator) -> instance(result, link, calculator));
    return new Section(
        name,
        result.source(),
        View.PAPER,
        true,
        List.of(instance, ChecksTopic.tick(result)),
        (section, region) ->
            region == Section.Region.CHAPTERS ? PaperLayout.of(result, section) : new Markup());
  }

  private static List<Key<?>> keys(Check result) {
    return switch (result) {
      case NEIGHBOURS -> Keys.join(DRAWN, NeighboursPanel.PLACE);
      case ORDER_IDEALS -> FenceFigures.KEYS;
      case DECOMPOSITION, COHN_SUBSTITUTION, COMPLETED_WORD -> DRAWN;
      default -> Keys.QUERY;
    };
  }

  private static Markup instance(Check result, Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    if (result == Check.NEIGHBOURS && slope.equals(Slope.ONE)) {
      return NeighboursPanel.render(link, calculator);
    } else if (!result.appliesTo(slope)) {
      return inapplicable(result, slope);
    }
    return Instances.of(result, link, calculator);
  }

  /** Says why a result does not apply, and offers a slope where it does. */
  private static Markup inapplicable(Check result, Slope slope) {
    String reason;
    if (result == Check.SINGLE_LETTERS) {
      reason = "This is about 0/1, 1/1 and 1/0 alone, whose words have one letter.";
    } else if (slope.isBoundary()) {
      reason =
          "This needs $0 < t < ∞$. The slope "
              + slope
              + " crosses no edge, and is the middle of no Farey triple.";
    } else if (result == Check.HEIGHT) {
      reason =
          "The paper states this for the fractional part of the height, which needs $s ≠ 1/0$. At a"
              + " whole number $t$ the height is $a + 1$, with no fractional part.";
    } else if (result == Check.CANCELLATION || result == Check.RECURSION) {
      reason = "The slope 1/1 is the root, which is given and not made by a turn.";
    } else {
      reason =
          "At 1/1 the word is $y$ and the Cohn word is $q$, so there is nothing to cut. See Remark"
              + " 4.9.";
    }
    Slope offered = result == Check.SINGLE_LETTERS ? Slope.ONE : Query.PAPER.slope();
    return new Markup()
        .start("p", "absent")
        .add(Typeset.prose(reason + " "))
        .add(Controls.trySlope(offered))
        .end();
  }
}
