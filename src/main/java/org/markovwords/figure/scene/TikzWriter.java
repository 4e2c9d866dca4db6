package org.markovwords.figure.scene;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Lists;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.Latex;

/**
 * Writes a scene as a TikZ picture that an author can edit. It needs no library or other package.
 */
public final class TikzWriter {
  /** The scale at which {@link Scene#PAPER_WIDTH} just fits the 345 pt line of an article. */
  public static final double POINTS_PER_PIXEL = 0.5835;

  /** Labels are set at this size and scaled, since TeX's fonts come in few sizes. */
  private static final int FONT_POINTS = 10;

  /**
   * An origin this many pixels from the centre is moved, to stay within TeX's largest number,
   * 16,383.
   */
  private static final int LARGEST = 5000;

  private static final int PLACES = 3;

  /** Replaces \ldots, which is half as wide again as the ellipsis that the layout measured. */
  private static final String NARROW_DOTS = "{...}";

  private final TikzStyles styles = new TikzStyles();
  private final TextBuffer body = new TextBuffer();
  private final UnaryOperator<String> restyled;
  private final Box frame;
  private final Units outer;
  private Units units;
  private String overlay = "";
  private boolean overflows;

  private TikzWriter(Scene scene, UnaryOperator<String> restyled) {
    this.restyled = restyled;
    frame = new Box(new Vec(scene.width() / 2, scene.height() / 2), scene.width(), scene.height());
    outer = withinReachOfTex(scene.units());
    units = outer;
  }

  public static String picture(Scene scene, boolean blackAndWhite) {
    return picture(scene, scene.runs(), blackAndWhite, label -> label);
  }

  /**
   * One picture for a frame of beamer, which looks like each of the scenes in turn. They must have
   * one size and the same units.
   *
   * @param restyled rewrites the LaTeX of each label
   */
  public static String overlaid(
      List<Scene> slides, boolean blackAndWhite, UnaryOperator<String> restyled) {
    return picture(slides.get(0), Overlays.merge(slides), blackAndWhite, restyled);
  }

  private static String picture(
      Scene scene, List<Scene.Run> runs, boolean blackAndWhite, UnaryOperator<String> restyled) {
    TikzWriter writer = new TikzWriter(scene, restyled);
    String heading = "";
    for (Scene.Run run : runs) {
      writer.enter(
          run.units().equals(scene.units()) ? writer.outer : writer.withinReachOfTex(run.units()));
      writer.body.add(
          run.kind().isEmpty() || run.kind().equals(heading) ? "" : "% " + run.kind() + "\n");
      heading = run.kind();
      writer.overlay = run.overlay();
      run.marks().forEach(mark -> writer.write(mark, run.kind()));
    }
    writer.enter(writer.outer);
    List<Vec> corners = writer.frame.corners();
    String frame =
        writer.point(corners.get(3)) + " rectangle " + writer.point(corners.get(1)) + ";\n";
    // The picture brings its own paper, or its ink would vanish on a dark slide.
    String paper =
        writer.styles.name("paper", Colour.PAPER, "fill=" + writer.styles.colour(Colour.PAPER));
    return (scene.note().isEmpty() ? "" : Latex.comment(scene.note()))
        + Latex.comment(writer.units.meaning())
        + "\\begin{tikzpicture}[\n  scale=1, x="
        + Vec.format(writer.units.across() * POINTS_PER_PIXEL, PLACES)
        + "pt, y="
        + Vec.format(writer.units.up() * POINTS_PER_PIXEL, PLACES)
        + "pt, line cap=round, line join=round,\n"
        + "  every node/.style={anchor=base, inner sep=0pt, transform shape, font=\\fontsize{"
        + FONT_POINTS
        + "}{"
        + FONT_POINTS
        + "}\\selectfont},\n"
        + writer.styles.definitions()
        + "]\n"
        + writer.styles.colours(blackAndWhite)
        + "\\medmuskip=0mu\n"
        + (writer.overflows ? "\\clip " : "\\useasboundingbox ")
        + frame
        + ("\\path[" + paper + "] " + frame)
        + writer.body
        + "\\end{tikzpicture}%\n"; // Without the %, \input would add a space.
  }

  /**
   * Rescales units that are smaller than a pixel and moves a distant origin, so that TeX's numbers
   * do not overflow.
   */
  private Units withinReachOfTex(Units natural) {
    int factorOfX = factorToReachPixel(natural.across());
    int factorOfY = factorToReachPixel(natural.up());
    double across = natural.across() * factorOfX;
    double up = natural.up() * factorOfY;
    String divided =
        factorOfX == factorOfY
            ? dividedBy("They are", factorOfX)
            : dividedBy("Then x is", factorOfX) + dividedBy("Then y is", factorOfY);
    Units larger = new Units(natural.origin(), across, up, natural.meaning() + divided);
    if (larger.origin().distanceTo(frame.centre()) < LARGEST) {
      return larger;
    }
    Vec centre = larger.of(frame.centre());
    int x = (int) centre.x();
    int y = (int) centre.y();
    return new Units(
        larger.origin().plus(x * across, -y * up),
        across,
        up,
        larger.meaning() + " They are counted from (" + x + "," + y + ").");
  }

  /** The least power of ten that makes a unit a pixel long. A reversed axis has a negative unit. */
  private static int factorToReachPixel(double unit) {
    int factor = 1;
    while (Math.abs(unit) * factor < 1) {
      factor *= 10;
    }
    return factor;
  }

  private static String dividedBy(String subject, int factor) {
    return factor == 1 ? "" : " " + subject + " divided by " + factor + ".";
  }

  /** Ends the current scope and starts another, if the units change. */
  private void enter(Units next) {
    if (next.equals(units)) {
      return;
    }
    body.add(units.equals(outer) ? "" : "\\end{scope}\n");
    units = next;
    if (!next.equals(outer)) {
      body.add(
          Latex.comment(next.meaning())
              + "\\begin{scope}[shift={"
              + coordinates(outer.of(next.origin()))
              + "}, x={("
              + Vec.format(next.across() / outer.across(), 2 * PLACES)
              + ",0)}, y={(0,"
              + Vec.format(next.up() / outer.up(), 2 * PLACES)
              + ")}]\n");
    }
  }

  private void write(Mark mark, String kind) {
    if (mark instanceof Mark.Lines lines) {
      String options =
          "draw="
              + styles.colour(lines.colour())
              + ", line width="
              + length(lines.width())
              + (lines.dashed() ? ", dash pattern=on 1pt off 2.5pt" : "");
      path(
          style(kind, "line", lines.colour(), options),
          lines.lines(),
          line -> Lists.join(" -- ", line, this::point));
    } else if (mark instanceof Mark.Areas areas) {
      path(
          style(kind, "area", areas.colour(), "fill=" + styles.colour(areas.colour())),
          areas.polygons(),
          polygon -> Lists.join(" -- ", polygon, this::point) + " -- cycle");
    } else if (mark instanceof Mark.Dots dots) {
      String options = "fill=" + styles.colour(dots.colour()) + ", radius=" + length(dots.radius());
      path(
          style(kind, "dot", dots.colour(), options),
          dots.centres(),
          centre -> point(centre) + " circle[]");
    } else if (mark instanceof Mark.Text text) {
      node(text, kind);
    }
  }

  private String style(String kind, String otherwise, Colour colour, String options) {
    return styles.name(kind.isEmpty() ? otherwise : kind, colour, options);
  }

  private <T> void path(String style, List<T> pieces, Function<T, String> writer) {
    String separator = pieces.size() == 1 ? " " : "\n  ";
    body.add(
        "\\path"
            + overlay
            + "["
            + style
            + "]"
            + separator
            + Lists.join(separator, pieces, writer)
            + ";\n");
  }

  /** Writes a label. A single colour goes in the node's style, and mixed colours go in its text. */
  private void node(Mark.Text text, String kind) {
    Generator hue = text.formula().commonHue();
    Colour colour = hue == null ? text.colour() : Colour.of(hue);
    String formula =
        Latex.formula(
            text.formula(),
            (own, latex) ->
                own == hue
                    ? latex
                    : "{\\color{" + styles.colour(Colour.of(own)) + "}" + latex + "}");
    String options =
        "text="
            + styles.colour(colour)
            + ", scale="
            + Vec.format(POINTS_PER_PIXEL * text.size() / FONT_POINTS);
    body.add(
        "\\node"
            + overlay
            + "["
            + style(kind, "label", colour, options)
            + "] at "
            + point(text.baseline())
            + " {$"
            + restyled.apply(formula).replace("\\ldots ", NARROW_DOTS)
            + "$};\n");
  }

  private String length(double pixels) {
    return Vec.format(POINTS_PER_PIXEL * pixels) + "pt";
  }

  private String point(Vec place) {
    overflows |= !frame.grown(2).contains(place);
    return coordinates(units.of(place));
  }

  private static String coordinates(Vec point) {
    return "(" + Vec.format(point.x(), PLACES) + "," + Vec.format(point.y(), PLACES) + ")";
  }
}
