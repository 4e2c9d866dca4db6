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
  private final Set<Ink> inks = new TreeSet<>();

  /** The name of a colour, which is then defined. */
  String colour(Ink ink) {
    inks.add(ink);
    return "mw" + Names.of(ink);
  }

  /** The style with these options. A second look of one kind gets a number after its name. */
  String name(String kind, Ink ink, String options) {
    boolean hue = ink == Ink.X || ink == Ink.Y || ink == Ink.Z;
    String stem = "mw " + (hue ? Names.of(ink) + " " : "") + kind;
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
        new ArrayList<>(inks),
        ink ->
            "\\definecolor{" + colour(ink) + "}{HTML}{" + ink.hexadecimal(blackAndWhite) + "}\n");
  }
}
