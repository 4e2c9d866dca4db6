package org.markovwords.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.markovwords.MarkovWords;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.reading.Numeral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The solutions up to a bound, or the slopes up to a height. */
@Command(
    name = "table",
    description = "List the solutions up to a bound, or the slopes up to a height p + q.",
    footer = {
      "  table --max 10^6",
      "  table --height 8 -k 1,2,0 --sigma 231 --json",
      "",
      "For CSV or LaTeX, use: render table"
    })
final class TableCommand implements Callable<Integer> {
  @Option(
      names = "--max",
      paramLabel = "BOUND",
      description = "One row for each solution up to this number, up to symmetry.")
  @Nullable String max;

  @Option(
      names = "--height",
      paramLabel = "HEIGHT",
      description = "One row for each slope with p + q up to this.")
  @Nullable String height;

  @Mixin Common common = new Common();

  @Option(
      names = "--sigma",
      paramLabel = "ORDER",
      description = "The permutation for --height. By default 123.")
  String sigma = "123";

  @Override
  public Integer call() throws IOException {
    List<MarkovWords.Row> rows = rows();
    Output.result(common.json ? Records.json(rows, Records::row) : forPeople(rows));
    return 0;
  }

  private List<MarkovWords.Row> rows() {
    if (max != null && height == null) {
      return MarkovWords.table(common.k, max);
    } else if (height != null && max == null) {
      return MarkovWords.table(common.k, sigma, Numeral.readHeight(height));
    }
    throw new Refusal("Give either --max or --height.");
  }

  private static String forPeople(List<MarkovWords.Row> rows) {
    List<List<String>> cells =
        new ArrayList<>(List.of(List.of("t", "sigma", "m_t", "label", "u_t", "m_r, m_t, m_s")));
    for (MarkovWords.Row row : rows) {
      cells.add(
          List.of(
              row.location().slope(),
              Records.sigma(row.location()),
              row.markovNumber().toString(),
              Integer.toString(row.label()),
              row.characteristicNumber().map(BigInteger::toString).orElse("-"),
              row.numbers()
                  .map(numbers -> Lists.join(", ", numbers, BigInteger::toString))
                  .orElse("-")));
    }
    return Output.columns(cells);
  }
}
