package org.markovwords.math.farey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.markovwords.Samples;

class FareyTest {
  @Test
  void everySlopeIsTheMediantOfItsNeighboursAndTheEndOfItsPath() {
    for (Slope slope : Samples.slopesUpTo(30)) {
      FareyPath path = FareyPath.to(slope);
      Triple<Slope> stepped = FareyTree.INSTANCE.root();
      for (char turn : path.toString().toCharArray()) {
        stepped = FareyTree.INSTANCE.child(stepped, turn == 'L' ? Turn.LEFT : Turn.RIGHT);
      }
      assertEquals(stepped, FareyTree.tripleOf(slope));
      assertEquals(slope, stepped.middle());
      assertEquals(
          1, stepped.left().q() * stepped.right().p() - stepped.left().p() * stepped.right().q());
      assertTrue(
          stepped.left().isBelow(slope) && slope.isBelow(stepped.right()) && !slope.isBelow(slope));
      for (int depth = 0; depth <= path.depth(); depth++) {
        assertEquals(FareyPath.to(path.prefix(depth).slope()), path.prefix(depth));
        assertEquals(path.toString().substring(0, depth), path.prefix(depth).toString());
      }
      assertEquals(path.toString().length(), path.depth());
    }
  }

  @Test
  void aDeepPathIsASingleRun() {
    assertEquals(
        List.of(new Run(Turn.LEFT, 999_999)), FareyPath.to(new Slope(1, 1_000_000)).runs());
    assertTrue(new Slope(832_040, 1_346_269).isBelow(new Slope(514_229, 832_040)));
  }

  @Test
  void onlyReducedFractionsAreSlopes() {
    assertThrows(IllegalArgumentException.class, () -> new Slope(2, 4));
    assertThrows(IllegalArgumentException.class, () -> new Slope(0, 0));
    assertThrows(IllegalArgumentException.class, () -> new Slope(-1, 2));
    assertThrows(IllegalArgumentException.class, () -> FareyPath.to(Slope.ZERO));
    assertEquals(new Slope(2, 5), Slope.reduced(4, 10));
  }

  @Test
  void equalTurnsJoinOneRun() {
    assertEquals(
        FareyPath.to(new Slope(2, 7)),
        FareyPath.ROOT.then(Turn.LEFT, 1).then(Turn.LEFT, 2).then(Turn.RIGHT, 1));
  }
}
