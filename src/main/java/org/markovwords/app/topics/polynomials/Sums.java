package org.markovwords.app.topics.polynomials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.polynomial.GeneralPolynomial;
import org.markovwords.support.Names;
import org.markovwords.text.notation.AlgebraSystem;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.Sum;

/** A polynomial on the page, and its export. */
final class Sums {
  private static final int MOST_TERMS = 48;
  private static final int MOST_DIGITS = 420;
  private static final int KEPT_TERMS = 4;

  private Sums() {}

  /** The line "symbol = sum" with one sentence. A long sum shows its ends and its length. */
  static Markup block(String symbol, Sum sum, String sentence, Exporter exporter) {
    int count = sum.terms().size();
    double digits = 0;
    for (int i = 0; i < count && count <= MOST_TERMS; i++) {
      digits += SizeEstimate.logarithm(sum.terms().get(i).coefficient());
    }
    boolean whole = count <= MOST_TERMS && digits <= MOST_DIGITS;
    Markup value = new Markup().start("span", "sum");
    for (int i = 0; i < count; i++) {
      if (whole || i < KEPT_TERMS || i >= count - KEPT_TERMS) {
        GeneralPolynomial.Term term = sum.terms().get(i);
        value.start("span", "inline");
        if (SizeEstimate.logarithm(term.coefficient()) < MOST_DIGITS) {
          value.with("data-copy", (i == 0 ? "" : "+ ") + sum.plain(i, i + 1));
        }
        value
            .text(i == 0 ? "" : "+ ")
            .add(
                sum.showsCoefficient(term)
                    ? PageNotation.INSTANCE.entry(term.coefficient())
                    : new Markup())
            .add(Typeset.formula(sum.monomial(term)))
            .end()
            .text(" ");
      } else if (i == KEPT_TERMS) {
        value.text("+\u00a0⋯ ");
      }
    }
    value.add(whole ? new Markup() : PageNotation.length(count, "term")).end();
    return ResultBlock.block(
        ResultBlock.line(symbol, value), Typeset.prose(sentence), exporter.copyButton());
  }

  /** An exporter for a polynomial. Scripts for algebra systems assign it to {@code variable}. */
  static Exporter exporter(
      String name,
      String title,
      String variable,
      Cost cost,
      List<Key<?>> keys,
      BiFunction<Link, Calculator, Sum> sum) {
    List<Exporter.Offer> offers = new ArrayList<>();
    offers.add(
        Exporter.Offer.text(
            Format.LATEX, (link, calculator) -> sum.apply(link, calculator).latex()));
    offers.add(
        Exporter.Offer.text(
            Format.TEXT,
            (link, calculator) -> sum.apply(link, calculator).plain(0, Integer.MAX_VALUE)));
    for (AlgebraSystem system : AlgebraSystem.values()) {
      offers.add(
          Exporter.Offer.text(
              Key.oneOf(Names.of(system), List.of(Format.values()), Names::of),
              (link, calculator) ->
                  system.polynomial(
                      variable, sum.apply(link, calculator), link.get(InternalKeys.ADDRESS))));
    }
    return new Exporter(name, title, cost, keys, offers);
  }
}
