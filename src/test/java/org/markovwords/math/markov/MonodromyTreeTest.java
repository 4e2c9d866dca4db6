package org.markovwords.math.markov;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.words.WordTree;

class MonodromyTreeTest {
  /** The runs lie on both sides of the length at which a leap takes over from single steps. */
  @Test
  void runsOfAnyLengthEndAtTheMatricesOfTheWords() {
    Random random = new Random(14);
    for (int i = 0; i < 300; i++) {
      Parameters parameters = Samples.randomQuery(random, 1, 5).parameters();
      FareyPath path = FareyPath.ROOT;
      Turn turn = Turn.values()[i % 2];
      for (int runs = random.nextInt(4); runs > 0; runs--) {
        path = path.then(turn, 1 + random.nextInt(13));
        turn = turn.opposite();
      }
      Triple<MonodromyTree.Node> vertex = new MonodromyTree(parameters).vertex(path);
      assertEquals(new GmTree(parameters).vertex(path), vertex.map(MonodromyTree.Node::number));
      assertEquals(
          WordTree.INSTANCE.vertex(path).map(new LetterMatrices(parameters)::evaluate),
          vertex.map(MonodromyTree.Node::matrix));
    }
  }
}
