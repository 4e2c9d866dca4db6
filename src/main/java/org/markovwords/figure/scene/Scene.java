package org.markovwords.figure.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * A finished figure, in pixels with y pointing down. Later marks cover earlier ones.
 *
 * @param description what it shows, for someone who cannot see it
 * @param note what it leaves out, as sentences for the export dialog, or nothing
 */
public record Scene(
    double width, double height, String description, List<Mark> marks, Units units, String note) {
  /** An export is laid out this wide. In the 345 pt line of an article, 12 pixels are then 7 pt. */
  public static final int PAPER_WIDTH = 591;

  /** The least size of a label, on screen and in an export. */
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

  /** The marks that belong in a file, out of their groups. */
  public List<Mark> printedMarks() {
    List<Mark> printed = new ArrayList<>();
    printedKinds().forEach(kind -> printed.addAll(kind.marks()));
    return printed;
  }

  /**
   * The same marks in the same order, in runs of one kind. A mark of no kind has the empty name.
   */
  List<Mark.Kind> printedKinds() {
    List<Mark.Kind> kinds = new ArrayList<>();
    collect(marks, "", kinds);
    return kinds;
  }

  private static void collect(List<Mark> marks, String name, List<Mark.Kind> kinds) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Group group) {
        collect(group.marks(), name, kinds);
      } else if (mark instanceof Mark.Kind kind) {
        collect(kind.marks(), kind.name(), kinds);
      } else if (isPrinted(mark)) {
        if (kinds.isEmpty() || !kinds.get(kinds.size() - 1).name().equals(name)) {
          kinds.add(new Mark.Kind(name, new ArrayList<>()));
        }
        kinds.get(kinds.size() - 1).marks().add(mark);
      }
    }
  }

  private static boolean isPrinted(Mark mark) {
    if (mark instanceof Mark.Lines lines) {
      return lines.ink().isPrinted() && !lines.lines().isEmpty();
    } else if (mark instanceof Mark.Areas areas) {
      return areas.ink().isPrinted() && !areas.polygons().isEmpty();
    }
    return !(mark instanceof Mark.Dots dots)
        || (dots.ink().isPrinted() && !dots.centres().isEmpty());
  }
}
