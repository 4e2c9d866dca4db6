package org.markovwords.app.panel;

import java.util.List;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Label;
import org.markovwords.support.Lists;

/** Parts of the names of exported files, in characters that every system and shell takes. */
public final class FileNames {
  /** The most characters of a number that go into a file name. A longer one is truncated. */
  private static final int LONGEST_NUMBER = 20;

  private static final int MOST_SLOPES = 4;

  private FileNames() {}

  /**
   * The file name suffix for some slopes, such as -2-3_3-4 for 2/3 and 3/4. A long list is
   * truncated.
   */
  public static String slopes(List<Slope> slopes) {
    List<Slope> first = slopes.subList(0, Math.min(slopes.size(), MOST_SLOPES));
    return "-"
        + Lists.join("_", first, slope -> slope.p() + "-" + slope.q())
        + (slopes.size() > MOST_SLOPES ? "_etc" : "");
  }

  /** The link's k, as in k1-2-0. */
  public static String k(Link link) {
    return "k"
        + Lists.join("-", List.of(Label.values()), label -> number(link.get(Keys.K).text(label)));
  }

  /** The link's k and σ, and a height, as in k1-2-0-sigma123-height20. */
  public static String upToHeight(Link link, int height) {
    return k(link) + "-sigma" + link.get(Keys.SIGMA) + "-height" + height;
  }

  /** A number as it was typed, with 1e12 for 10^12. */
  public static String number(String text) {
    String spelled =
        ("*" + text)
            .replace("*10^", "*1e")
            .substring(1)
            .replace("^", "pow")
            .replace("*", "x")
            .replace("+", "plus")
            .replace("-", "minus");
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < Math.min(spelled.length(), LONGEST_NUMBER); i++) {
      char c = spelled.charAt(i);
      name.append((c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') ? c : '_');
    }
    return spelled.length() > LONGEST_NUMBER ? name + "etc" : name.toString();
  }
}
