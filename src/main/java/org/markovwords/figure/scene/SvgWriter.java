package org.markovwords.figure.scene;

import java.util.List;
import java.util.function.BiConsumer;
import org.markovwords.figure.typeface.FontRules;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.support.ListView;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.Markup;

/** Writes a scene as SVG, for the page or as a file that stands alone. */
public final class SvgWriter {
  private final Markup svg = new Markup();
  private final Palette palette;
  private final BiConsumer<Meaning, Markup> hooks;

  private SvgWriter(Scene scene, Palette palette, BiConsumer<Meaning, Markup> hooks) {
    this.palette = palette;
    this.hooks = hooks;
    String width = Vec.format(scene.width());
    String height = Vec.format(scene.height());
    svg.start("svg")
        .with("width", width)
        .with("height", height)
        .with("viewBox", "0 0 " + width + " " + height)
        .with("stroke-linecap", "round")
        .with("stroke-linejoin", "round")
        .with("text-anchor", "middle");
  }

  /** A static picture for the page. Its crossings take part in the linked highlighting. */
  public static Markup picture(Scene scene) {

    SvgWriter writer =
        inPage(
            scene,
            "img",
            (meaning, svg) -> svg.standsFor(Stretch.at(((Meaning.OfCrossing) meaning).index())));
    scene.marks().forEach(writer::write);
    return writer.svg.end();
  }

  /** An interactive figure for the page. {@code hooks} adds the attributes of each group's element. */
  public static Markup controls(Scene scene, BiConsumer<Meaning, Markup> hooks) {
    SvgWriter writer = inPage(scene, "group", hooks);
    scene.marks().forEach(writer::write);
    return writer.svg.end();
  }

  private static SvgWriter inPage(Scene scene, String role, BiConsumer<Meaning, Markup> hooks) {
    SvgWriter writer = new SvgWriter(scene, Palette.ON_PAGE, hooks);
    writer.svg.with("role", role).with("aria-label", scene.description()).with("translate", "no");
    return writer;
  }

  /** A file with its fonts inside, and a group for each kind of mark. */
  public static String file(Scene scene, boolean blackAndWhite, String link) {
    SvgWriter writer = new SvgWriter(scene, Palette.inFile(blackAndWhite), (meaning, svg) -> {});
    Markup svg =
        writer
            .svg
            .with("xmlns", "http://www.w3.org/2000/svg")
            .with("font-family", Typeface.FAMILY)
            .with("xml:space", "preserve");
    svg.start("title").text(scene.description()).end().start("desc").text(link).end();
    svg.start("rect").with("width", "100%").with("height", "100%").with("fill", "#FFFFFF").end();
    for (Scene.Run run : scene.runs()) {
      svg.text("\n").start("g").with("data-kind", run.kind());
      for (Mark mark : run.marks()) {
        svg.text("\n");
        writer.write(mark);
      }
      svg.end();
    }
    return svg.text("\n").start("style").text(FontRules.css()).end().end() + "\n";
  }

  private void write(Mark mark) {
    if (mark instanceof Mark.Lines lines && !lines.lines().isEmpty()) {
      path(outline(lines.lines(), ""), lines.colour(), true)
          .with("stroke-width", Vec.format(lines.width()));
      (lines.dashed() ? svg.with("stroke-dasharray", "2 5") : svg).end();
    } else if (mark instanceof Mark.Areas areas && !areas.polygons().isEmpty()) {
      path(outline(areas.polygons(), "z"), areas.colour(), false).end();
    } else if (mark instanceof Mark.Dots dots && !dots.centres().isEmpty()) {
      // A line of almost no length with round ends is a disc.
      path(
              outline(
                  new ListView<>(dots.centres().size(), i -> List.of(dots.centres().get(i))),
                  "h.01"),
              dots.colour(),
              true)
          .with("stroke-width", Vec.format(2 * dots.radius()))
          .end();
    } else if (mark instanceof Mark.Text text && !text.formula().isEmpty()) {
      SvgLabels.write(text, palette, svg);
    } else if (mark instanceof Mark.Kind kind) {
      kind.marks().forEach(this::write);
    } else if (mark instanceof Mark.Scope scope) {
      scope.marks().forEach(this::write);
    } else if (mark instanceof Mark.Group group && group.meaning() instanceof Meaning.OfLabel) {
      // Labels ignore the pointer, so they need no element of their own.
      group.marks().forEach(this::write);
    } else if (mark instanceof Mark.Group group) {
      hooks.accept(group.meaning(), svg.start("g"));
      group.marks().forEach(this::write);
      svg.end();
    }
  }

  private Markup path(String outline, Colour colour, boolean line) {
    return palette.colour(svg.start("path").with("d", outline), colour, line);
  }

  private static String outline(List<List<Vec>> lines, String ending) {
    TextBuffer outline = new TextBuffer();
    for (List<Vec> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        Vec point = line.get(i);
        outline
            .add(i == 0 ? "M" : " ")
            .add(Vec.rounded(point.x()))
            .add(" ")
            .add(Vec.rounded(point.y()));
      }
      outline.add(ending);
    }
    return outline.toString();
  }
}
