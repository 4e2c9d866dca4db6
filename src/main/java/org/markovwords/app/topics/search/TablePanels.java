package org.markovwords.app.topics.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.plot.SpectrumFigure;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.Entry;
import org.markovwords.math.sieve.EquationScan;
import org.markovwords.math.words.Generator;
import org.markovwords.support.Counts;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.reading.Bound;

/** The table of the Search view. It scrolls virtually: only the visible rows are rendered. */
public final class TablePanels {
  /** The style sheet gives each row this many pixels. */
  public static final int ROW_HEIGHT = 34;

  static final int ROWS_IN_VIEW = 12;

  private static final String NOT_COUNTED =
      " The solutions are too many to visit, so lattice reduction rules them out in bulk. That is"
          + " checked by this program, by the argument in its manual, and not refereed.";

  private TablePanels() {}

  static Markup kinds(Link link) {
    return Controls.choice(SearchTopic.TABLE, List.of(TableKind.values()), TableKind::title, link);
  }

  /** What the columns mean. An embed has no room for it. */
  static Markup columns(Link link) {
    return link.get(SearchTopic.TABLE) == TableKind.EQUATIONS || link.get(Keys.EMBED)
        ? new Markup()
        : Typeset.note(
            "A slope $t$ has the number $m_t$, and its neighbours have $m_r$ and $m_s$. The label"
                + " is the position of $m_t$ in the equation, and $u_t$ is its characteristic"
                + " number (Proposition 2.4).");
  }

  /** What the table holds, or why it is refused. */
  static Markup summary(Link link, Calculator calculator) {
    try {
      return new Markup()
          .start("p", "summary")
          .add(Typeset.prose(sentence(link, calculator) + " "))
          .add(SearchTopic.TABLE_EXPORTER.button("Export"))
          .end();
    } catch (Refusal refusal) {
      return new Markup()
          .start("p", "summary problem")
          .with("role", "alert")
          .text(refusal.reason())
          .end();
    }
  }

  private static String sentence(Link link, Calculator calculator) {
    return switch (link.get(SearchTopic.TABLE)) {
      case NUMBERS -> {
        List<Entry> entries = Tables.entries(link, calculator);
        yield Counts.withNoun(Census.distinctNumbers(entries).size(), "distinct number")
            + " up to "
            + bound(link)
            + ", in "
            + Counts.withNoun(entries.size(), "row")
            + ": one for each solution, up to symmetry.";
      }
      case SLOPES ->
          Counts.withNoun(Tables.entries(link, calculator).size(), "slope")
              + " with $p + q ≤ "
              + link.get(SearchTopic.P_PLUS_Q)
              + "$, in the tree of this $σ$.";
      case COLLISIONS -> {
        Tables.Found found = Tables.search(link, calculator);
        yield "A collision is a number that is the largest entry of two different triples. Markov’s"
            + " uniqueness conjecture says that $k = (0, 0, 0)$ has none. Found"
            + found.solutions().map(n -> " among " + Counts.withNoun(n, "solution")).orElse("")
            + ": "
            + collisions(found.collisions().stream().map(Collision::number).toList())
            + " up to this bound ("
            + bound(link)
            + ")."
            + (found.solutions().isPresent() ? "" : NOT_COUNTED);
      }
      case EQUATIONS -> {
        int largest = link.get(SearchTopic.LARGEST_K);
        yield "Equations with $k_1 ≤ k_2 ≤ k_3 ≤ "
            + largest
            + "$ that have a collision up to $10^{"
            + EquationScan.EXPONENT
            + "}$: "
            + Tables.scan(link, calculator).size()
            + " of "
            + Counts.grouped(EquationScan.count(largest))
            + ". The others have none up to this bound.";
      }
    };
  }

  private static String bound(Link link) {
    Bound bound = link.get(SearchTopic.MAX);
    return bound
        .exponent()
        .or(() -> exponentOf(bound.value()))
        .filter(exponent -> exponent.compareTo(Int.of(4)) >= 0)
        .map(exponent -> "$10^{" + exponentInTex(exponent) + "}$")
        .orElseGet(() -> Cells.number(bound.value()));
  }

  /** From a million on, a power of ten is set as one here too. */
  private static String exponentInTex(Int exponent) {
    return exponentOf(exponent)
        .filter(inner -> inner.compareTo(Int.of(6)) >= 0)
        .map(inner -> "10^{" + inner + "}")
        .orElseGet(exponent::toString);
  }

  /** The exponent of a number that is a power of ten. */
  private static Optional<Int> exponentOf(Int number) {
    int exponent = (int) Math.round(Math.max(0, SizeEstimate.logarithm(number)));
    return Optional.of(Int.of(exponent))
        .filter(unused -> number.equals(Integers.powerOfTen(exponent)));
  }

  private static String collisions(List<Int> numbers) {
    if (numbers.isEmpty()) {
      return "none";
    }
    return numbers.size() <= ROWS_IN_VIEW
        ? Lists.join(", ", numbers, Cells::number)
        : Counts.withNoun(numbers.size(), "number");
  }

  static Markup rows(Link link, Calculator calculator) {
    return Tables.rowsIfAny(link, calculator).map(rows -> table(rows, link)).orElseGet(Markup::new);
  }

  private static Markup table(TableRows rows, Link link) {
    int first = Math.max(0, Math.min(link.get(SearchTopic.ROW), rows.size() - ROWS_IN_VIEW));
    int end = Math.min(rows.size(), first + ROWS_IN_VIEW);
    Markup html =
        new Markup()
            .start("div")
            .with("style", "height:" + (rows.size() + 1) * ROW_HEIGHT + "px")
            .start("table")
            .with("aria-rowcount", rows.size() + 1)
            .add(PrintedTable.omission(first, end, rows.size()))
            .start("thead")
            .start("tr")
            .with("aria-rowindex", 1);
    html.add(rows.headings(link, true)).end().end().start("tbody");
    for (int i = first; i < end; i++) {
      html.start("tr")
          .with("aria-rowindex", i + 2)
          .with("data-go", rows.opening(i).toString())
          .start("td")
          .add(Controls.open(rows.opening(i), link, rows.name(i)))
          .end()
          .add(rows.otherCells(i))
          .end();
    }
    return html.end().end().end();
  }

  static Scene scene(Link link, Calculator calculator, int width) {
    if (link.get(SearchTopic.TABLE) == TableKind.EQUATIONS) {
      throw new Refusal("The plot is for the numbers of one equation. Choose a row of the table.");
    }
    if (link.get(SearchTopic.TABLE) == TableKind.COLLISIONS
        && Tables.entries(link, calculator).isEmpty()) {
      throw new Refusal("There is no collision up to this bound, and so no constant to plot.");
    }
    Parameters parameters = calculator.parameters(link);
    // One tree has the number 1 under two labels, and all six trees have it under three. Labels
    // with equal k give one constant.
    List<Generator> ends =
        link.get(SearchTopic.TABLE) == TableKind.SLOPES
            ? List.of(Generator.X, Generator.Z)
            : List.of(Generator.values());
    Map<Int, GmNumber> ones = new TreeMap<>();
    ends.forEach(
        end -> ones.put(parameters.k(end), new GmNumber(Int.ONE, parameters.sigma().labelOf(end))));
    return SpectrumFigure.draw(
        parameters.equation(),
        Tables.entries(link, calculator),
        new ArrayList<>(ones.values()),
        width);
  }

  static Markup plot(Link link, Calculator calculator) {
    // The summary says why a table is refused, but an embed may show the plot alone.
    if (!link.get(Keys.EMBED) && Tables.isRefused(link, calculator)) {
      return new Markup();
    }
    return new Markup()
        .start("div", "diagram")
        .add(SvgWriter.picture(scene(link, calculator, link.get(InternalKeys.WIDTH))))
        .end()
        .start("p", "note")
        .add(
            Typeset.prose(
                "The Lagrange constant $\\sqrt{Δ}/m_t$ of each row, where $Δ = (Km_t - k_t)^2 - 4$."
                    + " It says how well fractions can approximate the fixed point of $C_t$. Its"
                    + " distance from $K = 3 + k_1 + k_2 + k_3$ shrinks like $1/m_t$ where $k_t >"
                    + " 0$, and like $1/m_t^2$ where $k_t = 0$. "))
        .add(SearchTopic.PLOT_EXPORTER.button("Export"))
        .end();
  }
}
