package org.markovwords.figure.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.TextBuffer;

/** The named styles of a TikZ picture: one for each kind of mark, and each look that it has. */
final class TikzStyles {
  private final Map<String, String> optionsByName = new LinkedHashMap<>();
  private final Set<Colour> usedColours = new TreeSet<>();

  /** The name of a colour, which is then defined. */
  String colour(Colour colour) {
    usedColours.add(colour);
    return "mw" + Names.of(colour);
  }

  /** The style with these options. A second look of one kind gets a number after its name. */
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

  /** As options of the picture, each on a line. */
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
        colour ->
            "\\definecolor{"
                + colour(colour)
                + "}{HTML}{"
                + colour.hexadecimal(blackAndWhite)
                + "}\n");
  }
}
