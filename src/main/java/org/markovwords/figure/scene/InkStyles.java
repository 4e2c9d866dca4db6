package org.markovwords.figure.scene;

import java.util.List;
import java.util.function.Function;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;

/**
 * The page's CSS for the {@link Ink}s: a variable and two classes for each. The build runs this.
 */
public final class InkStyles {
  private static final List<Ink> ALL = List.of(Ink.values());

  private InkStyles() {}

  public static String css() {
    String dark = "{color-scheme:dark;" + variables(ink -> "#" + ink.onScreen(true)) + "}";
    return ":root{color-scheme:light;--serif:"
        + Typeface.FAMILY
        + ";"
        + variables(ink -> "#" + ink.onScreen(false))
        + "}"
        + "@media screen{:root[data-theme$=dark]"
        + dark
        + "}"
        + "@media screen and (prefers-color-scheme:dark){:root[data-theme=auto]"
        + dark
        + "}"
        + "@media (forced-colors:active){:root{"
        + variables(ink -> forced(ink) + "!important")
        + "}}"
        + Lists.join(
            "",
            ALL,
            ink ->
                ".fill-"
                    + Names.of(ink)
                    + "{fill:var(--"
                    + Names.of(ink)
                    + ")}.line-"
                    + Names.of(ink)
                    + "{fill:none;stroke:var(--"
                    + Names.of(ink)
                    + ")}");
  }

  private static String variables(Function<Ink, String> colour) {
    return Lists.join(";", ALL, ink -> "--" + Names.of(ink) + ":" + colour.apply(ink));
  }

  /** A browser forces the reader's colours on text, but leaves a picture to do so itself. */
  private static String forced(Ink ink) {
    return switch (ink) {
      case INK, MUTED, X, Y, Z, PROBLEM -> "CanvasText";
      case PAPER -> "Canvas";
      case GUIDE -> "GrayText";
      case HALO -> "transparent";
      case SHADE -> tint("CanvasText", 18);
      case FAINT, DEEP -> tint("CanvasText", 35);
      case TINT1, TINT2, TINT3, TINT4, TINT5, TINT6 ->
          tint("CanvasText", 8 + 7 * ink.compareTo(Ink.TINT1));
      case LIT, TRAIL -> tint("Highlight", 45);
    };
  }

  private static String tint(String colour, int percent) {
    return "color-mix(in srgb," + colour + " " + percent + "%,Canvas)";
  }
}
