package org.markovwords.figure.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.TextBuffer;

/**
 * The style and colour definitions at the top of a TikZ picture, collected while its body is
 * written.
 */
public final class TikzStyles {
  private final Map<String, String> optionsByName = new LinkedHashMap<>();
  private final Set<Colour> usedColours = new TreeSet<>();

  /** Returns the TikZ name of a colour, and records that it needs a definition. */
  String colour(Colour colour) {
    usedColours.add(colour);
    return "mw" + Names.of(colour);
  }

  /** Defines a style and returns its name. A second style for the same layer is numbered. */
  String name(String kind, Colour colour, String options) {
    boolean hue = colour == Colour.X || colour == Colour.Y || colour == Colour.Z;
    String stem = "mw " + (hue ? Names.of(colour) + " " : "") + kind;
    String name = stem;
    for (int look = 2; !optionsByName.getOrDefault(name, options).equals(options); look++) {
      name = stem + " " + look;
    }
    optionsByName.put(name, options);
    return name;
  }

  /** The style definitions, one to a line, for the options of the tikzpicture. */
  String definitions() {
    TextBuffer lines = new TextBuffer();
    optionsByName.forEach(
        (name, options) -> lines.add("  ").add(name).add("/.style={").add(options).add("},\n"));
    return lines.toString();
  }

  String colours(boolean blackAndWhite) {
    return Lists.join(
        "",
        new ArrayList<>(usedColours),
        colour -> definition(colour, colour.hexadecimal(blackAndWhite)));
  }

  /** The line that defines a colour, under a name such as mwink. */
  public static String definition(Colour colour, String hexadecimal) {
    return "\\definecolor{mw" + Names.of(colour) + "}{HTML}{" + hexadecimal + "}\n";
  }
}
