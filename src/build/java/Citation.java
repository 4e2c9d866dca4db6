import java.util.Locale;
import org.markovwords.app.html.References;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.ReadingLayout;
import org.markovwords.app.topics.guide.GuideStep;
import org.markovwords.math.checks.Check;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/**
 * A step of the guide or a result of the paper, as a text cites it.
 *
 * @param name its kind and number, such as "step 6" or "Theorem 2.9"
 */
record Citation(String name, Link opening) {
  /** The step or result whose text is in a file, given by its path below webapp/text. */
  static Citation of(String file) {
    for (GuideStep step : GuideStep.values()) {
      if (file.equals(ReadingLayout.fileOf(View.GUIDE, Names.of(step)))) {
        return new Citation(
            "step " + step.number(), Link.of(Keys.VIEW, View.GUIDE).with(Keys.AT, Names.of(step)));
      }
    }
    for (Check result : Check.values()) {
      if (file.equals(ReadingLayout.fileOf(View.PAPER, Names.of(result)))) {
        return new Citation(result.source(), References.opening(result));
      }
    }
    throw new IllegalArgumentException("no step or result is in " + file);
  }

  /**
   * The HTML link to the step or result. The author writes only its kind, such as "Step" or
   * "Theorem", and the number is added here.
   */
  Markup link(String kind) {
    if (!name.toLowerCase(Locale.ROOT).startsWith(kind.toLowerCase(Locale.ROOT) + " ")) {
      throw new IllegalArgumentException("“" + kind + "” links to " + name);
    }
    return References.start(opening).text(kind + name.substring(kind.length())).end();
  }
}
