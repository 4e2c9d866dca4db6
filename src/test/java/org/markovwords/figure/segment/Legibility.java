package org.markovwords.figure.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.markovwords.figure.scene.Box;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.Vec;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Edge;
import org.markovwords.math.lattice.Point;
import org.markovwords.math.lattice.Sign;
import org.markovwords.math.words.Generator;

/** Measures labels with the geometry of java.awt, and not with that of the figure. */
final class Legibility {
  /** The corners of a label's box are blank for about this many pixels. */
  private static final double SLACK = 2;

  private Legibility() {}

  /** Every chosen label of every crossing in the panes is there, clear, and at its own place. */
  static void check(Layout layout, Scene scene, boolean dotted, Supplier<String> where) {
    Map<Integer, List<Mark>> labels = labels(scene);
    Content content = layout.content();
    List<Line2D> grid = new ArrayList<>();
    for (Mark mark : scene.marks()) {
      if (mark instanceof Mark.NamedLayer kind && kind.name().equals("grid")) {
        ((Mark.Lines) kind.marks().get(0))
            .lines()
            .forEach(ends -> grid.add(line(ends.get(0), ends.get(1))));
      }
    }
    List<Rectangle2D> earlier = new ArrayList<>();
    for (Pane pane : layout.panes()) {
      for (Crossing crossing : content.segment().crossings(pane.stretch())) {
        List<Mark> texts = Objects.requireNonNullElse(labels.remove(crossing.index()), List.of());
        assertEquals(
            expected(crossing, content),
            texts.stream()
                .map(text -> ((Mark.Text) text).formula().toString().replace("\u2009", ""))
                .toList(),
            where);
        if (!texts.isEmpty()) {
          assertTrue(
              earlier.stream().noneMatch(grown(box(texts), 1.5)::intersects),
              () -> "another label touches that of " + crossing + " " + where.get());
          earlier.add(box(texts));
          Rectangle2D inked = grown(box(texts), -SLACK);
          assertTrue(
              grid.stream().noneMatch(line -> line.intersects(inked)),
              () -> "the grid runs through " + crossing + " " + where.get());
          assertEquals("", faultOf(crossing, box(texts), pane), () -> crossing + " " + where.get());
        }
        if (dotted && !texts.isEmpty() && crossing instanceof Crossing.OfEdge edge) {
          Vec dot = pane.midpoint(edge.edge());
          assertFalse(
              grown(box(texts), 1.5).contains(dot.x(), dot.y()),
              () -> "a label covers the midpoint of " + crossing + " " + where.get());
        }
      }
    }
    assertEquals(Map.of(), labels, where);
    checkApart(layout, scene, where);
  }

  private static void checkApart(Layout layout, Scene scene, Supplier<String> where) {
    List<Rectangle2D> boxes = new ArrayList<>();
    var frame = new Rectangle2D.Double(0, 0, scene.width(), scene.height());
    for (Mark.Text text : texts(scene)) {
      Rectangle2D box = grown(box(text.box()), 0.3);
      Supplier<String> which = () -> text.formula() + " at " + text.centre() + " " + where.get();
      assertTrue(frame.contains(box(text.box())), () -> "out of the frame: " + which.get());
      assertTrue(boxes.stream().noneMatch(box::intersects), () -> "overlap: " + which.get());
      for (Pane pane : layout.panes()) {
        assertFalse(
            segment(pane).intersects(box.createIntersection(box(pane.window()))),
            () -> "on the segment: " + which.get());
      }
      boxes.add(box);
    }
    if (layout instanceof Ribbon ribbon && ribbon.overviewBox().isPresent()) {
      Rectangle2D overview = grown(box(ribbon.overviewBox().get()), -0.5);
      assertTrue(
          frame.contains(overview) && boxes.stream().noneMatch(overview::intersects),
          () -> "overview " + overview + " in " + frame + " " + where.get());
    }
  }

  /** No edge ends within a third of an em of its label, and a minus is well below its letter. */
  static void checkAir(Scene scene, String where) {
    for (List<Mark> label : labels(scene).values()) {
      Mark.Text letter = (Mark.Text) label.get(0);
      Mark.Text last = (Mark.Text) label.get(label.size() - 1);
      double drop = last.centre().y() - letter.centre().y();
      assertTrue(drop == 0 || !last.isDashes() || drop > 0.9 * letter.size(), where);
      Rectangle2D air = grown(box(List.of(letter)), letter.size() / 3);
      Generator hue = letter.formula().commonHue();
      for (Mark mark : scene.printedMarks()) {
        if (hue != null && mark instanceof Mark.Lines edges && edges.colour() == Colour.of(hue)) {
          for (List<Vec> piece : edges.lines()) {
            piece.forEach(end -> assertFalse(air.contains(end.x(), end.y()), where + " " + end));
          }
        }
      }
    }
  }

  private static List<String> expected(Crossing crossing, Content content) {
    List<String> texts = new ArrayList<>();
    String sign = crossing.sign() == Sign.MINUS ? "−" : "+";
    if (crossing instanceof Crossing.OfEdge edge) {
      Generator generator = edge.edge().generator();
      if (content.has(Layer.LETTERS)) {
        texts.add(generator.symbol() + (edge.letter().isInverted() ? "−1" : ""));
      }
      String k = content.parameters().k(generator).toString();
      String name = "k" + content.parameters().sigma().labelOf(generator).number();
      sign =
          k.matches("[0-3]")
              ? sign.repeat(Integer.parseInt(k))
              : sign + "×" + (k.length() > 4 ? name : k);
    }
    if (content.has(Layer.SIGNS) && !sign.isEmpty()) {
      texts.add(sign);
    }
    return texts;
  }

  static Map<Integer, List<Mark>> labels(Scene scene) {
    Map<Integer, List<Mark>> labels = new TreeMap<>();
    for (Mark layer : scene.marks()) {
      for (Mark mark : layer instanceof Mark.NamedLayer kind ? kind.marks() : List.<Mark>of()) {
        if (mark instanceof Mark.Group group && group.meaning() instanceof Meaning.OfLabel label) {
          assertNull(labels.put(label.index(), group.marks()));
        }
      }
    }
    return labels;
  }

  static List<Mark.Text> texts(Scene scene) {
    return scene.printedMarks().stream()
        .filter(Mark.Text.class::isInstance)
        .map(Mark.Text.class::cast)
        .toList();
  }

  /** What is wrong with the place of a crossing's label, or nothing. */
  static String faultOf(Crossing crossing, Rectangle2D label, Pane pane) {
    if (segment(pane).intersects(grown(label, 1))) {
      return "meets the segment";
    }
    return crossing instanceof Crossing.OfEdge edge
        ? faultOnEdge(edge, label, pane)
        : faultInTriangle((Crossing.OfTriangle) crossing, label, pane);
  }

  private static String faultInTriangle(Crossing.OfTriangle triangle, Rectangle2D sign, Pane pane) {
    var shape = new Path2D.Double();
    List<Vec> corners = pane.toFrame(triangle);
    shape.moveTo(corners.get(0).x(), corners.get(0).y());
    corners.forEach(corner -> shape.lineTo(corner.x(), corner.y()));
    return shape.contains(sign) ? "" : "leaves its triangle";
  }

  private static String faultOnEdge(Crossing.OfEdge crossing, Rectangle2D label, Pane pane) {
    Edge edge = crossing.edge();
    Line2D own = line(pane, edge.left(), edge.right());
    double distance = own.ptSegDist(label.getCenterX(), label.getCenterY());
    if (!own.intersects(grown(label, pane.unit() / 8))) {
      return "is far from its edge";
    } else if (segment(pane).relativeCCW(label.getCenterX(), label.getCenterY())
        != (crossing.letter().isInverted() ? -1 : 1)) {
      return "is not on its midpoint's side";
    }
    for (int x = edge.left().x() - 1; x <= edge.left().x() + 1; x++) {
      for (int y = edge.left().y() - 2; y <= edge.left().y() + 2; y++) {
        Point from = new Point(x, y);
        for (Point to :
            List.of(new Point(x + 1, y), new Point(x + 1, y - 1), new Point(x, y - 1))) {
          Line2D other = line(pane, from, to);
          if (!new Edge(from, to).equals(edge)
              && other.ptSegDist(label.getCenterX(), label.getCenterY()) <= 1.15 * distance) {
            return "is as near to another edge";
          } else if (!new Edge(from, to).equals(edge) && other.intersects(grown(label, -SLACK))) {
            return "lies across another edge";
          }
        }
      }
    }
    return "";
  }

  static Rectangle2D box(List<? extends Mark> texts) {
    Rectangle2D all = box(((Mark.Text) texts.get(0)).box());
    texts.forEach(text -> all.add(box(((Mark.Text) text).box())));
    return all;
  }

  static Rectangle2D box(Box box) {
    Vec corner = box.corners().get(0);
    return new Rectangle2D.Double(corner.x(), corner.y(), box.width(), box.height());
  }

  static Rectangle2D grown(Rectangle2D box, double margin) {
    return new Rectangle2D.Double(
        box.getX() - margin,
        box.getY() - margin,
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
  }

  static Line2D segment(Pane pane) {
    return line(pane.line().from(), pane.line().to());
  }

  private static Line2D line(Pane pane, Point from, Point to) {
    return line(pane.toFrame(from), pane.toFrame(to));
  }

  static Line2D line(Vec from, Vec to) {
    return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
  }
}
