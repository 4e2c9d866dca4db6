package org.markovwords.app.topics.orderings;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.plot.MapGrid;
import org.markovwords.figure.plot.OrderingsFigure;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.Orderings;
import org.markovwords.math.search.Place;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** The map of m_t over the slopes, and the list of counterexamples to Aigner's three orderings. */
final class OrderingsPanels {
  private static final int PER_PAGE = 10;

  private OrderingsPanels() {}

  static MapGrid grid(Orderings orderings, int width) {
    if (orderings.entries().isEmpty()) {
      throw new Refusal(
          "There is nothing to map yet: the first slope between 0 and 1 is 1/2, at the height 3.");
    }
    return MapGrid.of(orderings.height(), width);
  }

  /**
   * The map. Small cells get no element, so {@code data-map} gives the grid's size for hit testing.
   */
  static Markup map(Link link, Calculator calculator) {
    Orderings orderings = calculator.get(OrderingsTopic.ORDERINGS, link);
    int width = link.get(InternalKeys.WIDTH);
    Scene scene = OrderingsFigure.draw(orderings, grid(orderings, width));
    Markup figure =
        SvgWriter.controls(
            scene,
            (meaning, svg) -> {
              Slope slope = ((Meaning.OfSlope) meaning).slope();
              svg.with("role", "link")
                  .with("aria-label", slope.toString())
                  .with("tabindex", slope.pPlusQ() == 3 ? 0 : -1)
                  .with(
                      "data-go",
                      Controls.opening(new Place(slope, link.get(Keys.SIGMA))).toString());
            });
    return new Markup()
        .start("div", "diagram map")
        .with("data-roving", "")
        .with("data-map", orderings.height() + " " + width)
        .add(figure)
        .end()
        .add(
            Typeset.note(
                "A point $(q, p)$ stands for the slope $p/q$, and opens it. A red line joins the"
                    + " two slopes of each failure. "
                    + scene.note()));
  }

  static Markup failures(Link link, Calculator calculator) {
    Orderings orderings = calculator.get(OrderingsTopic.ORDERINGS, link);
    List<Orderings.Failure> failures = orderings.failures();
    int pages = Math.max(1, (failures.size() + PER_PAGE - 1) / PER_PAGE);
    int page = Math.max(0, Math.min(pages - 1, link.get(OrderingsTopic.PAGE)));
    List<Orderings.Failure> shown =
        failures.subList(page * PER_PAGE, Math.min(failures.size(), (page + 1) * PER_PAGE));
    Markup html = extent(orderings, page * PER_PAGE, shown.size()).start("ul", "statements");
    for (Orderings.Fixed fixed : Orderings.Fixed.values()) {
      int count = 0;
      for (Orderings.Failure failure : failures) {
        count += failure.fixed() == fixed ? 1 : 0;
      }
      html.start("li")
          .add(
              Typeset.prose(
                  question(fixed)
                      + (count == 0
                          ? " Yes, up to this $p + q$."
                          : " No: it fails "
                              + (count == 1 ? "once." : Counts.grouped(count) + " times."))))
          .start("ul", "failures");
      for (Orderings.Failure failure : shown) {
        if (failure.fixed() == fixed) {
          html.start("li")
              .add(number(failure.first(), link))
              .text(failure.first().value().equals(failure.second().value()) ? " = " : " > ")
              .add(number(failure.second(), link))
              .end();
        }
      }
      html.end().end();
    }
    return html.end().add(pages == 1 ? new Markup() : pager(page, pages));
  }

  /** A sentence for print, which replaces the height field and the paging buttons. */
  private static Markup extent(Orderings orderings, int first, int count) {
    int total = orderings.failures().size();
    return new Markup()
        .start("p", "on-paper")
        .add(Typeset.prose("Up to the height $p + q = " + orderings.height() + "$."))
        .text(
            count == total
                ? ""
                : " Only failures "
                    + Counts.grouped(first + 1)
                    + " to "
                    + Counts.grouped(first + count)
                    + " of "
                    + Counts.grouped(total)
                    + " are printed. The CSV export has them all.")
        .end();
  }

  private static String question(Orderings.Fixed fixed) {
    return switch (fixed) {
      case NUMERATOR -> "For $p < q$ and this $σ$: with $p$ fixed, does $m_t$ grow with $q$?";
      case DENOMINATOR -> "With $q$ fixed, does $m_t$ grow with $p$?";
      case SUM -> "With $p + q$ fixed, does $m_t$ grow with $q$?";
    };
  }

  private static Markup number(Entry entry, Link link) {
    return new Markup()
        .start("span", "inline")
        .add(PageNotation.INSTANCE.entry(entry.value()))
        .text(" at ")
        .add(Controls.open(entry.place(), link, entry.slope().toString()))
        .end();
  }

  private static Markup pager(int page, int pages) {
    IntFunction<Optional<Link>> toPage =
        other -> Optional.of(Link.of(OrderingsTopic.PAGE, (other + pages) % pages));
    return Controls.group("Pages of failures", "buttons on-screen")
        .add(
            Controls.action(
                "failures-back", "‹", "Previous failures", ", [", toPage.apply(page - 1)))
        .add(
            Controls.action(
                "failures-forward", "›", "Next failures", ". ]", toPage.apply(page + 1)))
        .start("span", "note")
        .text("Page " + Counts.grouped(page + 1) + " of " + Counts.grouped(pages))
        .end()
        .end();
  }
}
