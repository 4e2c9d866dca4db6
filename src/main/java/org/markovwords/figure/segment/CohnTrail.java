package org.markovwords.figure.segment;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.text.notation.Formula;

/**
 * The part of the Cohn path (the lattice path just right of the segment) that one pane shows, with
 * its letters p, q and r.
 */
final class CohnTrail {
  /** A step begins at most this many crossings before a triangle along which it runs. */
  private static final int REACH = 12;

  /**
   * How far along a diagonal step its letter is placed, so as to clear the label of the edge that
   * it crosses.
   */
  private static final double SHARE_FOR_Q = 0.7;

  private final Pane pane;
  private final Lettering lettering;
  private final List<CohnPath.Step> steps = new ArrayList<>();

  /** The placed letters, by the index of the triangle that each is in or beside. */
  private final Map<Integer, TextBlock> letters = new TreeMap<>();

  private final Set<Integer> split = new HashSet<>();

  /** The trail is empty unless {@code shown} is true. */
  CohnTrail(Pane pane, Lettering lettering, boolean shown) {
    this.pane = pane;
    this.lettering = lettering;
    if (shown && pane.stretch().length() > 0) {
      CohnPath.walk(pane.segment().slope(), pane.stretch().widened(REACH), this::add);
    }
  }

  private void add(CohnPath.Step step) {
    steps.add(step);
    boolean diagonal = step.letter() == CohnLetter.Q;
    int last = step.alongside().to() - 1;
    if (diagonal) {
      split.addAll(List.of(step.alongside().from(), last));
    }
    if (lettering.cohnLetters() && pane.stretch().contains(last)) {
      DirectedLine line = DirectedLine.between(pane.toFrame(step.from()), pane.toFrame(step.to()));
      TextBlock block =
          TextBlock.stacked(List.of(Formula.of(step.letter())), lettering.size(), Colour.INK);
      Vec foot = line.from().toward(line.to(), diagonal ? SHARE_FOR_Q : 0.5);
      letters.put(
          last, block.at(line.movedLeft(foot, -line.reach(block.box()) - 0.3 * lettering.size())));
    }
  }

  @Nullable TextBlock letterAt(int index) {
    return letters.get(index);
  }

  Collection<TextBlock> letters() {
    return letters.values();
  }

  List<Mark> marks() {
    List<Mark> texts = new ArrayList<>();
    letters().forEach(letter -> texts.addAll(letter.lines()));
    return texts;
  }

  /** Whether a step q runs through a triangle, from its right angle to its diagonal. */
  boolean runsThrough(int index) {
    return split.contains(index);
  }

  /**
   * The lines to draw, with gaps for labels. Half a step is drawn where a row of the ribbon ends in
   * it.
   */
  List<List<Vec>> lines(IntFunction<@Nullable TextBlock> labels) {
    List<List<Vec>> lines = new ArrayList<>();
    for (CohnPath.Step step : steps) {
      Stretch alongside = step.alongside();
      Stretch shown = alongside.within(pane.stretch());
      Vec from = pane.toFrame(step.from());
      Vec to = pane.toFrame(step.to());
      if (shown.length() > 0) {
        Vec start = shown.from() == alongside.from() ? from : from.toward(to, 0.5);
        Vec end = shown.to() == alongside.to() ? to : from.toward(to, 0.5);
        TextBlock label = alongside.length() > 1 ? labels.apply(alongside.from() + 1) : null;
        lines.addAll(
            label == null
                ? List.of(List.of(start, end))
                : label.interrupt(start, end, TextBlock.AIR));
      }
    }
    return lines;
  }
}
