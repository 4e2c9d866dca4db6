package org.markovwords.cli;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Entry;
import org.markovwords.math.search.SlopeTable;
import org.markovwords.support.Lists;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.SearchJson;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
import org.markovwords.text.reading.PermutationReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The solutions up to a bound, or the slopes up to a height. Rows are written one by one. */
@Command(
    name = "table",
    description = "List the solutions up to a bound, or the slopes up to a height p + q.",
    footer = {
      "  table --max 1e6",
      "  table --height 8 -k 1,2,0 --sigma 231 --json",
      "",
      "For CSV or LaTeX, use: render table"
    })
final class TableCommand implements Callable<Integer> {
  private static final List<String> HEADINGS =
      List.of("t", "sigma", "m_t", "label", "u_t", "m_r, m_t, m_s");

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
  @Nullable String sigma;

  @Override
  public Integer call() throws IOException {
    List<Entry> entries = entries();
    if (common.json) {
      SearchJson<String> json = new SearchJson<>(new JsonText());
      Output.part("[");
      for (int i = 0; i < entries.size(); i++) {
        Output.part((i > 0 ? ", " : "") + json.entry(entries.get(i)));
      }
      Output.result("]");
    } else {
      Columns columns = new Columns(List.of(HEADINGS, widestCells(entries)));
      Output.part(columns.line(HEADINGS));
      for (Entry entry : entries) {
        Output.part(columns.line(cells(entry)));
      }
    }
    return 0;
  }

  private List<Entry> entries() {
    Equation equation = Coefficients.evaluate(common.k);
    Permutation order = sigma == null ? Permutation.IDENTITY : PermutationReader.read(sigma);
    if (max != null && height == null) {
      Numeral bound = Numeral.readBound(max);
      Notes.bound("--max", bound.text());
      if (sigma != null) {
        Notes.idleSigma("--max lists the solutions of all six trees");
      }
      return new Census(equation, bound.value(), Progress.silent()).entries();
    } else if (height != null && max == null) {
      return SlopeTable.entries(
          new Parameters(equation, order), Numeral.readHeight(height), Progress.silent());
    }
    throw new Refusal("Give either --max or --height.");
  }

  private static List<String> cells(Entry entry) {
    return List.of(
        entry.slope().toString(),
        entry.place().sigma().toString(),
        entry.value().toString(),
        Integer.toString(entry.number().label().number()),
        entry.characteristicNumber().map(Int::toString).orElse("-"),
        entry.triple().map(numbers -> Lists.join(", ", numbers, Int::toString)).orElse("-"));
  }

  /** Finds the widths without writing the rows, whose text may not fit in memory. u_t &lt; m_t. */
  private static List<String> widestCells(List<Entry> entries) {
    String slope =
        entries.stream()
            .map(entry -> entry.slope().toString())
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    String number =
        entries.stream().map(Entry::value).max(Int::compareTo).map(Int::toString).orElse("");
    return List.of(slope, "", number, "", number, "");
  }
}
