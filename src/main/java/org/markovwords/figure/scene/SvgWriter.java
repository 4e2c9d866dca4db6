package org.markovwords.figure.scene;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.markovwords.figure.typeface.FontRules;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.Generator;
import org.markovwords.support.ListView;
import org.markovwords.support.Names;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** Writes a scene as SVG, for the page or as a file that stands alone. */
public final class SvgWriter {
  private static final double SUBSCRIPT_DROP = 0.18;
  private static final double SUPERSCRIPT_RISE = 0.36;

  /** Gives the element just started its colour, as that of a line or of a filling. */
  private interface Palette {
    void colour(Markup svg, Ink ink, boolean line);
  }

  private final Markup svg = new Markup();
  private final Palette palette;
  private final BiConsumer<Meaning, Markup> hooks;
  private final Predicate<Meaning> hooked;

  private SvgWriter(Palette palette, Predicate<Meaning> hooked, BiConsumer<Meaning, Markup> hooks) {
    this.palette = palette;
    this.hooked = hooked;
    this.hooks = hooks;
  }

  /** A picture in the page's colours. Its crossings light with their letters and signs. */
  public static Markup picture(Scene scene) {
    return new SvgWriter(
            SvgWriter::byClass,
            meaning -> meaning instanceof Meaning.OfCrossing,
            (meaning, svg) -> svg.standsFor(Stretch.at(((Meaning.OfCrossing) meaning).index())))
        .inPage(scene, "img");
  }

  /** A figure in the page's colours whose groups are controls. The hooks give their attributes. */
  public static Markup controls(Scene scene, BiConsumer<Meaning, Markup> hooks) {
    return new SvgWriter(SvgWriter::byClass, meaning -> true, hooks).inPage(scene, "group");
  }

  private static void byClass(Markup svg, Ink ink, boolean line) {
    svg.with("class", (line ? "line-" : "fill-").concat(Names.of(ink)));
  }

  private Markup inPage(Scene scene, String role) {
    open(scene).with("role", role).with("aria-label", scene.description()).with("translate", "no");
    scene.marks().forEach(this::write);
    return svg.end();
  }

  /** A file with its fonts inside, and a group for each kind of mark. */
  public static String file(Scene scene, boolean blackAndWhite, String link) {
    Palette palette =
        (svg, ink, line) ->
            (line ? svg.with("fill", "none") : svg)
                .with(line ? "stroke" : "fill", "#" + ink.hexadecimal(blackAndWhite));
    SvgWriter writer = new SvgWriter(palette, meaning -> false, (meaning, svg) -> {});
    Markup svg =
        writer
            .open(scene)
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

  private Markup open(Scene scene) {
    String width = Vec.format(scene.width());
    String height = Vec.format(scene.height());
    return svg.start("svg")
        .with("width", width)
        .with("height", height)
        .with("viewBox", "0 0 " + width + " " + height)
        .with("stroke-linecap", "round")
        .with("stroke-linejoin", "round")
        .with("text-anchor", "middle");
  }

  private void write(Mark mark) {
    if (mark instanceof Mark.Lines lines && !lines.lines().isEmpty()) {
      path(outline(lines.lines(), ""), lines.ink(), true)
          .with("stroke-width", Vec.format(lines.width()));
      (lines.dashed() ? svg.with("stroke-dasharray", "2 5") : svg).end();
    } else if (mark instanceof Mark.Areas areas && !areas.polygons().isEmpty()) {
      path(outline(areas.polygons(), "z"), areas.ink(), false).end();
    } else if (mark instanceof Mark.Dots dots && !dots.centres().isEmpty()) {
      // A line of almost no length with round ends is a disc.
      path(
              outline(
                  new ListView<>(dots.centres().size(), i -> List.of(dots.centres().get(i))),
                  "h.01"),
              dots.ink(),
              true)
          .with("stroke-width", Vec.format(2 * dots.radius()))
          .end();
    } else if (mark instanceof Mark.Text text) {
      text(text);
    } else if (mark instanceof Mark.Kind kind) {
      kind.marks().forEach(this::write);
    } else if (mark instanceof Mark.Scope scope) {
      scope.marks().forEach(this::write);
    } else if (mark instanceof Mark.Group group) {
      group(group);
    }
  }

  private void group(Mark.Group group) {
    if (hooked.test(group.meaning())) {
      hooks.accept(group.meaning(), svg.start("g"));
      group.marks().forEach(this::write);
      svg.end();
    } else {
      group.marks().forEach(this::write);
    }
  }

  private Markup path(String outline, Ink ink, boolean line) {
    palette.colour(svg.start("path").with("d", outline), ink, line);
    return svg;
  }

  /**
   * The element has the look of the first span, so that only spans that differ need one of their
   * own.
   */
  private void text(Mark.Text text) {
    if (text.formula().isEmpty()) {
      return;
    }
    Formula.Span first = text.formula().spans().get(0);
    svg.start("text")
        .with("x", Vec.format(text.baseline().x()))
        .with("y", Vec.format(text.baseline().y()))
        .with("font-size", Vec.format(text.size()));
    palette.colour(svg, ink(first, text), false);
    if (first.isItalic()) {
      svg.with("font-style", "italic");
    }
    double dropped = 0;
    for (Formula.Span span : text.formula().spans()) {
      double drop =
          text.size()
              * switch (span.level()) {
                case BASE -> 0;
                case SUBSCRIPT -> SUBSCRIPT_DROP;
                case SUPERSCRIPT -> -SUPERSCRIPT_RISE;
              };
      if (drop == 0
          && dropped == 0
          && span.isItalic() == first.isItalic()
          && span.hue() == first.hue()) {
        svg.text(span.text());
      } else {
        span(span, text, drop - dropped);
      }
      dropped = drop;
    }
    svg.end();
  }

  private void span(Formula.Span span, Mark.Text text, double drop) {
    Formula.Span first = text.formula().spans().get(0);
    svg.start("tspan");
    if (drop != 0) {
      svg.with("dy", Vec.format(drop));
    }
    if (span.level() != Formula.Level.BASE) {
      svg.with("font-size", Vec.format(Mark.Text.SCRIPT * text.size()));
    }
    if (span.isItalic() != first.isItalic()) {
      svg.with("font-style", span.isItalic() ? "italic" : "normal");
    }
    if (span.hue() != first.hue()) {
      palette.colour(svg, ink(span, text), false);
    }
    svg.text(span.text()).end();
  }

  private static Ink ink(Formula.Span span, Mark.Text text) {
    Generator hue = span.hue();
    return hue == null ? text.ink() : Ink.of(hue);
  }

  private static String outline(List<List<Vec>> lines, String ending) {
    TextBuffer outline = new TextBuffer();
    for (List<Vec> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        outline
            .add(i == 0 ? "M" : " ")
            .add(Vec.format(line.get(i).x()))
            .add(" ")
            .add(Vec.format(line.get(i).y()));
      }
      outline.add(ending);
    }
    return outline.toString();
  }
}
