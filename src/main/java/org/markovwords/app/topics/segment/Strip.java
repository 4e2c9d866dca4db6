package org.markovwords.app.topics.segment;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.markovwords.app.html.PageNotation;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.Letter;
import org.markovwords.text.notation.Markup;

/**
 * A row of letters or signs, each linked to its crossing in the figure for highlighting. For a long
 * segment it shows excerpts: both ends, and the walk's current crossing.
 */
public final class Strip {
  private final Segment segment;
  private final OptionalInt reached;
  private boolean hasTabStop;

  /** A strip with no walk. */
  public Strip(Segment segment) {
    this(segment, OptionalInt.empty());
  }

  public Strip(Segment segment, OptionalInt reached) {
    this.segment = segment;
    this.reached = reached;
  }

  public Segment segment() {
    return segment;
  }

  /**
   * The parts to show: the whole segment up to {@code most} crossings, or else excerpts of {@code
   * each}.
   */
  List<Stretch> excerpts(int most, int each) {
    Stretch whole = segment.whole();
    if (whole.length() <= most) {
      return List.of(whole);
    }
    Stretch head = new Stretch(whole.from(), whole.from() + each);
    Stretch tail = new Stretch(whole.to() - each, whole.to());
    if (reached.isEmpty()) {
      return List.of(head, tail);
    }
    Stretch middle = Stretch.at(reached.getAsInt()).widened(each / 2);
    // A part that nearly meets another joins it, so that no run of signs is shown twice.
    if (middle.from() < head.to() + each) {
      return List.of(new Stretch(head.from(), Math.max(head.to(), middle.to())), tail);
    } else if (middle.to() > tail.from() - each) {
      return List.of(head, new Stretch(Math.min(tail.from(), middle.from()), tail.to()));
    }
    return List.of(head, middle, tail);
  }

  /**
   * Starts the wrapper for a run of items. The caller adds the items and their brace, and ends it.
   */
  public Markup block(Stretch stretch) {
    return new Markup()
        .start(
            "span", stretch.from() > reached.orElse(Integer.MAX_VALUE) ? "block ahead" : "block");
  }

  /** Starts an item. Only the first is a tab stop, and the arrow keys reach the others. */
  public Markup item(String className, Stretch stretch) {
    int now = reached.orElse(Integer.MAX_VALUE);
    String state = stretch.contains(now) ? " now" : stretch.from() > now ? " ahead" : "";
    Markup html =
        new Markup()
            .start("span", className + state)
            .standsFor(stretch)
            .with("tabindex", hasTabStop ? -1 : 0);
    hasTabStop = true;
    return html;
  }

  public Markup letter(Crossing.OfEdge crossing, String className) {
    Letter letter = crossing.letter();
    return PageNotation.letter(
        letter,
        item("letter " + letter.generator().symbol() + className, Stretch.at(crossing.index())));
  }

  /** The letters of a stretch. */
  public Markup letters(Stretch stretch) {
    Markup html = new Markup();
    for (Crossing crossing : segment.crossings(stretch)) {
      if (crossing instanceof Crossing.OfEdge edge) {
        html.add(letter(edge, edge.index() == segment.centre() ? " centre" : ""));
      }
    }
    return html;
  }

  /** Puts the parts together, with dots between them. */
  public static Markup join(
      List<Stretch> parts, String className, String dots, Function<Stretch, Markup> writer) {
    Markup html =
        new Markup()
            .start("span", "strip " + className)
            .with("translate", "no")
            .with("data-roving", "");
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        html.start("span", "dots").text(dots).end();
      }
      html.add(writer.apply(parts.get(i)));
    }
    return html.end();
  }
}
