package org.markovwords.app.topics.lecture;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.SignString;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Formulas;

/**
 * A line of text read off consecutive crossings of a segment: their letters, their signs, or their
 * signs grouped into runs.
 *
 * @param groups the runs, or else one group for each item
 */
record Reading(List<Group> groups) {
  /** The space beside an item and beside a run, in ems. */
  private static final double AROUND_ITEM = 0.16;

  private static final double AROUND_RUN = 0.2;

  /** The width of TeX's narrowest underbrace, in ems. */
  private static final double LEAST_BRACE = 1.8;

  /** The letter or the signs of the crossing with this index. */
  record Item(int index, Formula formula) {}

  /**
   * Items that stay on one line. {@code length} is the label under a run of signs, and "" for any
   * other group.
   */
  record Group(List<Item> items, String length) {
    double width() {
      double width = 0;
      for (Item item : items) {
        width += Mark.Text.width(item.formula(), 1) + AROUND_ITEM;
      }
      return length.isEmpty()
          ? width
          : Math.max(width, Math.max(LEAST_BRACE, Typeface.width(length, false))) + AROUND_RUN;
    }
  }

  /** What is read from the crossings. */
  enum Kind {
    LETTERS,
    SIGNS,
    RUNS
  }

  /**
   * The reading of a stretch of crossings. A run is never cut, so the first and the last may extend
   * beyond the stretch.
   */
  static Reading of(Kind kind, Content content, Stretch stretch) {
    List<Group> groups = new ArrayList<>();
    if (kind == Kind.RUNS) {
      for (var run : new SignString(content.segment(), content.parameters()).blocks(stretch)) {
        groups.add(new Group(items(kind, content, run.stretch()), Storyboard.term(run.length())));
      }
    } else {
      items(kind, content, stretch).forEach(item -> groups.add(new Group(List.of(item), "")));
    }
    return new Reading(groups);
  }

  private static List<Item> items(Kind kind, Content content, Stretch stretch) {
    List<Item> items = new ArrayList<>();
    for (Crossing crossing : content.segment().crossings(stretch)) {
      if (kind != Kind.LETTERS) {
        items.add(new Item(crossing.index(), Formulas.signs(crossing, content.parameters())));
      } else if (crossing instanceof Crossing.OfEdge edge) {
        items.add(new Item(edge.index(), Formula.of(edge.letter())));
      }
    }
    items.removeIf(item -> item.formula().isEmpty());
    return items;
  }

  /** The width in ems, near enough to decide whether it fits. */
  double width() {
    return groups.stream().mapToDouble(Group::width).sum();
  }

  /**
   * Breaks the groups into the fewest lines of at most this width in ems, and balances their
   * lengths.
   */
  List<Reading> lines(double width) {
    int count = filled(width).size();
    double even = width() / count;
    while (filled(even).size() > count) {
      even += 1;
    }
    return filled(Math.min(even, width));
  }

  private List<Reading> filled(double width) {
    List<Reading> lines = new ArrayList<>();
    int from = 0;
    double used = 0;
    for (int i = 0; i < groups.size(); i++) {
      if (i > from && used + groups.get(i).width() > width) {
        lines.add(new Reading(groups.subList(from, i)));
        from = i;
        used = 0;
      }
      used += groups.get(i).width();
    }
    lines.add(new Reading(groups.subList(from, groups.size())));
    return lines;
  }
}
