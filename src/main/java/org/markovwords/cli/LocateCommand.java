package org.markovwords.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.search.Census;
import org.markovwords.math.search.Descent;
import org.markovwords.math.search.Place;
import org.markovwords.support.Lists;
import org.markovwords.support.Progress;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.SearchJson;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Sought;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The places of a number or a triple in the trees. */
@Command(
    name = "locate",
    description = "Find every slope and permutation that gives a number, or three numbers.",
    footer = {"  locate 8227 -k 1,2,0", "  locate 17 81 8227 -k 1,2,0 --json"})
final class LocateCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..3",
      paramLabel = "NUMBER",
      description = "One number, or the three of a solution in any order.")
  List<String> numbers = new ArrayList<>();

  @Mixin Common common = new Common();

  @Override
  public Integer call() throws IOException {
    Equation equation = Coefficients.evaluate(common.k);
    String text = String.join(", ", numbers);
    boolean triple = numbers.size() > 1 || Sought.read(text) instanceof Sought.OfTriple;
    List<Place> places =
        triple
            ? Descent.places(equation, Sought.readTriple(text).numbers())
            : new Census(equation, Sought.readNumber(text), Progress.silent()).placesOfBound();
    if (common.json) {
      Output.result(new SearchJson<>(new JsonText()).places(places));
    } else if (places.isEmpty()) {
      Output.result("No slope between 0 and infinity gives this under these coefficients.");
    } else {
      Output.result(
          Lists.join("\n", places, place -> "t = " + place.slope() + ", sigma = " + place.sigma()));
    }
    if (places.isEmpty()) {
      numbers.forEach(number -> Sought.rounding(number).ifPresent(Output::note));
    }
    return 0;
  }
}
