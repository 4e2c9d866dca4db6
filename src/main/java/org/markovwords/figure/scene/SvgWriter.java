package org.markovwords.figure.scene;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.TextBuffer;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** Writes a scene as SVG, for the page or as a file that stands alone. */
public final class SvgWriter {
  private static final String FONTS =
      "'STIX Two Text', 'Times New Roman', 'Liberation Serif', Times, serif";

  private final Markup svg = new Markup();
  private final Function<Ink, String> colours;
  private final BiConsumer<Meaning, Markup> hooks;

  private SvgWriter(Function<Ink, String> colours, BiConsumer<Meaning, Markup> hooks) {
    this.colours = colours;
    this.hooks = hooks;
  }

  /** A picture in the page's colours. Its crossings light with their letters and signs. */
  public static Markup picture(Scene scene) {
    return inPage(
        scene,
        "img",
        (meaning, svg) -> {
          if (meaning instanceof Meaning.OfCrossing crossing) {
            svg.standsFor(Stretch.at(crossing.index()));
          }
        });
  }

  /** A figure in the page's colours whose groups are controls. The hooks give their attributes. */
  public static Markup controls(Scene scene, BiConsumer<Meaning, Markup> hooks) {
    return inPage(scene, "group", hooks);
  }

  private static Markup inPage(Scene scene, String role, BiConsumer<Meaning, Markup> hooks) {
    SvgWriter writer = new SvgWriter(ink -> "var(--".concat(Names.of(ink)).concat(")"), hooks);
    writer.open(scene).with("role", role).with("aria-label", scene.description());
    scene.marks().forEach(writer::write);
    return writer.svg.end();
  }

  public static String file(Scene scene, boolean blackAndWhite, String link) {
    SvgWriter writer =
        new SvgWriter(ink -> "#" + ink.hexadecimal(blackAndWhite), (meaning, svg) -> {});
    writer
        .open(scene)
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("font-family", FONTS)
        .with("xml:space", "preserve");
    writer.svg.start("title").text(scene.description()).end().start("desc").text(link).end();
    writer
        .svg
        .start("rect")
        .with("width", "100%")
        .with("height", "100%")
        .with("fill", "#FFFFFF")
        .end();
    for (Mark mark : scene.printedMarks()) {
      writer.svg.text("\n");
      writer.write(mark);
    }
    return writer.svg.end() + "\n";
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
    if (mark instanceof Mark.Lines lines) {
      String dashes = lines.dashed() ? ";stroke-dasharray:2 5" : "";
      path(
          outline(lines.lines(), ""),
          "fill:none;stroke:"
              + colours.apply(lines.ink())
              + ";stroke-width:"
              + Vec.format(lines.width())
              + dashes);
    } else if (mark instanceof Mark.Areas areas) {
      path(outline(areas.polygons(), "z"), fill(areas.ink()));
    } else if (mark instanceof Mark.Dots dots) {
      String radius = Vec.format(dots.radius());
      String arc = "a" + radius + " " + radius + " 0 1 0 ";
      String across = Vec.format(2 * dots.radius());
      String disc = arc + across + " 0" + arc + "-" + across + " 0";
      path(
          Lists.join(
              "",
              dots.centres(),
              centre -> outline(List.of(List.of(centre.plus(-dots.radius(), 0))), disc)),
          fill(dots.ink()));
    } else if (mark instanceof Mark.Text text) {
      text(text);
    } else if (mark instanceof Mark.Group group) {
      hooks.accept(group.meaning(), svg.start("g"));
      group.marks().forEach(this::write);
      svg.end();
    }
  }

  private void path(String outline, String style) {
    if (!outline.isEmpty()) {
      svg.start("path").with("d", outline).with("style", style).end();
    }
  }

  private void text(Mark.Text text) {
    svg.start("text")
        .with("x", Vec.format(text.baseline().x()))
        .with("y", Vec.format(text.baseline().y()))
        .with("font-size", Vec.format(text.size()))
        .with("style", fill(text.ink()));
    double drop = 0;
    for (Formula.Span span : text.formula().spans()) {
      double wanted =
          switch (span.level()) {
            case BASE -> 0;
            case SUBSCRIPT -> 0.18 * text.size();
            case SUPERSCRIPT -> -0.36 * text.size();
          };
      svg.start("tspan");
      if (wanted != drop) {
        svg.with("dy", Vec.format(wanted - drop));
        drop = wanted;
      }
      if (span.level() != Formula.Level.BASE) {
        svg.with("font-size", Vec.format(Mark.Text.SCRIPT * text.size()));
      }
      if (span.face() == Formula.Face.ITALIC) {
        svg.with("font-style", "italic");
      }
      Generator hue = span.hue();
      if (hue != null) {
        svg.with("style", fill(Ink.of(hue)));
      }
      svg.text(span.text()).end();
    }
    svg.end();
  }

  private String fill(Ink ink) {
    return "fill:".concat(colours.apply(ink));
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
