package org.markovwords.figure.fence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Units;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.fence.FenceSigns;
import org.markovwords.math.fence.HasseDiagram;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Sign;
import org.markovwords.text.notation.Formula;

/**
 * The Hasse diagram of a fence with one order ideal filled in, and the sign string under it. It
 * wraps in rows, as text does.
 */
public final class FenceFigure {
  private static final double LEAST_RADIUS = 11;
  private static final double MOST_STRIDE = 44;
  private static final double SIGN_SIZE = 15;
  private static final double SIGN_LINE = 24;
  private static final int HALO_CORNERS = 12;

  private final HasseDiagram diagram;
  private final FenceSigns signs;
  private final Set<Integer> ideal;
  private final ElementLabels labels;
  private final double radius;
  private final double rise;
  private final double margin;
  private final int inRow;
  private final double stride;

  private final List<Mark> halos = new ArrayList<>();
  private final List<Mark> signMarks = new ArrayList<>();
  private final List<List<Vec>> edges = new ArrayList<>();
  private final List<List<Vec>> chains = new ArrayList<>();
  private final List<Vec> centres = new ArrayList<>();

  private FenceFigure(HasseDiagram diagram, FenceSigns signs, Set<Integer> ideal, double room) {
    this.diagram = diagram;
    this.signs = signs;
    this.ideal = ideal;
    labels = ElementLabels.of(diagram);
    radius = Math.max(LEAST_RADIUS, labels.width() / 2 + 3.5);
    rise = 1.8 * radius;
    margin = Math.max(radius + 12, MOST_STRIDE / 2 + 8);
    int count = diagram.elements().size();
    int mostInRow = (int) ((room - 2 * margin) / (2 * radius + 1)) + 1;
    inRow = (count - 1) / ((count - 1) / mostInRow + 1) + 1;
    stride = Math.min(MOST_STRIDE, (room - 2 * margin) / Math.max(1, inRow - 1));
  }

  public static Scene draw(
      HasseDiagram diagram, FenceSigns signs, Set<Integer> ideal, double room) {
    return pages(diagram, signs, ideal, room, Double.POSITIVE_INFINITY).get(0);
  }

  /** The figure in parts of whole rows, for a document whose pages are at most so high. */
  public static List<Scene> pages(
      HasseDiagram diagram, FenceSigns signs, Set<Integer> ideal, double room, double mostHeight) {
    List<Scene> pages = new ArrayList<>();
    int first = 0;
    while (first < diagram.elements().size()) {
      FenceFigure page = new FenceFigure(diagram, signs, ideal, room);
      pages.add(page.scene(first, mostHeight));
      first += page.centres.size();
    }
    return pages;
  }

  /** Draws as many rows as fit the height, and at least one, from the element {@code first} on. */
  private Scene scene(int first, double mostHeight) {
    int count = diagram.elements().size();
    double height = 0;
    for (int from = first; from < count; from += inRow) {
      int to = Math.min(count, from + inRow);
      if (from > first && height + rowHeight(from, to) > mostHeight) {
        break;
      }
      height = drawRow(from, to, height);
    }
    List<Vec> empty = new ArrayList<>();
    List<Mark> heldNumbers = new ArrayList<>();
    List<Mark> numbers = new ArrayList<>();
    for (int place = first; place < first + centres.size(); place++) {
      Vec centre = centres.get(place - first);
      if (ideal.contains(place)) {
        heldNumbers.add(labels.at(place, centre, Colour.PAPER));
      } else {
        empty.add(centre);
        numbers.add(labels.at(place, centre, Colour.INK));
      }
    }
    List<Mark> marks = new ArrayList<>(halos);
    marks.add(new Mark.NamedLayer("sign", signMarks));
    marks.add(new Mark.NamedLayer("edge", new Mark.Lines(edges, Colour.INK, 1.2)));
    marks.add(new Mark.NamedLayer("long chain", new Mark.Lines(chains, Colour.INK, 1.2, true)));
    marks.add(new Mark.NamedLayer("element", new Mark.Dots(centres, radius, Colour.INK)));
    marks.add(
        new Mark.NamedLayer(
            "inside of a free element", new Mark.Dots(empty, radius - 1, Colour.PAPER)));
    marks.add(new Mark.NamedLayer("number", numbers));
    marks.add(new Mark.NamedLayer("number in the ideal", heldNumbers));
    String description =
        "The Hasse diagram of the fence poset, with "
            + centres.size()
            + " elements drawn and "
            + heldNumbers.size()
            + " of them in the order ideal.";
    return new Scene(2 * margin + (inRow - 1) * stride, height, description, marks)
        .in(
            new Units(
                centres.get(0).plus(-stride, 0),
                stride,
                rise,
                "In the first row, x counts the drawn elements and y is their level."))
        .noting(ElementLabels.leftOut(diagram, "A dotted edge stands for a longer chain."));
  }

  /** Draws the elements {@code from} to {@code to − 1} as one row, and returns its bottom edge. */
  private double drawRow(int from, int to, double top) {
    int highest = Collections.max(levels(from, to));
    double line = top + rowHeight(from, to) - SIGN_LINE / 2;
    for (int place = from; place < to; place++) {
      Vec centre =
          new Vec(
              margin + (place - from) * stride, top + radius + 8 + (highest - level(place)) * rise);
      centres.add(centre);
      halos.add(new Mark.Group(new Meaning.OfElement(place), List.of(halo(centre))));
      if (place > 0) {
        drawEdge(centre, place, place - 1, place == from);
      }
      drawSign(new Vec(centre.x() - stride / 2, line), signs.before().get(place), place);
    }
    Vec last = centres.get(centres.size() - 1);
    if (to < diagram.elements().size()) {
      drawEdge(last, to - 1, to, true);
    } else if (diagram.cutShort()) {
      signMarks.add(
          new Mark.Text(last.plus(radius + 8, -3), Formula.of("…"), SIGN_SIZE, Colour.INK));
    }
    drawSign(new Vec(last.x() + stride / 2, line), signs.after().get(to - 1), to);
    return line + SIGN_LINE / 2;
  }

  private double rowHeight(int from, int to) {
    int span = Collections.max(levels(from, to)) - Collections.min(levels(from, to));
    return 2 * radius + 10 + span * rise + SIGN_LINE;
  }

  private List<Integer> levels(int from, int to) {
    return diagram.elements().subList(from, to).stream().map(HasseDiagram.Element::level).toList();
  }

  private int level(int place) {
    return diagram.elements().get(place).level();
  }

  private boolean hasGapBefore(int place) {
    return place < diagram.elements().size() && diagram.elements().get(place).afterGap();
  }

  /**
   * Draws the edge to a neighbouring element, or only a stub if the neighbour is in another row.
   */
  private void drawEdge(Vec centre, int place, int neighbour, boolean stub) {
    Vec end = centre.plus((neighbour - place) * stride, (level(place) - level(neighbour)) * rise);
    (hasGapBefore(Math.max(place, neighbour)) ? chains : edges)
        .add(
            List.of(centre, centre.toward(end, stub ? (radius + 10) / centre.distanceTo(end) : 1)));
  }

  private void drawSign(Vec centre, Crossing crossing, int place) {
    String text = hasGapBefore(place) ? "…" : crossing.sign() == Sign.PLUS ? "+" : "-";
    signMarks.add(
        new Mark.Group(
            new Meaning.OfSign(crossing.index(), place),
            List.of(
                new Mark.Areas(List.of(new Box(centre, 18, 18).corners()), Colour.HALO),
                new Mark.Text(centre, Formula.of(text), SIGN_SIZE, Colour.MUTED))));
  }

  /** The invisible target for the pointer around an element. */
  private Mark halo(Vec centre) {
    List<Vec> corners = new ArrayList<>();
    for (int i = 0; i < HALO_CORNERS; i++) {
      double angle = 2 * Math.PI * i / HALO_CORNERS;
      corners.add(centre.plus((radius + 5) * Math.cos(angle), (radius + 5) * Math.sin(angle)));
    }
    return new Mark.Areas(List.of(corners), Colour.HALO);
  }
}
