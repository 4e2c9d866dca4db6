package org.markovwords.app.topics.segment;

import java.util.OptionalInt;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Room;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.Refusal;

/** The segment, the walk and the figure that a link describes, for the page and the exports. */
public final class ChosenSegment {
  private ChosenSegment() {}

  /** The segment that the link chooses, for a slope in (0, ∞). */
  public static Segment segment(Link link) {
    return new Segment(requireInterior(link, "segment"), link.get(SegmentTopic.SHIFTED));
  }

  /** The slope of the link, which must have a segment. The refusal names what else it lacks. */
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

  /** The crossing at which the walk stands, if one is under way. */
  public static OptionalInt reached(Link link) {
    int step = link.get(SegmentTopic.STEP);
    if (step <= 0 || link.get(Keys.SLOPE).isBoundary()) {
      return OptionalInt.empty();
    }
    Stretch whole = segment(link).whole();
    return OptionalInt.of(whole.from() + Math.min(step, whole.length()) - 1);
  }

  public static Viewport viewport(Link link) {
    int width = link.get(InnerKeys.WIDTH);
    Viewport fitted =
        Viewport.fitted(
            segment(link),
            link.get(Keys.EMBED) && link.get(Keys.EDIT) ? Room.steady(width) : Room.onPage(width));
    return link.get(SegmentTopic.ZOOM).map(fitted::at).orElse(fitted);
  }

  public static Scene figure(Link link) {
    return LatticeFigure.draw(
        viewport(link), link.parameters(), link.get(SegmentTopic.LAYERS), reached(link));
  }
}
