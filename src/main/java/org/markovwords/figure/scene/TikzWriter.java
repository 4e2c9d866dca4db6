package org.markovwords.figure.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Latex;

/** Writes a scene as a TikZ picture that needs no library and no other package. */
public final class TikzWriter {
  /** The text width of the article class less its indent, in points. */
  public static final int ARTICLE_WIDTH = 325;

  private static final double LEAST_POINTS_PER_PIXEL = 0.38;
  private static final double MOST_POINTS_PER_PIXEL = 0.7;

  /** The labels are set at 10 points and scaled. TeX's face is this much wider than ours. */
  private static final double FONT_POINTS = 10.6;

  private final StringBuilder body = new StringBuilder();
  private final Set<Ink> used = new TreeSet<>();
  private final double scale;

  private TikzWriter(Scene scene, int points) {
    double fitting = Math.floor(100.0 * points / scene.width()) / 100;
    scale = Math.max(LEAST_POINTS_PER_PIXEL, Math.min(MOST_POINTS_PER_PIXEL, fitting));
  }

  /** The picture shrinks to a width in points, as far as its labels stay legible. */
  public static String picture(Scene scene, boolean blackAndWhite, int points) {
    TikzWriter writer = new TikzWriter(scene, points);
    scene.printedMarks().forEach(writer::write);
    String unit = Vec.format(writer.scale) + "pt";
    return "\\begin{tikzpicture}[x="
        + unit
        + ", y=-"
        + unit
        + ", line cap=round, line join=round,\n"
        + "  every node/.style={anchor=base, inner sep=0pt, transform shape,"
        + " font=\\fontsize{10}{10}\\selectfont}]\n"
        + Lists.join(
            "",
            new ArrayList<>(writer.used),
            ink ->
                "\\definecolor{" + name(ink) + "}{HTML}{" + ink.hexadecimal(blackAndWhite) + "}\n")
        + "\\clip (0,0) rectangle "
        + point(new Vec(scene.width(), scene.height()))
        + ";\n"
        + writer.body
        + "\\end{tikzpicture}\n";
  }

  private void write(Mark mark) {
    if (mark instanceof Mark.Lines lines) {
      String dashes = lines.dashed() ? ", dash pattern=on 1pt off 2.5pt" : "";
      String pen =
          use(lines.ink()) + ", line width=" + Vec.format(scale * lines.width()) + "pt" + dashes;
      for (List<Vec> line : lines.lines()) {
        body.append("\\draw[" + pen + "] " + Lists.join(" -- ", line, TikzWriter::point) + ";\n");
      }
    } else if (mark instanceof Mark.Areas areas) {
      body.append("\\fill[" + use(areas.ink()) + "]");
      for (List<Vec> polygon : areas.polygons()) {
        body.append("\n  " + Lists.join(" -- ", polygon, TikzWriter::point) + " -- cycle");
      }
      body.append(";\n");
    } else if (mark instanceof Mark.Dots dots) {
      for (Vec centre : dots.centres()) {
        body.append(
            "\\fill["
                + use(dots.ink())
                + "] "
                + point(centre)
                + " circle ("
                + Vec.format(scale * dots.radius())
                + "pt);\n");
      }
    } else if (mark instanceof Mark.Text text) {
      String formula =
          Latex.formula(
              text.formula(), (hue, latex) -> "{\\color{" + use(Ink.of(hue)) + "}" + latex + "}");
      body.append(
          "\\node[text="
              + use(text.ink())
              + ", scale="
              + Vec.format(scale * text.size() / FONT_POINTS)
              + "] at "
              + point(text.baseline())
              + " {$\\medmuskip=0mu "
              + formula
              + "$};\n");
    }
  }

  private String use(Ink ink) {
    used.add(ink);
    return name(ink);
  }

  private static String name(Ink ink) {
    return "mw" + Names.of(ink);
  }

  private static String point(Vec point) {
    return "(" + Vec.format(point.x()) + "," + Vec.format(point.y()) + ")";
  }
}
