package org.markovwords.figure.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * A figure as a list of marks, which can be written as SVG or TikZ. Coordinates are pixels, with y
 * pointing down. Later marks cover earlier ones.
 *
 * @param description the alternative text
 * @param units the coordinate system for TikZ
 * @param note sentences on what the figure omits, or ""
 */
public record Scene(
    double width, double height, String description, List<Mark> marks, Units units, String note) {
  /** An export is laid out this wide. In the 345 pt line of an article, 12 pixels are then 7 pt. */
  public static final int PAPER_WIDTH = 591;

  /** A figure this wide fits the 307 pt line of a beamer slide. */
  public static final int SLIDE_WIDTH = 525;

  /** The smallest comfortable font size, in pixels. Only a cramped figure goes below it. */
  public static final double LEGIBLE = 12;

  public Scene(double width, double height, String description, List<Mark> marks) {
    this(width, height, description, marks, Units.plain(height), "");
  }

  public Scene in(Units natural) {
    return new Scene(width, height, description, marks, natural, note);
  }

  public Scene noting(String leftOut) {
    return new Scene(width, height, description, marks, units, leftOut);
  }

  /** The marks that an export contains, with groups flattened and screen-only marks left out. */
  public List<Mark> printedMarks() {
    List<Mark> printed = new ArrayList<>();
    runs().forEach(run -> printed.addAll(run.marks()));
    return printed;
  }

  /**
   * Consecutive marks with the same layer name, which may be empty, and the same coordinate system.
   *
   * @param overlay beamer's specification of the slides that have these marks, or "" for all
   */
  record Run(String kind, Units units, List<Mark> marks, String overlay) {}

  /** The {@link #printedMarks}, in order and divided into runs. */
  List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    collect(marks, "", units, runs);
    return runs;
  }

  private static void collect(List<Mark> marks, String name, Units units, List<Run> runs) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Group group) {
        collect(group.marks(), name, units, runs);
      } else if (mark instanceof Mark.NamedLayer kind) {
        collect(kind.marks(), kind.name(), units, runs);
      } else if (mark instanceof Mark.Scope scope) {
        collect(scope.marks(), name, scope.units(), runs);
      } else if (isPrinted(mark)) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last == null || !last.kind().equals(name) || !last.units().equals(units)) {
          last = new Run(name, units, new ArrayList<>(), "");
          runs.add(last);
        }
        last.marks().add(mark);
      }
    }
  }

  static boolean isPrinted(Mark mark) {
    if (mark instanceof Mark.Lines lines) {
      return lines.colour().isPrinted() && !lines.lines().isEmpty();
    } else if (mark instanceof Mark.Areas areas) {
      return areas.colour().isPrinted() && !areas.polygons().isEmpty();
    }
    return !(mark instanceof Mark.Dots dots)
        || (dots.colour().isPrinted() && !dots.centres().isEmpty());
  }
}
