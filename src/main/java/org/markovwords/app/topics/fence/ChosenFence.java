package org.markovwords.app.topics.fence;

import java.util.List;
import java.util.Set;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.figure.fence.FenceFigure;
import org.markovwords.figure.fence.SnakeFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.fence.FenceSigns;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.math.fence.SnakeDiagram;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Fence;

/**
 * The fence and the order ideal that a link describes, for the page and the exports.
 *
 * @param shifted whether it is the fence of s(t), and not of s°(t)
 * @param ideal the indices of the ideal's elements in the diagram
 */
public record ChosenFence(
    boolean shifted, List<Int> shape, HasseDiagram diagram, FenceSigns signs, Set<Integer> ideal) {
  public static ChosenFence of(Link link, Calculator calculator) {
    return of(link, calculator, link.get(FenceTopic.SHIFTED_FENCE));
  }

  /**
   * The fence of s°(t), whatever the link chooses. If the link's ideal belongs to the fence of
   * s(t), the empty ideal is used.
   */
  public static ChosenFence plain(Link link, Calculator calculator) {
    return of(link, calculator, false);
  }

  private static ChosenFence of(Link link, Calculator calculator, boolean shifted) {
    Slope slope = ChosenSegment.requireInterior(link, "signs and no fence");
    Example.Interior interior = calculator.example(link).interior().orElseThrow();
    List<Int> shape = shifted ? interior.admissibleSequence() : interior.sequence();
    HasseDiagram diagram = HasseDiagram.of(new Fence(shape));
    return new ChosenFence(
        shifted,
        shape,
        diagram,
        FenceSigns.of(diagram, new Segment(slope, shifted), calculator.parameters(link)),
        diagram.generatedBy(
            shifted == link.get(FenceTopic.SHIFTED_FENCE) ? link.get(FenceTopic.IDEAL) : Set.of()));
  }

  public Scene fence(double room) {
    return FenceFigure.draw(diagram, signs, ideal, room);
  }

  public List<Scene> fencePages(double room, double mostHeight) {
    return FenceFigure.pages(diagram, signs, ideal, room, mostHeight);
  }

  public Scene snake(double room) {
    return SnakeFigure.draw(SnakeDiagram.of(diagram), ideal, room);
  }

  /** The change of link that chooses another order ideal of this fence. */
  Link choosing(Set<Integer> other) {
    return Link.of(FenceTopic.SHIFTED_FENCE, shifted).with(FenceTopic.IDEAL, other);
  }
}
