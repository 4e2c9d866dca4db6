package org.markovwords.app.topics;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A plot in a panel's SVG, whose marks are read off against its own labelled axes. */
record ShownPlot(Shown group) {
  /** The plots of a panel, each of which is a group with horizontal rules. */
  static List<ShownPlot> in(Shown panel) {
    return panel.withTag("g").stream()
        .filter(group -> !group.withClass("line-faint").isEmpty())
        .map(ShownPlot::new)
        .toList();
  }

  /** The number that ends a label such as "2.8" or "K = 3". */
  static double number(Shown label) {
    return Double.parseDouble(label.text().replaceAll(".*=", ""));
  }

  /** The exponent of a label such as "3 − 10⁻²⁰", or 0 if it has none. */
  static double exponent(Shown label) {
    return label.withTag("tspan").stream()
        .mapToDouble(raised -> Double.parseDouble(raised.text().replace('−', '-')))
        .sum();
  }

  /** The points of the last path of a class, in the values that {@code scale} gives the labels. */
  List<Point2D> read(String className, ToDoubleFunction<Shown> scale) {
    List<Point2D> rules = group.withClass("line-faint").get(0).points();
    // The axes are three corners, followed by the two ends of each tick.
    List<Point2D> axes = group.withClass("line-muted").get(0).points();
    int rows = rules.size() / 2;
    int columns = (axes.size() - 3) / 2;
    List<Double> labels =
        group.withTag("text").stream().limit(rows + columns).map(scale::applyAsDouble).toList();
    Scale up = new Scale(rules.get(0).getY(), last(rules).getY(), labels.subList(0, rows));
    Scale across =
        new Scale(axes.get(3).getX(), last(axes).getX(), labels.subList(rows, rows + columns));
    return last(group.withClass(className)).points().stream()
        .<Point2D>map(point -> new Point2D.Double(across.at(point.getX()), up.at(point.getY())))
        .toList();
  }

  private record Scale(double firstPixel, double lastPixel, List<Double> labels) {
    double at(double pixel) {
      double share = (pixel - firstPixel) / (lastPixel - firstPixel);
      return labels.get(0) + share * (last(labels) - labels.get(0));
    }
  }

  private static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
