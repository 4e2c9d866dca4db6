package org.markovwords.figure.scene;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.text.notation.Markup;

/** Writes a scene as SVG for the page. {@link SvgFile} writes it for a file. */
public final class SvgWriter {
  private static final Palette PALETTE = Palette.ON_PAGE;

  private final Markup svg;
  private final SvgGlyphs crossingLabels = new SvgGlyphs();
  private final Optional<BiConsumer<Meaning, Markup>> hooks;

  private SvgWriter(Scene scene, Optional<BiConsumer<Meaning, Markup>> hooks) {
    this.hooks = hooks;
    svg = start(scene);
  }

  /** Starts the outermost element. */
  static Markup start(Scene scene) {
    String width = Vec.format(scene.width());
    String height = Vec.format(scene.height());
    return new Markup()
        .start("svg")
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
   * A picture to whose groups {@code hooks} adds attributes for the pointer. Its role is "img", so
   * the caller must offer keyboard controls elsewhere.
   */
  public static Markup picture(Scene scene, BiConsumer<Meaning, Markup> hooks) {
    return inPage(scene, "img", Optional.of(hooks));
  }

  private static Markup inPage(
      Scene scene, String role, Optional<BiConsumer<Meaning, Markup>> hooks) {
    SvgWriter writer = new SvgWriter(scene, hooks);
    writer.svg.with("role", role).with("aria-label", scene.description()).with("translate", "no");
    // Chromium's forced dark mode darkens CSS backgrounds and leaves shapes alone, so each figure
    // draws its own background.
    writer.svg.start("rect", "ground").with("width", "100%").with("height", "100%").end();
    for (Mark mark : scene.marks()) {
      // With an element for each layer, a longer layer does not shift the others when a panel is
      // diffed.
      writer.svg.start("g");
      writer.write(mark);
      writer.svg.end();
    }
    writer.crossingLabels.write(PALETTE, writer.svg);
    return writer.svg.end();
  }

  private void write(Mark mark) {
    if (mark instanceof Mark.Text text) {
      SvgLabels.write(text, PALETTE, svg);
    } else if (mark instanceof Mark.NamedLayer kind) {
      kind.marks().forEach(this::write);
    } else if (mark instanceof Mark.Scope scope) {
      scope.marks().forEach(this::write);
    } else if (mark instanceof Mark.Group group) {
      writeGroup(group);
    } else {
      SvgPaths.start(mark, PALETTE, svg).ifPresent(Markup::end);
    }
  }

  private void writeGroup(Mark.Group group) {
    if (group.meaning() instanceof Meaning.OfCrossing crossing) {
      group
          .marks()
          .forEach(
              shape -> {
                SvgPaths.startSingle(shape, PALETTE, svg).standsFor(Stretch.at(crossing.index()));
                hooks.ifPresent(hook -> hook.accept(crossing, svg));
                svg.end();
              });
    } else if (group.meaning() instanceof Meaning.OfLabel) {
      group.marks().forEach(label -> crossingLabels.add((Mark.Text) label));
    } else if (hooks.isPresent()) {
      hooks.get().accept(group.meaning(), svg.start("g"));
      group.marks().forEach(this::write);
      svg.end();
    } else {
      group.marks().forEach(this::write);
    }
  }
}
