package org.markovwords.figure.fence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.markovwords.figure.scene.Ink;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.text.notation.Abridged;
import org.markovwords.text.notation.Formula;

/** The Hasse diagram of a fence with one order ideal filled in. It wraps in rows, as text does. */
public final class FenceFigure {
  private static final double RADIUS = 12.5;
  private static final double RISE = 19;
  private static final double LEAST_STRIDE = 27;
  private static final double MOST_STRIDE = 44;
  private static final double MARGIN = 26;

  private FenceFigure() {}

  public static Scene draw(HasseDiagram diagram, Set<Integer> ideal, double room) {
    List<HasseDiagram.Element> elements = diagram.elements();
    int mostInRow = (int) ((room - 2 * MARGIN) / LEAST_STRIDE) + 1;
    int rows = (elements.size() - 1) / mostInRow + 1;
    int inRow = (elements.size() - 1) / rows + 1;
    double stride = Math.min(MOST_STRIDE, (room - 2 * MARGIN) / Math.max(1, inRow - 1));
    List<Mark> edges = new ArrayList<>();
    List<Mark> discs = new ArrayList<>();
    double top = 0;
    for (int first = 0; first < elements.size(); first += inRow) {
      List<HasseDiagram.Element> row =
          elements.subList(first, Math.min(elements.size(), first + inRow));
      int highest =
          Collections.max(row, Comparator.comparingInt(HasseDiagram.Element::level)).level();
      double bottom = top;
      for (int i = 0; i < row.size(); i++) {
        Vec centre =
            new Vec(MARGIN + i * stride, top + MARGIN + (highest - row.get(i).level()) * RISE);
        int place = first + i;
        if (place > 0) {
          edges.add(edge(centre, row.get(i), elements.get(place - 1), -stride, i == 0));
        }
        if (i == row.size() - 1 && place + 1 < elements.size()) {
          edges.add(edge(centre, row.get(i), elements.get(place + 1), stride, true));
        } else if (i == row.size() - 1 && diagram.cutShort()) {
          edges.add(new Mark.Text(centre.plus(RADIUS + 7, -3), Formula.of("…"), 12, Ink.INK));
        }
        discs.add(disc(centre, row.get(i), place, ideal.contains(place)));
        bottom = Math.max(bottom, centre.y() + MARGIN);
      }
      top = bottom;
    }
    edges.addAll(discs);
    String description =
        "The Hasse diagram of the fence poset, with "
            + elements.size()
            + " elements drawn and "
            + ideal.size()
            + " of them in the order ideal.";
    return new Scene(2 * MARGIN + (inRow - 1) * stride, top, description, edges);
  }

  /** The edge to a neighbour. One that leads to another row is a stub. */
  private static Mark edge(
      Vec centre,
      HasseDiagram.Element own,
      HasseDiagram.Element neighbour,
      double across,
      boolean stub) {
    Vec end = centre.plus(across, (own.level() - neighbour.level()) * RISE);
    boolean gap = (across < 0 ? own : neighbour).afterGap();
    return new Mark.Lines(
        List.of(List.of(centre, centre.toward(end, stub ? MARGIN / centre.distanceTo(end) : 1))),
        Ink.INK,
        1.3,
        gap);
  }

  private static Mark disc(Vec centre, HasseDiagram.Element element, int place, boolean held) {
    Abridged digits = Abridged.of(element.label(), 4, 2);
    String label = digits.isWhole() ? digits.head() : "…" + digits.tail();
    List<Mark> marks = new ArrayList<>(List.of(new Mark.Dots(List.of(centre), RADIUS, Ink.INK)));
    if (!held) {
      marks.add(new Mark.Dots(List.of(centre), RADIUS - 1.1, Ink.PAPER));
    }
    marks.add(
        new Mark.Text(
            centre.plus(0, 0.7),
            Formula.of(label),
            label.length() <= 2 ? 13 : 10.5,
            held ? Ink.PAPER : Ink.INK));
    return new Mark.Group(new Meaning.OfElement(place), marks);
  }
}
