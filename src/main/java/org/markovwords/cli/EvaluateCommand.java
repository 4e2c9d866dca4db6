package org.markovwords.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.search.Evaluation;
import org.markovwords.math.search.WordSearch;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.PlainText;
import org.markovwords.text.notation.SearchJson;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.PermutationReader;
import org.markovwords.text.reading.Sought;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command that multiplies out any word in x, y, z, and prints its matrix, trace and slope. */
@Command(
    name = "evaluate",
    description = "Multiply out a word in x, y, z, and print its matrix, trace and slope.",
    footer = {"  evaluate xyZy -k 1,2,0 --sigma 231 --json", "  evaluate \"(xy)^3 z^-1\""})
final class EvaluateCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "WORD",
      description = "A word with powers and brackets. A capital is an inverse.")
  List<String> factors = new ArrayList<>();

  @Mixin Common common = new Common();

  @Option(
      names = "--sigma",
      paramLabel = "ORDER",
      description = "The permutation, by its values. By default 123.")
  @Nullable String sigma;

  @Override
  public Integer call() throws IOException {
    Equation equation = Coefficients.evaluate(common.k);
    Permutation order = sigma == null ? Permutation.IDENTITY : PermutationReader.read(sigma);
    Evaluation found =
        Evaluation.of(Sought.readWord(String.join(" ", factors)), new Parameters(equation, order));
    Output.result(
        common.json ? new SearchJson<>(new JsonText()).evaluation(found) : forPeople(found));
    if (sigma != null && equation.coefficients().stream().distinct().count() == 1) {
      Notes.idleSigma("the three k are equal");
    }
    return 0;
  }

  private static String forPeople(Evaluation found) {
    return Columns.of(
        List.of(
            List.of("reduced word", found.word().length() == 0 ? "1" : found.word().toString()),
            List.of("matrix", new PlainText().matrix(found.matrix())),
            List.of("trace", found.matrix().trace().toString()),
            List.of("slope", found.finding().map(EvaluateCommand::slope).orElse("none"))));
  }

  private static String slope(WordSearch.Finding finding) {
    return finding.slope()
        + (finding.kind() == WordSearch.Kind.COMPLETED_WORD ? ", as its completed word" : "");
  }
}
