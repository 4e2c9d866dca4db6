package org.markovwords.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.markovwords.MarkovWords;
import org.markovwords.Result;
import org.markovwords.support.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** All results for one slope, or for each slope of a list. */
@Command(
    name = "compute",
    description = "Print the number, words, sequences and matrices of a slope.",
    footer = {
      "  compute 2/5 -k 1,2,0",
      "  compute '[0;2,2]' -k 1,2,0 --sigma 231 --json",
      "  compute - --json < slopes.txt"
    })
final class ComputeCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SLOPE",
      description =
          "A slope such as 2/5. With -, read one slope from each line of standard input, and print"
              + " one line of JSON for each.")
  String slope = "";

  @Mixin Common common = new Common();

  @Option(
      names = "--sigma",
      paramLabel = "ORDER",
      description = "The permutation, by its values. By default 123.")
  String sigma = "123";

  @Override
  public Integer call() throws IOException {
    if (slope.equals("-")) {
      return answerEach(new SlopeList(System.in));
    }
    Result result = MarkovWords.compute(slope, common.k, sigma);
    Output.result(common.json ? result.toJson() : forPeople(result));
    return 0;
  }

  private int answerEach(SlopeList list) throws IOException {
    MarkovWords.compute(
        "0", common.k, sigma); // A bad option is reported once, and not for each line.
    int status = 0;
    for (Optional<SlopeList.Line> line = list.next(); line.isPresent(); line = list.next()) {
      try {
        Output.result(MarkovWords.compute(line.get().text(), common.k, sigma).toJson());
      } catch (Refusal refusal) {
        Output.message("line " + line.get().number() + ": " + refusal.reason());
        status = Main.BAD_INPUT;
      }
    }
    return status;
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
    return Output.columns(rows);
  }
}
