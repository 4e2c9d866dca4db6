package org.markovwords.math.checks;

import java.util.List;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.markov.CohnMatrixTree;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.LetterMatrices;
import org.markovwords.math.markov.MatrixFormulas;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.SignString;
import org.markovwords.math.words.CohnSubstitution;
import org.markovwords.math.words.CohnTree;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.SymmetricDecomposition;
import org.markovwords.math.words.Word;
import org.markovwords.math.words.WordTree;
import org.markovwords.support.Lazy;

/**
 * Each construction of the paper, followed to the letter from its own definition. None of them uses
 * the fast route. The class is open so that a test can corrupt one value.
 */
public class Routes {
  private final Query query;
  private final Lazy<Triple<GmNumber>> vertex;
  private final Lazy<Int> characteristicNumber;
  private final Lazy<Matrix> recursiveCohnMatrix;

  public Routes(Query query) {
    this.query = query;
    Parameters parameters = query.parameters();
    Slope slope = query.slope();
    vertex = new Lazy<>(() -> new GmTree(parameters).vertex(FareyPath.to(slope)));
    characteristicNumber = new Lazy<>(() -> GmTree.characteristicNumber(vertex.get()));
    recursiveCohnMatrix = new Lazy<>(() -> new CohnMatrixTree(parameters).at(slope).matrix());
  }

  public final Query query() {
    return query;
  }

  public Triple<GmNumber> vertexOfGmTree() {
    return vertex.get();
  }

  public Int characteristicNumberByCongruence() {
    return characteristicNumber.get();
  }

  public Word wordOfTree() {
    return WordTree.INSTANCE.at(query.slope());
  }

  public Word wordOfSegment() {
    return Segment.wordOf(query.slope());
  }

  /** Proposition 3.9. At a boundary neighbour, its x⁻¹ or z⁻¹ cancels against xyz. */
  public Word wordOfNeighbours() {
    Triple<Slope> triple = FareyTree.tripleOf(query.slope());
    Word left = SymmetricDecomposition.of(Segment.wordOf(triple.left())).withCentreInverted();
    Word right = SymmetricDecomposition.of(Segment.wordOf(triple.right())).withCentreInverted();
    return left.times(Word.XYZ).times(right);
  }

  public Word wordOfShiftedSegment() {
    return Segment.shifted(query.slope()).word();
  }

  public List<Int> sequenceOfSegment() {
    return new SignString(Segment.plain(query.slope()), query.parameters()).sequence();
  }

  public List<Int> sequenceOfShiftedSegment() {
    return new SignString(Segment.shifted(query.slope()), query.parameters()).sequence();
  }

  public CohnWord cohnWordOfTree() {
    return CohnTree.INSTANCE.at(query.slope());
  }

  public CohnWord cohnWordOfLatticePoints() {
    return CohnPath.wordOf(query.slope());
  }

  public CohnWord cohnWordBySubstitution() {
    return CohnSubstitution.cohnWord(query.slope(), wordOfSegment());
  }

  public Matrix monodromyOfWord() {
    return new LetterMatrices(query.parameters()).evaluate(wordOfSegment());
  }

  public Matrix monodromyOfEntryFormula() {
    return MatrixFormulas.monodromy(
        query.equation(), vertexOfGmTree().middle(), characteristicNumberByCongruence());
  }

  public Matrix completedMatrixOfWord() {
    return new LetterMatrices(query.parameters()).evaluate(wordOfShiftedSegment());
  }

  public Matrix cohnMatrixOfRecursion() {
    return recursiveCohnMatrix.get();
  }

  public Matrix cohnMatrixOfEntryFormula() {
    return MatrixFormulas.cohnMatrix(
        query.equation(), vertexOfGmTree().middle(), characteristicNumberByCongruence());
  }

  public QuadraticSurd lagrangeConstantOfRotations() {
    return new ContinuedFraction(sequenceOfShiftedSegment()).lagrangeConstantAsPeriod();
  }
}
