package org.markovwords.text.notation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.words.Generator;
import org.markovwords.text.notation.TexSymbols.Spacing;

/** Collects the parts of a formula or of a group in it, and spaces them by TeX's rules. */
final class TexLine {
  private final List<Tex> parts = new ArrayList<>();

  /** Whether this is a subscript or a superscript, in which no spaces are inserted. */
  private final boolean isScript;

  /** The class of the last symbol. A line starts as if after a space. */
  private Spacing last = Spacing.SPACE;

  TexLine(boolean isScript) {
    this.isScript = isScript;
  }

  boolean isScript() {
    return isScript;
  }

  List<Tex> parts() {
    return parts;
  }

  void add(Formula.Span span, Spacing spacing) {
    spaceFor(spacing);
    append(span);
  }

  void add(Tex part) {
    if (!(part instanceof Tex.Script)) {
      spaceFor(part instanceof Tex.Break ? Spacing.SPACE : Spacing.ORDINARY);
    }
    parts.add(part);
  }

  /** Adds a group in braces, which is spaced as one ordinary symbol even if it is empty. */
  void addGroup(List<Tex> group) {
    spaceFor(Spacing.ORDINARY);
    for (Tex part : group) {
      if (part instanceof Tex.Run run) {
        append(run.span());
      } else {
        parts.add(part);
      }
    }
  }

  /** Whether the last symbol already has a script at a level. */
  boolean endsWithScript(Formula.Level level) {
    for (int i = parts.size() - 1; i >= 0 && parts.get(i) instanceof Tex.Script script; i--) {
      if (script.level() == level) {
        return true;
      }
    }
    return false;
  }

  /** The colour of the last symbol, which its scripts share. */
  @Nullable Generator lastHue() {
    int i = parts.size() - 1;
    while (i >= 0 && parts.get(i) instanceof Tex.Script) {
      i--;
    }
    return i >= 0 && parts.get(i) instanceof Tex.Run run ? run.span().hue() : null;
  }

  private void spaceFor(Spacing given) {
    // An operator with nothing on its left is a sign, as in (−1).
    Spacing next = given == Spacing.OPERATOR && last != Spacing.ORDINARY ? Spacing.ORDINARY : given;
    boolean typed = last == Spacing.SPACE || next == Spacing.SPACE;
    if (!isScript && !typed && (isSpaced(last) || isSpaced(next) || last == Spacing.PUNCTUATION)) {
      append(TexSymbols.span(' '));
    }
    last = next;
  }

  private static boolean isSpaced(Spacing spacing) {
    return spacing == Spacing.OPERATOR || spacing == Spacing.RELATION;
  }

  /**
   * Appends a span, and merges it with the previous one if they have the same face and colour and
   * no overline.
   */
  private void append(Formula.Span span) {
    int end = parts.size() - 1;
    if (end >= 0
        && parts.get(end) instanceof Tex.Run run
        && run.span().face() == span.face()
        && run.span().hue() == span.hue()
        && span.face() != Formula.Face.OVERLINED) {
      String text = run.span().text().concat(span.text());
      parts.set(end, new Tex.Run(new Formula.Span(text, span.face(), span.level(), span.hue())));
    } else {
      parts.add(new Tex.Run(span));
    }
  }
}
