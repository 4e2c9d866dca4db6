package org.markovwords.figure.scene;

import java.util.List;
import java.util.function.Function;
import org.markovwords.figure.typeface.Typeface;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;

/**
 * The page's CSS for the {@link Colour}s: a variable and two classes for each. The build runs this.
 */
public final class ColourStyles {
  private static final List<Colour> ALL = List.of(Colour.values());

  private ColourStyles() {}

  public static String css() {
    String dark = "{color-scheme:dark;" + variables(colour -> "#" + colour.onScreen(true)) + "}";
    // "only light" opts out of a browser's automatic dark mode, which would hide the figures' dark
    // lines.
    return ":root{color-scheme:only light;--serif:"
        + Typeface.FAMILY
        + ";"
        + variables(colour -> "#" + colour.onScreen(false))
        + "}"
        + "@media screen{:root[data-theme$=dark]"
        + dark
        + "}"
        + "@media screen and (prefers-color-scheme:dark){:root[data-theme=auto]"
        + dark
        + "}"
        + "@media (forced-colors:active){:root{"
        + variables(colour -> forced(colour) + "!important")
        + "}}"
        + Lists.join(
            "",
            ALL,
            colour ->
                ".fill-"
                    + Names.of(colour)
                    + "{fill:var(--"
                    + Names.of(colour)
                    + ")}.line-"
                    + Names.of(colour)
                    + "{fill:none;stroke:var(--"
                    + Names.of(colour)
                    + ")}");
  }

  private static String variables(Function<Colour, String> value) {
    return Lists.join(";", ALL, colour -> "--" + Names.of(colour) + ":" + value.apply(colour));
  }

  /** The system colour for forced-colours mode, which browsers apply to text but not to SVG. */
  private static String forced(Colour colour) {
    return switch (colour) {
      case INK, MUTED, X, Y, Z, PROBLEM -> "CanvasText";
      case PAPER -> "Canvas";
      case ACCENT -> "Highlight";
      case GUIDE -> "GrayText";
      case HALO -> "transparent";
      case SHADE -> tint("CanvasText", 18);
      case FAINT, DEEP -> tint("CanvasText", 35);
      case TINT1, TINT2, TINT3, TINT4, TINT5, TINT6 ->
          tint("CanvasText", 8 + 7 * colour.compareTo(Colour.TINT1));
      case LIT, TRAIL -> tint("Highlight", 45);
    };
  }

  private static String tint(String colour, int percent) {
    return "color-mix(in srgb," + colour + " " + percent + "%,Canvas)";
  }
}
