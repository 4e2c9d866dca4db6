package org.markovwords.text.reading;

import java.util.List;
import org.markovwords.support.Lists;
import org.markovwords.support.Strings;
import org.markovwords.support.TextBuffer;

/** Brings text from any keyboard, PDF or LaTeX source to one plain spelling. */
final class Spelling {
  private static final int LONG_RUN = 16;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String RAISED = "0123456789-+";
  private static final String VULGAR_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞↉";
  private static final List<String> VULGAR_VALUES =
      Strings.split(
          "1/4 1/2 3/4 1/7 1/9 1/10 1/3 2/3 1/5 2/5 3/5 4/5 1/6 5/6 1/8 3/8 5/8 7/8 0/3", " ");
  private static final String LOOK_ALIKES = "−–—‐‑‒⁄∕÷∶×·⋅∗、⟨⟩~“”„‘’。";
  private static final String LOOKS_LIKE = "------///:****,() \"\"\"''.";

  private static final String JOINS_LEFT = "=,;:/*^)]}";
  private static final String JOINS_RIGHT = "=,;:/*^([{";

  /** The zeros of the Arabic, Persian, Devanagari and Bengali digits. */
  private static final List<Integer> ZEROS = List.of(0x660, 0x6f0, 0x966, 0x9e6);

  private static final List<Commands> COMMANDS =
      List.of(
          new Commands("\\frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac"),
          new Commands("∞", "infty"),
          new Commands("σ", "sigma"),
          new Commands("...", "cdots", "ldots", "dots"),
          new Commands("*", "cdot", "times"),
          new Commands("", "allowbreak ", "allowbreak"),
          new Commands(
              " ",
              "left",
              "right",
              "displaystyle",
              "mathrm",
              "text",
              "operatorname",
              "mbox",
              "quad"),
          new Commands(" ", "(", ")", "[", "]", ",", ";", "!", " "));

  private Spelling() {}

  /** LaTeX commands, and the plain text that stands for them. */
  private record Commands(String plain, List<String> names) {
    Commands(String plain, String... names) {
      this(plain, List.of(names));
    }
  }

  /**
   * The plain spelling: ASCII where it can be, with single spaces, and without what stood around
   * it. A tab stays where it separates two cells of a table.
   */
  static String normalize(String text) {
    Typed.requireLength(text, "text");
    if (Typed.isDigits(text)) {
      return text;
    }
    String result =
        singleSpaced(plainCells(withLinesJoined(text))).replace("**", "^").replace(":=", "=");
    for (Commands commands : COMMANDS) {
      for (String name : commands.names()) {
        result =
            result.indexOf('\\') < 0
                ? result
                : singleSpaced(result.replace("\\" + name, commands.plain()));
      }
    }
    return Statement.trimmed(result);
  }

  /** A tab beside a line end or a sign that joins, as in "t =" or "1, 2", is only a space. */
  private static String plainCells(String text) {
    if (text.indexOf('\t') < 0) {
      return plainCharacters(text);
    }
    TextBuffer plain = new TextBuffer();
    boolean afterValue = false;
    for (String typed : Strings.pieces(text, "\t")) {
      String cell = plainCharacters(typed).trim();
      if (!cell.isEmpty()) {
        boolean apart = afterValue && JOINS_LEFT.indexOf(cell.charAt(0)) < 0;
        plain.add(apart ? "\t" : " ").add(cell);
        afterValue = JOINS_RIGHT.indexOf(cell.charAt(cell.length() - 1)) < 0;
      }
      afterValue &= !typed.endsWith("\n");
    }
    return plain.toString();
  }

  private static String singleSpaced(String text) {
    return text.indexOf(' ') < 0
        ? text
        : Lists.join(" ", Strings.pieces(text, " "), piece -> piece);
  }

  /**
   * GAP, bc and Mathematica end a continued line with a backslash. A paste into a one-line field
   * drops the line end or makes it a space. That is LaTeX's space too, as in 1\ 1/2, so it joins
   * only digits that are too many for a slope.
   */
  private static String withLinesJoined(String text) {
    TextBuffer joined = new TextBuffer();
    int start = 0;
    for (int mark = text.indexOf('\\'); mark >= 0; mark = text.indexOf('\\', mark + 1)) {
      int next = mark + 1;
      while (next < text.length() && isSpace(text.charAt(next))) {
        next++;
      }
      String gap = text.substring(mark + 1, next);
      int before = digitsFrom(text, mark - 1, -1);
      int after = digitsFrom(text, next, 1);
      boolean inNumber = before > 0 && after > 0 && (gap.isEmpty() || before + after >= LONG_RUN);
      if (inNumber || gap.contains("\n") || gap.contains("\r")) {
        joined.add(text.substring(start, mark));
        start = next;
      }
    }
    return start == 0 ? text : joined.add(text.substring(start)).toString();
  }

  /** How many digits stand in a row from a place, as far as it matters. */
  private static int digitsFrom(String text, int place, int step) {
    int count = 0;
    for (int i = place;
        count < LONG_RUN && i >= 0 && i < text.length() && isBetween(text.charAt(i), '0', '9');
        i += step) {
      count++;
    }
    return count;
  }

  /** Runs of plain characters are copied whole, since a text may have millions. */
  private static String plainCharacters(String text) {
    TextBuffer done = new TextBuffer();
    StringBuilder plain = new StringBuilder();
    int i = 0;
    while (i < text.length()) {
      int end = i;
      while (end < text.length() && isPlain(text.charAt(end))) {
        end++;
      }
      if (end - i > 2 * LONG_RUN) {
        done.add(plain.toString()).add(text.substring(i, end - LONG_RUN));
        plain.setLength(0);
        i = end - LONG_RUN;
      }
      plain.append(text, i, end);
      i = end;
      if (i < text.length() && SUPERSCRIPTS.indexOf(text.charAt(i)) >= 0) {
        i = appendRaised(text, i, plain);
      } else if (i < text.length()) {
        append(text.codePointAt(i), plain);
        i += Character.charCount(text.codePointAt(i));
      }
    }
    return done.add(plain.toString()).toString();
  }

  private static boolean isPlain(int c) {
    return c >= ' ' && c < '~' && c != '$';
  }

  /** Raised digits are an exponent, unless they are the numerator of a fraction such as ²⁄₅. */
  private static int appendRaised(String text, int start, StringBuilder plain) {
    StringBuilder raised = new StringBuilder();
    int end = start;
    for (; end < text.length() && SUPERSCRIPTS.indexOf(text.charAt(end)) >= 0; end++) {
      raised.append(RAISED.charAt(SUPERSCRIPTS.indexOf(text.charAt(end))));
    }
    boolean numerator =
        end + 1 < text.length()
            && isSubscript(text.charAt(end + 1))
            && "/⁄".indexOf(text.charAt(end)) >= 0;
    plain.append(numerator ? " " + raised : "^{" + raised + "}");
    return end;
  }

  private static void append(int c, StringBuilder plain) {
    if (isSubscript(c)) {
      appendLowered((char) ('0' + c - '₀'), plain);
    } else if (VULGAR_FRACTIONS.indexOf(c) >= 0) {
      plain.append(' ').append(VULGAR_VALUES.get(VULGAR_FRACTIONS.indexOf(c)));
    } else if (c == '…' || c == '⋯') {
      plain.append("...");
    } else if (!isInvisible(c)) {
      plain.appendCodePoint(isSpace(c) ? ' ' : plainForm(c));
    }
  }

  /** Lowered digits are a denominator after a slash, and otherwise an index, as in k₁. */
  private static void appendLowered(char digit, StringBuilder plain) {
    int start = plain.length();
    while (start > 0
        && plain.length() - start < 9
        && "0123456789".indexOf(plain.charAt(start - 1)) >= 0) {
      start--;
    }
    plain.append(start > 0 && plain.charAt(start - 1) == '/' ? "" : "_").append(digit);
  }

  private static int plainForm(int c) {
    for (int zero : ZEROS) {
      if (isBetween(c, zero, zero + 9)) {
        return '0' + c - zero;
      }
    }
    if (LOOK_ALIKES.indexOf(c) >= 0) {
      return LOOKS_LIKE.charAt(LOOK_ALIKES.indexOf(c));
    } else if (isBetween(c, '！', '｝')) {
      return c - '！' + '!';
    } else if (isBetween(c, 0x1d7ce, 0x1d7ff)) { // the mathematical digits
      return '0' + (c - 0x1d7ce) % 10;
    } else if (isBetween(c, 0x1d434, 0x1d467)) { // the mathematical italic letters
      return c < 0x1d44e ? 'A' + c - 0x1d434 : 'a' + c - 0x1d44e;
    }
    return c == 0x1d70e ? 'σ' : c;
  }

  private static boolean isSubscript(int c) {
    return isBetween(c, '₀', '₉');
  }

  private static boolean isSpace(int c) {
    return " \t\n\r\f$\u00a0\u202f\u205f\u3000".indexOf(c) >= 0 || isBetween(c, 0x2000, 0x200a);
  }

  /** Zero-width spaces and joiners, direction marks, the soft hyphen and the byte-order mark. */
  private static boolean isInvisible(int c) {
    return isBetween(c, 0x200b, 0x200f)
        || isBetween(c, 0x202a, 0x202e)
        || c == 0x2060
        || isBetween(c, 0x2066, 0x2069)
        || c == 0xad
        || c == 0xfeff;
  }

  private static boolean isBetween(int c, int first, int last) {
    return first <= c && c <= last;
  }
}
