package org.markovwords.math.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.Solution;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnTree;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Word;
import org.markovwords.math.words.WordTree;

class LookUpTest {
  private static void assertDescentFinds(Query query, Random random) {
    List<Int> numbers =
        new ArrayList<>(Example.of(query).interior().orElseThrow().solution().toList());
    Collections.shuffle(numbers, random);
    List<Place> places = Descent.places(query.equation(), numbers);
    Place place = new Place(query.slope(), query.parameters().sigma());
    assertTrue(places.contains(place) && places.contains(place.mirror()), query.toString());
    for (Place found : places) {
      Example there =
          Example.of(new Query(found.slope(), new Parameters(query.equation(), found.sigma())));
      assertEquals(
          Set.copyOf(numbers), Set.copyOf(there.interior().orElseThrow().solution().toList()));
    }
  }

  @Test
  void descentFindsEverySolutionAgain() {
    Random random = new Random(5);
    for (int i = 0; i < 400; i++) {
      assertDescentFinds(Samples.randomQuery(random, i < 200 ? 6 : 300, 5), random);
    }
    for (Equation equation : Samples.EQUATIONS) {
      assertDescentFinds(Samples.query(1, 5000, equation), random);
      assertDescentFinds(Samples.query(2001, 4000, equation), random);
    }
  }

  @Test
  void thePapersTripleHasExactlyTwoPlaces() {
    assertEquals(
        List.of(
            new Place(new Slope(2, 5), Permutation.S123),
            new Place(new Slope(5, 2), Permutation.S321)),
        Descent.places(Equation.of(1, 2, 0), Samples.integers(17, 8227, 81)));
  }

  @Test
  void otherTriples() {
    assertEquals(List.of(), Descent.find(Equation.CLASSICAL, Samples.integers(1, 2, 6)));
    assertEquals(List.of(), Descent.find(Equation.CLASSICAL, Samples.integers(0, 0, 0)));
    assertEquals(
        List.of(new Descent.Finding(new Solution(Int.ONE, Int.ONE, Int.ONE), List.of())),
        Descent.find(Equation.of(1, 2, 0), Samples.integers(1, 1, 1)));
  }

  @Test
  void everyWordGivesItsSlope() {
    List<Slope> slopes = new ArrayList<>(Samples.slopesUpTo(12));
    slopes.addAll(List.of(Slope.ZERO, Slope.INFINITY));
    for (Slope slope : slopes) {
      Word word = WordTree.INSTANCE.at(slope);
      assertEquals(
          Optional.of(new WordSearch.Finding(slope, WordSearch.Kind.WORD)), WordSearch.find(word));
      assertEquals(
          Optional.of(new WordSearch.Finding(slope, WordSearch.Kind.COHN_WORD)),
          WordSearch.find(CohnTree.INSTANCE.at(slope)));
      assertEquals(Optional.empty(), WordSearch.find(word.inverse()));
      assertEquals(
          Optional.of(new WordSearch.Finding(slope, WordSearch.Kind.COMPLETED_WORD))
              .filter(found -> !slope.isBoundary()),
          WordSearch.find(Word.XYZ.times(word.inverse())));
    }
  }

  @Test
  void otherWordsHaveNone() {
    for (String letters : List.of("", "xx", "xyz", "yzy", "yxyzy", "xyzy")) {
      assertEquals(Optional.empty(), WordSearch.find(Samples.word(letters)));
    }
    assertEquals(Optional.empty(), WordSearch.find(CohnWord.of(CohnLetter.Q, CohnLetter.P)));
    assertEquals(Optional.empty(), WordSearch.find(CohnWord.of(CohnLetter.P, CohnLetter.R)));
  }

  @Test
  void aWordMayReachTheHeightLimitAndNoFurther() {
    IntFunction<CohnWord> oneOver =
        n ->
            new CohnWord(Collections.nCopies(n - 1, CohnLetter.P)).times(CohnWord.of(CohnLetter.Q));
    assertEquals(
        new Slope(1, 1_999_999), WordSearch.find(oneOver.apply(1_999_999)).orElseThrow().slope());
    Samples.assertRefused("2,000,000", () -> WordSearch.find(oneOver.apply(2_000_000)));
  }
}
