package org.markovwords.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.markovwords.MarkovWords;
import org.markovwords.Result;
import org.markovwords.math.markov.Permutation;
import org.markovwords.support.ListView;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.PermutationReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** All results for some slopes, or for each slope of a list. */
@Command(
    name = "compute",
    description = "Print the number, words, sequences and matrices of each slope.",
    footer = {
      "  compute 2/5 -k 1,2,0",
      "  compute \"[0;2,2]\" -k 1,2,0 --sigma 231 --json",
      "  compute 1/2 1/3 -k 1,2,0 --sigma all",
      "  echo 2/5 | markov-words compute -"
    })
final class ComputeCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "SLOPE",
      description =
          "Slopes such as 2/5. With -, read one from each line of standard input, and print JSON.")
  List<String> slopes = new ArrayList<>();

  @Mixin Common common = new Common();

  @Option(
      names = "--sigma",
      paramLabel = "ORDER",
      description =
          "The permutation, by its values. By default 123. With all, a table of the six, or a line"
              + " of JSON for each.")
  String sigma = "123";

  private List<Permutation> orders = List.of();
  private boolean begun;
  private int status;

  @Override
  public Integer call() throws IOException {
    // A bad option is reported once, and not for each slope.
    Coefficients.evaluate(common.k);
    orders =
        sigma.strip().equalsIgnoreCase("all")
            ? List.of(Permutation.values())
            : List.of(PermutationReader.read(sigma));
    for (int i = 0; i < slopes.size(); i++) {
      String slope = slopes.get(i);
      if (slope.equals("-")) {
        SlopeList list = new SlopeList(System.in);
        while (list.advance()) {
          answer(list.place(), list::slope);
        }
      } else {
        answer(slopes.size() > 1 ? "slope " + (i + 1) + ": " : "", () -> slope);
      }
    }
    return status;
  }

  /** A slope that is refused is named by its place, and does not stop the others. */
  private void answer(String place, Supplier<String> typed) throws IOException {
    try {
      String slope = Notes.slope(place, typed.get()).toString();
      List<Result> results =
          new ListView<>(
              orders.size(), i -> MarkovWords.compute(slope, common.k, orders.get(i).toString()));
      if (common.json || slopes.contains("-")) {
        for (Result result : results) {
          Output.result(result.toJson());
        }
      } else {
        String text = results.size() > 1 ? sideBySide(results) : forPeople(results.get(0));
        Output.result(begun ? "\n" + text : text);
        begun = true;
      }
    } catch (Refusal refusal) {
      Output.message(place + refusal.reason());
      status = Main.BAD_INPUT;
    }
  }

  private static String sideBySide(List<Result> results) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("t", "sigma", "m_t", "label", "solution")));
    for (Result result : results) {
      rows.add(
          List.of(
              result.slope(),
              Lists.join("", result.sigma(), String::valueOf),
              result.markovNumber().toString(),
              Integer.toString(result.label()),
              result.solution().map(Object::toString).orElse("-")));
    }
    return Columns.of(rows);
  }

  /** One line for each result that the slope has. */
  private static String forPeople(Result result) {
    List<List<String>> rows = new ArrayList<>();
    BiConsumer<String, Object> row = (name, value) -> rows.add(List.of(name, value.toString()));
    row.accept("slope t", result.slope());
    row.accept("coefficients k", result.k());
    row.accept("permutation sigma", result.sigma());
    result.path().ifPresent(path -> row.accept("path from 1/1", path.isEmpty() ? "none" : path));
    result.fareyTriple().ifPresent(triple -> row.accept("Farey triple", triple));
    result.solution().ifPresent(solution -> row.accept("solution", solution));
    row.accept("Markov number m_t", result.markovNumber());
    row.accept("label i_t", result.label());
    result.characteristicNumber().ifPresent(u -> row.accept("characteristic number u_t", u));
    row.accept("word (capitals are inverses)", result.word());
    result.completedWord().ifPresent(word -> row.accept("completed word", word));
    row.accept("Cohn word", result.cohnWord());
    result.sequence().ifPresent(sequence -> row.accept("sequence", sequence));
    result.admissibleSequence().ifPresent(sequence -> row.accept("admissible sequence", sequence));
    row.accept("monodromy matrix M_t", result.monodromy());
    result.completedMatrix().ifPresent(matrix -> row.accept("completed matrix", matrix));
    row.accept("Cohn matrix C_t", result.cohnMatrix());
    return Columns.of(rows);
  }
}
