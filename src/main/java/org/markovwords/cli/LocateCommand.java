package org.markovwords.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.markovwords.MarkovWords;
import org.markovwords.support.Lists;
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
    String text = String.join(", ", numbers);
    boolean triple = numbers.size() > 1 || Sought.read(text, () -> {}) instanceof Sought.OfTriple;
    List<MarkovWords.Location> places =
        triple ? MarkovWords.locateTriple(common.k, text) : MarkovWords.locate(common.k, text);
    if (common.json) {
      Output.result(Records.json(places, place -> Records.object(Records.members(place))));
    } else if (places.isEmpty()) {
      Output.result("No slope between 0 and infinity gives this under these coefficients.");
    } else {
      Output.result(
          Lists.join(
              "\n", places, place -> "t = " + place.slope() + ", sigma = " + Records.sigma(place)));
    }
    return 0;
  }
}
