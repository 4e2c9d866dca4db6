package org.markovwords.app.topics.search;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.search.Collision;
import org.markovwords.math.sieve.EquationScan;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.CsvText;
import org.markovwords.text.notation.Latex;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.PlainText;
import org.markovwords.text.reading.Bound;
import org.markovwords.text.reading.Coefficients;

/** A table with one row for each equation that has a collision, and its smallest one. */
record EquationRows(List<Collision> smallest) implements TableRows {
  @Override
  public int size() {
    return smallest.size();
  }

  @Override
  public Markup headings(Link link, boolean sortable) {
    Markup html = new Markup();
    for (String title :
        List.of("$(k_1, k_2, k_3)$", "Smallest collision", "It is the largest in")) {
      html.start("th").with("scope", "col").add(Typeset.prose(title)).end();
    }
    return html;
  }

  private static List<Int> k(Collision collision) {
    return collision.entries().get(0).parameters().equation().coefficients();
  }

  /** Opens the table of that equation's collisions. */
  @Override
  public Link opening(int row) {
    String k = Lists.join(",", k(smallest.get(row)), Int::toString);
    return SearchTopic.COLLISIONS
        .with(Keys.K, Coefficients.read(k))
        .with(SearchTopic.MAX, Bound.read("10^" + EquationScan.EXPONENT));
  }

  @Override
  public String name(int row) {
    return new PlainText().integers(k(smallest.get(row)));
  }

  @Override
  public Markup otherCells(int row) {
    Collision collision = smallest.get(row);
    return new Markup()
        .start("td")
        .text(Cells.number(collision.number()))
        .end()
        .start("td")
        .text(Lists.join(" and ", collision.triples(), Cells::triple))
        .end();
  }

  @Override
  public int bits(int row) {
    return smallest.get(row).number().bitLength();
  }

  @Override
  public String file(Format format, String address) {
    return switch (format) {
      case B_FILE ->
          throw new Refusal(
              "A b-file lists one sequence, and this table is none. Choose CSV or LaTeX.");
      case LATEX -> latex(address);
      default ->
          CsvText.write(
              List.of("k1", "k2", "k3", "collision", "first_a", "first_b", "second_a", "second_b"),
              smallest,
              EquationRows::cells,
              format == Format.SPREADSHEET);
    };
  }

  /** The coefficients, the collision, and the other two numbers of its first two triples. */
  private static List<String> cells(Collision collision) {
    List<Int> numbers = new ArrayList<>(k(collision));
    numbers.add(collision.number());
    collision.triples().subList(0, 2).forEach(triple -> numbers.addAll(triple.subList(0, 2)));
    return numbers.stream().map(Int::toString).toList();
  }

  private String latex(String address) {
    Latex latex = Latex.forNarrowColumns();
    String rows =
        Lists.join(
            "",
            smallest,
            collision ->
                "$"
                    + latex.integers(k(collision))
                    + "$ & \\raggedright $"
                    + Lists.join("$, $", collision.triples(), latex::integers)
                    + "$ \\tabularnewline\n");
    // In a narrow column, each triple takes a line.
    int lines = smallest.stream().mapToInt(collision -> collision.entries().size()).sum();
    return Latex.comment(address)
        + LatexTable.environment(
            "lp{\\dimexpr\\linewidth-7em}", "$(k_1,k_2,k_3)$ & smallest collision", rows, lines);
  }
}
