package org.markovwords.figure.scene;

import java.util.ArrayList;
import java.util.List;

/**
 * A finished figure. Later marks cover earlier ones.
 *
 * @param description what it shows, for someone who cannot see it
 */
public record Scene(double width, double height, String description, List<Mark> marks) {
  /** The marks that belong in a file, out of their groups. */
  public List<Mark> printedMarks() {
    List<Mark> printed = new ArrayList<>();
    collect(marks, printed);
    return printed;
  }

  private static void collect(List<Mark> marks, List<Mark> printed) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Group group) {
        collect(group.marks(), printed);
      } else if (isPrinted(mark)) {
        printed.add(mark);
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
