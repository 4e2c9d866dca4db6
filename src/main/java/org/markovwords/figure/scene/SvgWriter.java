package org.markovwords.figure.scene;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.text.notation.Markup;

/** Writes a scene as SVG, for the page or as a file that stands alone. */
public final class SvgWriter {
  private final Markup svg = new Markup();
  private final Palette palette;
  private final Optional<BiConsumer<Meaning, Markup>> hooks;

  private SvgWriter(Scene scene, Palette palette, Optional<BiConsumer<Meaning, Markup>> hooks) {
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
    return inPage(scene, "img", Optional.empty());
  }

  /**
   * An interactive figure for the page. {@code hooks} adds the attributes of each group's element.
   */
  public static Markup controls(Scene scene, BiConsumer<Meaning, Markup> hooks) {
    return inPage(scene, "group", Optional.of(hooks));
  }

  /**
   * A picture whose groups get attributes for the pointer. The keyboard needs other controls for
   * the same.
   */
  public static Markup picture(Scene scene, BiConsumer<Meaning, Markup> hooks) {
    return inPage(scene, "img", Optional.of(hooks));
  }

  private static Markup inPage(
      Scene scene, String role, Optional<BiConsumer<Meaning, Markup>> hooks) {
    SvgWriter writer = new SvgWriter(scene, Palette.ON_PAGE, hooks);
    writer.svg.with("role", role).with("aria-label", scene.description()).with("translate", "no");
    for (Mark mark : scene.marks()) {
      // With an element for each layer, a longer layer does not shift the others when a panel is
      // diffed.
      writer.svg.start("g");
      writer.write(mark);
      writer.svg.end();
    }
    return writer.svg.end();
  }

  /** A file with its fonts inside, and a group for each kind of mark. */
  public static String file(Scene scene, boolean blackAndWhite, String link) {
    SvgWriter writer = new SvgWriter(scene, Palette.inFile(blackAndWhite), Optional.empty());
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
    return svg.text("\n").start("style").text(FontFiles.css()).end().end() + "\n";
  }

  private void write(Mark mark) {
    if (mark instanceof Mark.Text text) {
      SvgLabels.write(text, palette, svg);
    } else if (mark instanceof Mark.NamedLayer kind) {
      kind.marks().forEach(this::write);
    } else if (mark instanceof Mark.Scope scope) {
      scope.marks().forEach(this::write);
    } else if (mark instanceof Mark.Group group) {
      writeGroup(group);
    } else {
      SvgPaths.start(mark, palette, svg).ifPresent(Markup::end);
    }
  }

  private void writeGroup(Mark.Group group) {
    if (group.meaning() instanceof Meaning.OfCrossing crossing) {
      group
          .marks()
          .forEach(
              shape -> {
                SvgPaths.startSingle(shape, palette, svg).standsFor(Stretch.at(crossing.index()));
                hooks.ifPresent(hook -> hook.accept(crossing, svg));
                svg.end();
              });
    } else if (hooks.isPresent()) {
      hooks.get().accept(group.meaning(), svg.start("g"));
      group.marks().forEach(this::write);
      svg.end();
    } else {
      group.marks().forEach(this::write);
    }
  }
}
