package org.markovwords.figure.typeface;

import java.util.List;
import org.markovwords.support.Strings;

/** One font file of the typeface. */
final class Face {
  private final String name;
  private final boolean italic;
  private final String characters;
  private final double[] widths;

  /** {@code advances} lists the width of each character, in thousandths of an em. */
  Face(String name, boolean italic, String characters, String advances) {
    this.name = name;
    this.italic = italic;
    this.characters = characters;
    List<String> numbers = Strings.pieces(advances, " \n");
    widths = new double[numbers.size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Integer.parseInt(numbers.get(i)) / 1000.0;
    }
  }

  String name() {
    return name;
  }

  boolean isItalic() {
    return italic;
  }

  String characters() {
    return characters;
  }

  /** A character's width in ems, or −1 if this font lacks it. */
  double width(char character) {
    int place = characters.indexOf(character);
    return place < 0 ? -1 : widths[place];
  }
}
