package org.markovwords.app.topics.checks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Task;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.text.notation.Formula;

/** Wrong versions of what the page shows. */
final class Corruption {
  private static final Pattern TOKEN = Pattern.compile("<(/?)([^>]*)>|([^<]+)");

  /**
   * The start tags of what holds no result: controls, explanations and figures. A line of
   * mathematics or a sign under the fence counts even within these.
   */
  private static final Pattern NO_RESULT =
      Pattern.compile(
          "(button|svg) .*|p class=\"(note|absent)\\b.*|span"
              + " class=\"range\".*|.*id=\"ideal-rank\".*");

  /**
   * The panels whose sentences mix results with fixed symbols. They are changed phrase by phrase.
   */
  private static final Set<String> PROSE = Set.of("legend", "walk");

  private static final Answer NOTHING = Answer.of(Answer.Status.REFUSED, "");

  /** A task that has its answer already. */
  private record Fixed(String id, Answer answer) implements Task {
    @Override
    public List<Key<?>> keys() {
      return List.of(Keys.K);
    }

    @Override
    public Cost cost() {
      return Cost.NONE;
    }

    @Override
    public Answer answer(Link request, Calculator calculator) {
      return answer;
    }
  }

  private Corruption() {}

  /** A page that shows one panel. */
  static Display ofPanel(String panel, Answer answer) {
    return new Display(
        id -> new Fixed(id, id.equals(panel) ? answer : NOTHING), ofFigure(List.of()).figure());
  }

  /** A page that shows only a lattice figure. */
  static Display ofFigure(List<Mark> marks) {
    return new Display(
        id -> new Fixed(id, NOTHING), (link, calculator) -> new Scene(0, 0, "", marks));
  }

  /** The text with another digit, letter or sign at an offset, if it has one there. */
  static String changed(String text, int offset) {
    int at = "0123456789xyzpqrLR+−".indexOf(text.charAt(offset));
    return at < 0
        ? text
        : text.substring(0, offset)
            + "1234567891yzxqrpRL−+".charAt(at)
            + text.substring(offset + 1);
  }

  /** The offsets of the digits, letters and signs that stand in results. */
  static List<Integer> resultCharacters(String panel, String markup) {
    List<Integer> offsets = new ArrayList<>();
    Deque<Boolean> inResult = new ArrayDeque<>(List.of(!PROSE.contains(panel)));
    for (Matcher token = TOKEN.matcher(markup); token.find(); ) {
      String text = token.group(3);
      if (text != null) {
        for (int i = 0; inResult.element() && i < text.length(); i++) {
          if (!changed(text, i).equals(text)) {
            offsets.add(token.start() + i);
          }
        }
      } else if (!token.group(1).isEmpty()) {
        inResult.pop();
      } else if (!token.group(2).endsWith("/")) {
        inResult.push(holdsResults(token.group(2), inResult.element()));
      }
    }
    return offsets;
  }

  private static boolean holdsResults(String tag, boolean inResult) {
    return tag.contains("class=\"math")
        || (tag.contains("data-signs") && !tag.contains("role="))
        || (inResult && !NO_RESULT.matcher(tag).matches());
  }

  /**
   * One copy of the marks for each text but the names of points and parts, with that text wrong.
   */
  static List<List<Mark>> eachLabelChanged(List<Mark> marks) {
    List<List<Mark>> copies = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      for (Mark wrong : wrongVersions(marks.get(i))) {
        List<Mark> copy = new ArrayList<>(marks);
        copy.set(i, wrong);
        copies.add(copy);
      }
    }
    return copies;
  }

  private static List<? extends Mark> wrongVersions(Mark mark) {
    if (mark instanceof Mark.Kind kind && !kind.name().equals("name")) {
      return eachLabelChanged(kind.marks()).stream()
          .map(marks -> new Mark.Kind(kind.name(), marks))
          .toList();
    } else if (mark instanceof Mark.Group group) {
      return eachLabelChanged(group.marks()).stream()
          .map(marks -> new Mark.Group(group.meaning(), marks))
          .toList();
    } else if (mark instanceof Mark.Text text) {
      Formula wrong = Formula.words(changed(text.formula().toString(), 0));
      return List.of(new Mark.Text(text.centre(), wrong, text.size(), text.colour()));
    }
    return List.of();
  }
}
