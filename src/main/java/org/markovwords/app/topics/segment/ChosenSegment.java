package org.markovwords.app.topics.segment;

import java.util.Optional;
import java.util.OptionalInt;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.segment.Arrangement;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Omissions;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.Room;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.figure.segment.Zoom;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Parameters;
import org.markovwords.support.Refusal;

/**
 * Reads from a link which segment to draw and how. A crossing is an edge or a triangle that the
 * segment passes through, and the walk reveals them one at a time.
 */
public final class ChosenSegment {
  /** A printed ribbon may be laid out this much wider and scaled down, if it is then whole. */
  private static final double MOST_REDUCTION = 1.2;

  private ChosenSegment() {}

  /** The segment that the link chooses, for a slope in (0, ∞). */
  public static Segment segment(Link link) {
    return new Segment(requireInterior(link, "segment"), link.get(SegmentTopic.SHIFTED));
  }

  /** The link's slope, or a refusal at 0/1 and 1/0 that says they have no {@code what}. */
  public static Slope requireInterior(Link link, String what) {
    Slope slope = link.get(Keys.SLOPE);
    if (slope.isBoundary()) {
      throw new Refusal(
          "The slope "
              + slope
              + " runs along a lattice line and crosses nothing, so it has no "
              + what
              + ".");
    }
    return slope;
  }

  /** The index of the last crossing revealed, or empty if no walk is under way. */
  public static OptionalInt reached(Link link) {
    int step = link.get(SegmentTopic.STEP);
    if (step <= 0 || link.get(Keys.SLOPE).isBoundary()) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(indexOf(step, link));
  }

  /** The index of a crossing that a link counts from 1, or of the last if there are fewer. */
  private static int indexOf(int number, Link link) {
    Stretch whole = segment(link).whole();
    return whole.from() + Math.min(number, whole.length()) - 1;
  }

  /** The layout that the reader chose. Only the upright lattice zooms, so a zoom implies it. */
  static Arrangement arrangement(Link link) {
    Arrangement chosen = link.get(SegmentTopic.LAYOUT);
    boolean zoomed = link.get(SegmentTopic.ZOOM).isPresent();
    return chosen == Arrangement.AUTO && zoomed ? Arrangement.UPRIGHT : chosen;
  }

  /** The layout of the figure on screen, at the width that the link gives. */
  public static Layout layout(Link link, Parameters parameters) {
    Content content = content(link, parameters);
    int width = link.get(InternalKeys.WIDTH);
    if (!link.get(Keys.EMBED)) {
      return scrolled(
          forMedium(arrangement(link).layOut(content, Room.onPage(width)), link),
          link,
          Room.onPage(width));
    }
    return layout(
        link, content, link.get(Keys.EDIT) ? Room.steady(width) : Room.locked(content, width));
  }

  private static Layout layout(Link link, Content content, Room room) {
    return scrolled(arrangement(link).layOut(content, room), link, room);
  }

  /**
   * On paper nobody can scroll, so a ribbon that would do so takes as many rows as a page holds.
   */
  static Layout forMedium(Layout onScreen, Link link) {
    if (!link.get(InternalKeys.PRINTED)
        || !(onScreen instanceof Ribbon ribbon)
        || ribbon.isWhole()) {
      return onScreen;
    }
    Ribbon page = Ribbon.of(ribbon.content(), Room.onPaper(ribbon.width()));
    Ribbon reduced = Ribbon.of(ribbon.content(), Room.onPaper(MOST_REDUCTION * ribbon.width()));
    return reduced.isWhole() && !page.isWhole() ? reduced : page;
  }

  /** A layout moved or zoomed to the part that the link chooses. */
  private static Layout scrolled(Layout layout, Link link, Room room) {
    if (layout instanceof Ribbon ribbon) {
      int from = link.get(SegmentTopic.FROM);
      return from > 0
          ? ribbon.startingAt(indexOf(from, link))
          : ribbon.reaching(reached(link).orElse(0));
    }
    Optional<Zoom> zoom = link.get(SegmentTopic.ZOOM);
    return zoom.isPresent() ? Viewport.zoomed(layout.content(), room, zoom.get()) : layout;
  }

  private static Content content(Link link, Parameters parameters) {
    return new Content(segment(link), parameters, link.get(SegmentTopic.LAYERS));
  }

  /** The change of link that brings a part of the ribbon into view. */
  public static Link showing(Ribbon ribbon) {
    int passed = ribbon.inView().from() - ribbon.content().segment().whole().from();
    return Link.of(SegmentTopic.FROM, passed + 1);
  }

  /** The figure for export, laid out for paper. The scene's note says what it leaves out. */
  public static Scene exported(Link link, Calculator calculator) {
    Layout layout = layout(link, content(link, calculator.parameters(link)), Room.onPaper());
    return LatticeFigure.draw(layout, focus(link)).noting(Omissions.of(layout));
  }

  static Focus focus(Link link) {
    OptionalInt reached = reached(link);
    return reached.isPresent() ? Focus.reached(reached.getAsInt()) : Focus.NONE;
  }
}
