package org.markovwords.figure.scene;

import java.util.List;
import org.markovwords.text.notation.Formula;

/** One thing drawn. */
public sealed interface Mark {
  /** Polylines that share a pen. */
  record Lines(List<List<Vec>> lines, Ink ink, double width, boolean dashed) implements Mark {
    public Lines(List<List<Vec>> lines, Ink ink, double width) {
      this(lines, ink, width, false);
    }

    public Lines(Vec from, Vec to, Ink ink, double width) {
      this(List.of(List.of(from, to)), ink, width);
    }
  }

  /** Filled polygons. */
  record Areas(List<List<Vec>> polygons, Ink ink) implements Mark {}

  /** Filled discs of one size. */
  record Dots(List<Vec> centres, double radius, Ink ink) implements Mark {}

  /** A line of mathematics, centred on a point. Spans with a hue keep it. */
  record Text(Vec centre, Formula formula, double size, Ink ink) implements Mark {
    /** The size of a subscript or superscript, as a share of the size. */
    public static final double SCRIPT = 0.7;

    /** A text that begins at a point. */
    public static Text startingAt(Vec start, Formula formula, double size, Ink ink) {
      return new Text(start.plus(width(formula, size) / 2, 0), formula, size, ink);
    }

    /** About how wide a formula is in a book face. No font can be measured here. */
    public static double width(Formula formula, double size) {
      double ems = 0;
      for (Formula.Span span : formula.spans()) {
        for (int i = 0; i < span.text().length(); i++) {
          ems += width(span.text().charAt(i)) * (span.level() == Formula.Level.BASE ? 1 : SCRIPT);
        }
      }
      return ems * size;
    }

    private static double width(char c) {
      if (" \u2009,.()/".indexOf(c) >= 0) {
        return 0.27;
      } else if ("+−×=".indexOf(c) >= 0 || (c >= 'A' && c <= 'Z')) {
        return 0.64;
      }
      return c == '…' ? 1 : 0.49;
    }

    Vec baseline() {
      return centre.plus(0, 0.27 * size);
    }

    /** The room it takes. Signs, x and z reach neither high nor low. */
    public Box box() {
      boolean flat =
          formula.spans().size() == 1
              && "+−xz".indexOf(formula.spans().get(0).text().charAt(0)) >= 0;
      return new Box(centre, width(formula, size), size * (flat ? 0.66 : 1.05));
    }
  }

  /** Marks that together stand for something. */
  record Group(Meaning meaning, List<Mark> marks) implements Mark {}
}
