package org.markovwords.math.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;
import org.markovwords.math.farey.Slope;
import org.markovwords.support.ListView;

class WordsTest {
  @Test
  void wordsAreReduced() {
    assertEquals("xz", Samples.word("xyzZYz").toString());
    assertEquals("", Samples.word("xyZ").times(Samples.word("zYX")).toString());
  }

  @Test
  void equalWordsAreOneKey() {
    assertEquals(
        2,
        new HashSet<>(List.of(Samples.word("xy"), Samples.word("xzZy"), Samples.word("yx")))
            .size());
    assertThrows(IndexOutOfBoundsException.class, () -> new ListView<>(2, i -> i).get(2));
  }

  @Test
  void theWordOfTwoFifthsHasTheCentreX() {
    assertEquals(
        new SymmetricDecomposition(Samples.word("yzYZY"), Letter.X),
        SymmetricDecomposition.of(Samples.word("yzYZYxyzyZY")));
  }

  @Test
  void thePiecesOfExample48() {
    Word word = Samples.word("yzYZYxyzyZY");
    List<String> pieces =
        CohnSubstitution.forSlope(new Slope(2, 5)).orElseThrow().pieces(word).stream()
            .map(piece -> word.subword(piece.from(), piece.to()) + ":" + piece.letter().symbol())
            .toList();
    assertEquals(List.of("y:p", "Y:p", "Yxy:q", "y:p", "Y:q"), pieces);
  }

  @Test
  void theMiddleLetterFollowsParity() {
    for (Slope slope : Samples.slopesUpTo(12)) {
      assertEquals(
          SymmetricDecomposition.of(WordTree.INSTANCE.at(slope)).centre().generator(),
          Generator.centralTo(slope));
    }
  }
}
