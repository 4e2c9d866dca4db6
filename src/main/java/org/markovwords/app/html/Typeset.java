package org.markovwords.app.html;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Names;
import org.markovwords.support.Strings;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.Tex;
import org.markovwords.text.notation.TexReader;

/** Sets formulas and sentences in HTML. */
public final class Typeset {
  private Typeset() {}

  public static Markup formula(Formula formula) {
    List<Tex> parts = new ArrayList<>();
    List<Tex> current = parts;
    Formula.Level level = Formula.Level.BASE;
    for (Formula.Span span : formula.spans()) {
      // A whole index or power is one element, so that it is copied and spoken as one.
      if (span.level() != level) {
        level = span.level();
        current = level == Formula.Level.BASE ? parts : new ArrayList<>();
        if (level != Formula.Level.BASE) {
          parts.add(new Tex.Script(level, current));
        }
      }
      current.add(new Tex.Run(span));
    }
    return formula(parts);
  }

  private static void write(Formula.Span span, Markup html) {
    Generator hue = span.hue();
    if (hue == null && !span.isItalic()) {
      html.text(span.text());
      return;
    }
    String classes = Names.of(span.face()).concat(hue == null ? "" : " ".concat(Names.of(hue)));
    boolean low = span.face() == Formula.Face.OVERLINED && span.text().equals("ω");
    html.start("span", low ? classes.concat(" low") : classes)
        .with("translate", "no")
        .text(span.text())
        .end();
  }

  /** Sets a formula in the TeX that {@link TexReader} reads. */
  public static Markup formula(String tex) {
    return formula(TexReader.read(tex));
  }

  private static Markup formula(List<Tex> parts) {
    Markup html = new Markup();
    boolean afterDigit = false;
    for (Tex part : parts) {
      if (part instanceof Tex.Run run) {
        write(run.span(), html);
      } else if (part instanceof Tex.Script script) {
        html.start(script.level() == Formula.Level.SUBSCRIPT ? "sub" : "sup")
            .with("translate", "no");
        (afterDigit ? html.with("class", "stacked") : html).add(formula(script.content())).end();
      } else if (part instanceof Tex.Fraction fraction) {
        html.add(fraction(formula(fraction.numerator()), formula(fraction.denominator())));
      } else if (part instanceof Tex.Root root) {
        html.add(root(formula(root.radicand())));
      } else if (part instanceof Tex.Matrix matrix) {
        html.add(matrix(matrix.entries().stream().map(Typeset::formula).toList(), false));
      } else if (part instanceof Tex.Break space) {
        html.start("span", space.isWide() ? "break wide" : "break").text(" ").end();
      }
      afterDigit = isDigitIndex(part);
    }
    return html;
  }

  /** Whether a part is an index of one digit, over which a power can stand. */
  private static boolean isDigitIndex(Tex part) {
    return part instanceof Tex.Script script
        && script.level() == Formula.Level.SUBSCRIPT
        && script.content().size() == 1
        && script.content().get(0) instanceof Tex.Run run
        && run.span().text().length() == 1
        && !run.span().isItalic();
  }

  /** A formula in a sentence. A line breaks inside it only where its TeX allows. */
  public static Markup inline(String tex) {
    return new Markup().start("span", "inline").with("translate", "no").add(formula(tex)).end();
  }

  /**
   * Typesets a sentence with formulas between dollar signs, and links its citations of the paper.
   * Never pass it a user's text.
   */
  public static Markup prose(String sentence) {
    Markup html = new Markup();
    List<String> pieces = Strings.split(sentence, "$");
    for (int i = 0; i < pieces.size(); i++) {
      html.add(i % 2 == 0 ? References.linked(pieces.get(i)) : inline(pieces.get(i)));
    }
    return html;
  }

  /** A small-print paragraph of {@link #prose}. */
  public static Markup note(String sentence) {
    return new Markup().start("p", "note").add(prose(sentence)).end();
  }

  /** A paragraph that explains why a result is missing. The reason is plain text. */
  public static Markup absent(String reason) {
    return new Markup().start("p", "absent").text(reason).end();
  }

  public static Markup fraction(Markup numerator, Markup denominator) {
    return new Markup()
        .start("span", "fraction")
        .with("translate", "no")
        .start("span")
        .add(numerator)
        .end()
        .start("span", "unseen")
        .with("aria-hidden", true)
        .text("/")
        .end()
        .start("span")
        .add(denominator)
        .end()
        .end();
  }

  /** A 2×2 matrix from its entries, row by row. Screen readers get it as a table. */
  public static Markup matrix(List<Markup> entries, boolean small) {
    Markup html =
        new Markup()
            .start("span", small ? "matrix tight" : "matrix")
            .with("translate", "no")
            .with("role", "table")
            .with("aria-label", "2 by 2 matrix");
    for (List<Markup> row : List.of(entries.subList(0, 2), entries.subList(2, 4))) {
      html.start("span").with("role", "row");
      row.forEach(entry -> html.start("span").with("role", "cell").add(entry).end().text(" "));
      html.end();
    }
    return html.end();
  }

  public static Markup root(Markup radicand) {
    return new Markup()
        .start("span", "root")
        .start("span")
        .with("aria-hidden", true)
        .text("√")
        .end()
        .start("span", "radicand")
        .add(radicand)
        .end()
        .end();
  }
}
