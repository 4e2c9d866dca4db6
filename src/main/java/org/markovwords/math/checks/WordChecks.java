package org.markovwords.math.checks;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.Example;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnSubstitution;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.SymmetricDecomposition;
import org.markovwords.math.words.Word;
import org.markovwords.math.words.WordTree;

/**
 * The tests of those {@link Check}s that are about slopes and words, and need no large integers.
 */
record WordChecks(Routes routes, Example shown) {
  boolean holds(Check check) {
    return switch (check) {
      case FAREY_TRIPLE -> fareyTriple();
      case CANCELLATION -> lastTurn();
      case REDUCED -> reduced();
      case SYMMETRY -> symmetry();
      case SEGMENT_WORD -> shown.word().equals(routes.wordOfTree());
      case LETTER_BY_LETTER -> reduced() && holds(Check.SEGMENT_WORD);
      case TREE_IDENTITY -> treeIdentity();
      case NEIGHBOURS -> neighbours();
      case HEIGHT -> height();
      case DECOMPOSITION -> decomposition();
      case COHN_PATH -> shown.cohnWord().equals(routes.cohnWordOfTree());
      case COHN_PALINDROME -> palindrome();
      case PIECES -> pieces();
      case COHN_SUBSTITUTION, SINGLE_LETTERS ->
          shown.cohnWord().equals(CohnSubstitution.cohnWord(shown.slope(), routes.wordOfTree()));
      case COMPLETED_WORD -> inside().completedWord().equals(routes.completedWordOfTree());
      default -> throw new IllegalArgumentException(check + " is about numbers");
    };
  }

  private Example.Interior inside() {
    return shown.interior().orElseThrow();
  }

  boolean fareyTriple() {
    Triple<Slope> triple = inside().fareyTriple();
    return triple.equals(routes.vertexOfFareyTree())
        && areNeighbours(triple.left(), triple.middle())
        && areNeighbours(triple.middle(), triple.right())
        && areNeighbours(triple.left(), triple.right());
  }

  /** Whether bc − ad = 1 for a/b and c/d, which also puts them in ascending order. */
  private static boolean areNeighbours(Slope lower, Slope upper) {
    return (long) lower.q() * upper.p() - (long) lower.p() * upper.q() == 1;
  }

  /** The tree's rule for the last turn, applied to the words of the parent's segments. */
  boolean lastTurn() {
    FareyPath path = routes.pathOfMediants();
    Triple<Word> parent = FareyTree.INSTANCE.vertex(path.parent()).map(Segment::wordOf);
    return shown.word().equals(WordTree.INSTANCE.child(parent, path.lastTurn()).middle());
  }

  /**
   * A {@link Word} is always held reduced, so it has a letter for each edge only if none cancelled.
   */
  boolean reduced() {
    Slope slope = routes.query().slope();
    return shown.word().length() == (slope.isBoundary() ? 1 : 2 * slope.pPlusQ() - 3);
  }

  boolean symmetry() {
    SymmetricDecomposition decomposition = SymmetricDecomposition.of(shown.word());
    return !decomposition.centre().isInverted() && decomposition.word().equals(shown.word());
  }

  boolean treeIdentity() {
    Triple<Word> tree = routes.vertexOfWordTree();
    return shown.word().equals(tree.left().inverse().times(Word.XYZ).times(tree.right().inverse()));
  }

  /**
   * The neighbours' words are read from their own segments. At a boundary x⁻¹ or z⁻¹ cancels
   * against xyz.
   */
  boolean neighbours() {
    Triple<Word> flipped =
        routes
            .vertexOfFareyTree()
            .map(slope -> SymmetricDecomposition.of(Segment.wordOf(slope)).withCentreInverted());
    return shown.word().equals(flipped.left().times(Word.XYZ).times(flipped.right()));
  }

  /** Over the end (b, a) of L_r the segment has the height bp/q, which must be a + 1/q. */
  boolean height() {
    Slope r = inside().fareyTriple().left();
    Slope t = routes.query().slope();
    return (long) r.q() * t.p() == (long) r.p() * t.q() + 1;
  }

  /** The directions of the crossed edges determine a strip of triangles, so those are compared. */
  boolean decomposition() {
    Triple<Slope> triple = routes.vertexOfFareyTree();
    List<Generator> parts = new ArrayList<>();
    if (!triple.left().isBoundary()) {
      parts.addAll(directions(Segment.wordOf(triple.left())));
      parts.add(Generator.X);
    }
    parts.add(Generator.Y);
    if (!triple.right().isBoundary()) {
      parts.add(Generator.Z);
      parts.addAll(directions(Segment.wordOf(triple.right())));
    }
    PreSnakeDecomposition drawn = PreSnakeDecomposition.of(shown.slope());
    return directions(shown.word()).equals(parts)
        && drawn.left().length() == crossings(triple.left())
        && drawn.right().length() == crossings(triple.right());
  }

  /**
   * A strip has a triangle before each edge and one after the last. That of a boundary is empty.
   */
  private static int crossings(Slope slope) {
    return slope.isBoundary() ? 0 : 2 * Segment.wordOf(slope).length() + 1;
  }

  private static List<Generator> directions(Word word) {
    return word.letters().stream().map(Letter::generator).toList();
  }

  boolean palindrome() {
    CohnSubstitution rule = rule();
    List<CohnLetter> letters = shown.cohnWord().letters();
    return letters.get(0) == rule.first()
        && letters.get(letters.size() - 1) == rule.last()
        && shown.cohnWord().hasPalindromeInside();
  }

  boolean pieces() {
    CohnSubstitution rule = rule();
    Generator other = rule.separator() == Generator.Z ? Generator.X : Generator.Z;
    List<List<Generator>> allowed =
        List.of(List.of(Generator.Y), List.of(Generator.Y, other, Generator.Y));
    return rule.pieces(shown.word()).stream()
        .allMatch(
            piece -> allowed.contains(directions(shown.word().subword(piece.from(), piece.to()))));
  }

  private CohnSubstitution rule() {
    return CohnSubstitution.forSlope(routes.query().slope()).orElseThrow();
  }
}
