package org.markovwords.figure.scene;

import java.util.List;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.Formula;

/** A graphical element of a {@link Scene}, or a group of them. */
public sealed interface Mark {
  /** Polylines with one colour and stroke width. */
  record Lines(List<List<Vec>> lines, Colour colour, double width, boolean dashed) implements Mark {
    public Lines(List<List<Vec>> lines, Colour colour, double width) {
      this(lines, colour, width, false);
    }

    public Lines(Vec from, Vec to, Colour colour, double width) {
      this(List.of(List.of(from, to)), colour, width);
    }
  }

  /** Filled polygons. */
  record Areas(List<List<Vec>> polygons, Colour colour) implements Mark {}

  /** Filled discs of one size. */
  record Dots(List<Vec> centres, double radius, Colour colour) implements Mark {}

  /** A formula, centred on a point. The colour applies to the spans that have none of their own. */
  record Text(Vec centre, Formula formula, double size, Colour colour) implements Mark {
    /** The size of a subscript or superscript, as a share of the size. */
    public static final double SCRIPT = 0.7;

    private static final double SUBSCRIPT_DROP = 0.18;
    private static final double SUPERSCRIPT_RISE = 0.36;

    /** A text that begins at a point. */
    public static Text startingAt(Vec start, Formula formula, double size, Colour colour) {
      return new Text(start.plus(width(formula, size) / 2, 0), formula, size, colour);
    }

    public static double width(Formula formula, double size) {
      double sizes = 0;
      for (Formula.Span span : formula.spans()) {
        sizes +=
            Typeface.width(span.text(), span.isItalic())
                * (span.level() == Formula.Level.BASE ? 1 : SCRIPT);
      }
      return sizes * size;
    }

    Vec baseline() {
      return centre.plus(0, 0.27 * size);
    }

    double sizeOf(Formula.Span span) {
      return span.level() == Formula.Level.BASE ? size : SCRIPT * size;
    }

    /** How far below the baseline a span stands. */
    double dropOf(Formula.Span span) {
      return size
          * switch (span.level()) {
            case BASE -> 0;
            case SUBSCRIPT -> SUBSCRIPT_DROP;
            case SUPERSCRIPT -> -SUPERSCRIPT_RISE;
          };
    }

    Colour colourOf(Formula.Span span) {
      Generator hue = span.hue();
      return hue == null ? colour : Colour.of(hue);
    }

    /** The bounding box. It is shorter for +, −, x and z, which have no ascender or descender. */
    public Box box() {
      boolean flat =
          formula.spans().size() == 1
              && "+−xz".indexOf(formula.spans().get(0).text().charAt(0)) >= 0;
      return new Box(centre, width(formula, size), size * (isDashes() ? 0.24 : flat ? 0.66 : 1.05));
    }

    /** Whether this is a row of minus signs, whose box is hardly more than a line. */
    public boolean isDashes() {
      return formula.spans().size() == 1
          && formula.spans().get(0).text().replace('−', '\u2009').replace("\u2009", "").isEmpty();
    }
  }

  /**
   * A named layer, which becomes a style in TikZ and a group in SVG. The name is a singular noun in
   * lower case, such as "edge" or "minus triangle".
   */
  record NamedLayer(String name, List<Mark> marks) implements Mark {
    public NamedLayer(String name, Mark mark) {
      this(name, List.of(mark));
    }
  }

  /**
   * Marks with their own coordinate system in TikZ, such as one plot of a pair. Scopes do not nest.
   */
  record Scope(Units units, List<Mark> marks) implements Mark {}

  /** Marks that represent one object, which the page can highlight or make clickable. */
  record Group(Meaning meaning, List<Mark> marks) implements Mark {}
}
