package org.markovwords.text.notation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Strings;

/** The characters of formulas: their TeX commands, their faces, their colours and their spacing. */
final class TexSymbols {
  /** How a symbol is spaced from its neighbours. These are TeX's classes of atoms. */
  enum Spacing {
    ORDINARY,
    OPERATOR,
    RELATION,
    OPENING,
    PUNCTUATION,
    SPACE
  }

  /** Each command, followed by its character. The character itself may be typed instead. */
  private static final List<String> COMMANDS =
      Strings.pieces(
          "alpha α beta β varepsilon ε theta θ mu μ sigma σ omega ω Delta Δ Sigma Σ Omega Ω le ≤"
              + " leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ lt < gt > approx ≈ equiv ≡ in ∈ to → oplus ⊕ pm ±"
              + " times × cdot · infty ∞ emptyset ∅ dots … ldots … cdots ⋯ prime ′ circ °"
              + " { { } } , \u2009 thinspace \u2009 quad \u2003",
          " ");

  private TexSymbols() {}

  /** The character of a command, given without its backslash, or 0 if it has none. */
  static char of(String command) {
    for (int i = 0; i < COMMANDS.size(); i += 2) {
      if (COMMANDS.get(i).equals(command)) {
        return COMMANDS.get(i + 1).charAt(0);
      }
    }
    return command.equals(" ") ? ' ' : 0;
  }

  /** The product signs · and × are ordinary, so that a product is tighter than a sum. */
  static Spacing spacing(char symbol) {
    return switch (symbol) {
      case '+', '−', '±', '⊕' -> Spacing.OPERATOR;
      case '=', '<', '>', '≤', '≥', '≠', '≈', '≡', '∈', '→' -> Spacing.RELATION;
      case '(', '[', '{' -> Spacing.OPENING;
      case ',', ';' -> Spacing.PUNCTUATION;
      case ' ', '\u00a0', '\u2003', '\u2009' -> Spacing.SPACE;
      default -> Spacing.ORDINARY;
    };
  }

  static boolean isLatinLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** The letters x, y, z and their capitals have the colours of their edges. */
  private static @Nullable Generator hue(char symbol) {
    return switch (symbol) {
      case 'x', 'X' -> Generator.X;
      case 'y', 'Y' -> Generator.Y;
      case 'z', 'Z' -> Generator.Z;
      default -> null;
    };
  }

  /**
   * The span for one symbol. Latin letters and small Greek letters are italic, and all else is
   * upright.
   */
  static Formula.Span span(char symbol) {
    return new Formula.Span(
        String.valueOf(symbol),
        isLatinLetter(symbol) || (symbol >= 'α' && symbol <= 'ω')
            ? Formula.Face.ITALIC
            : Formula.Face.UPRIGHT,
        Formula.Level.BASE,
        hue(symbol));
  }
}
