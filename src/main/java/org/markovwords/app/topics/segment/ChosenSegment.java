package org.markovwords.app.topics.segment;

import java.util.List;
import java.util.OptionalInt;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.fence.FenceFigure;
import org.markovwords.figure.plot.SpectrumFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Room;
import org.markovwords.figure.segment.Viewport;
import org.markovwords.figure.tree.TreeFigure;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;
import org.markovwords.math.markov.HasseDiagram;
import org.markovwords.support.Refusal;

/** The figures that a link describes. The page and the exports both take theirs from here. */
public final class ChosenSegment {
  private ChosenSegment() {}

  /** The segment that the link chooses, for a slope in (0, ∞). */
  public static Segment segment(Link link) {
    return new Segment(requireInterior(link, "segment"), link.get(Keys.SHIFTED));
  }

  private static Slope requireInterior(Link link, String what) {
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
    int step = link.get(Keys.STEP);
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
    return link.get(Keys.ZOOM).map(fitted::at).orElse(fitted);
  }

  public static Scene lattice(Link link) {
    return LatticeFigure.draw(
        viewport(link), link.query().parameters(), link.get(Keys.LAYERS), reached(link));
  }

  public static List<Int> fenceShape(Link link, Calculator calculator) {
    requireInterior(link, "signs and no fence");
    Example.Interior interior = calculator.example(link).interior().orElseThrow();
    return link.get(Keys.SHIFTED_FENCE) ? interior.admissibleSequence() : interior.sequence();
  }

  public static Scene fence(Link link, Calculator calculator) {
    return fence(link, HasseDiagram.of(new Fence(fenceShape(link, calculator))));
  }

  public static Scene fence(Link link, HasseDiagram diagram) {
    return FenceFigure.draw(
        diagram, diagram.generatedBy(link.get(Keys.IDEAL)), link.get(InnerKeys.WIDTH));
  }

  public static Scene tree(Link link, Calculator calculator) {
    return TreeFigure.draw(
        link.get(Keys.TREE), calculator.example(link).query(), link.get(InnerKeys.WIDTH));
  }

  public static Scene plot(Link link, Calculator calculator) {
    return SpectrumFigure.draw(
        link.query().equation(), calculator.entries(link), link.get(InnerKeys.WIDTH));
  }
}
