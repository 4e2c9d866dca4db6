package org.markovwords.math.checks;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Run;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.CohnMatrixTree;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.markov.GmTree;
import org.markovwords.math.markov.MatrixFormulas;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Query;
import org.markovwords.math.words.CohnTree;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Letter;
import org.markovwords.math.words.Word;
import org.markovwords.math.words.WordTree;
import org.markovwords.support.Lazy;

/**
 * The second route to each result: the paper's trees, followed one turn at a time. None of them
 * walks along the segment or uses the fast route. The class is open so that a test can corrupt one
 * value.
 */
@SuppressWarnings("this-escape") // Lazy only keeps its function, and calls it after construction.
public class Routes {
  private final Query query;
  private final Lazy<FareyPath> path = new Lazy<>(this::descendByMediants);
  private final Lazy<Triple<Word>> words = new Lazy<>(() -> vertex(WordTree.INSTANCE));
  private final Lazy<CohnWord> cohnWord = new Lazy<>(() -> own(vertex(CohnTree.INSTANCE)));
  private final Lazy<Triple<GmNumber>> numbers = new Lazy<>(() -> vertex(new GmTree(parameters())));
  private final Lazy<Int> characteristicNumber =
      new Lazy<>(() -> GmTree.characteristicNumber(numbers.get()));
  private final Lazy<Matrix> cohnMatrix =
      new Lazy<>(() -> own(vertex(new CohnMatrixTree(parameters()))).matrix());
  private final Lazy<Matrix> monodromy = new Lazy<>(() -> product(wordOfTree()));
  private final Lazy<Matrix> completedMatrix = new Lazy<>(() -> product(completedWordOfTree()));
  private final Lazy<Word> completedWord = new Lazy<>(() -> Word.XYZ.times(wordOfTree().inverse()));
  private final Lazy<List<Int>> sequence = new Lazy<>(() -> signedWord(false).sequence());
  private final Lazy<List<Int>> admissible = new Lazy<>(() -> signedWord(true).sequence());
  private final Lazy<Matrix> period =
      new Lazy<>(() -> new ContinuedFraction(sequenceOfWord(true)).matrix());
  private final Lazy<QuadraticSurd> lagrangeConstant =
      new Lazy<>(() -> new ContinuedFraction(sequenceOfWord(true)).lagrangeConstantAsPeriod());

  public Routes(Query query) {
    this.query = query;
  }

  public final Query query() {
    return query;
  }

  private Parameters parameters() {
    return query.parameters();
  }

  /** Each turn goes to the side of the middle fraction on which t lies. */
  private FareyPath descendByMediants() {
    Slope slope = query.slope();
    FareyPath turns = FareyPath.ROOT;
    Triple<Slope> triple = FareyTree.INSTANCE.root();
    while (!slope.isBoundary() && !triple.middle().equals(slope)) {
      Turn turn = slope.isBelow(triple.middle()) ? Turn.LEFT : Turn.RIGHT;
      triple = FareyTree.INSTANCE.child(triple, turn);
      turns = turns.then(turn, 1);
    }
    return turns;
  }

  /** The vertex whose middle belongs to t, or the root for 0/1 and 1/0. It skips no turn. */
  private <T> Triple<T> vertex(Tree<T> tree) {
    Triple<T> vertex = tree.root();
    for (Run run : path.get().runs()) {
      for (int step = 0; step < run.length(); step++) {
        vertex = tree.child(vertex, run.turn());
      }
    }
    return vertex;
  }

  /** The entry of that vertex that belongs to t. */
  private <T> T own(Triple<T> vertex) {
    Slope slope = query.slope();
    return slope.p() == 0 ? vertex.left() : slope.q() == 0 ? vertex.right() : vertex.middle();
  }

  public FareyPath pathOfMediants() {
    return path.get();
  }

  public Triple<Slope> vertexOfFareyTree() {
    return vertex(FareyTree.INSTANCE);
  }

  public Triple<GmNumber> vertexOfGmTree() {
    return numbers.get();
  }

  /** m_t with i_t. */
  public final GmNumber numberOfGmTree() {
    return own(vertexOfGmTree());
  }

  /** k_t, since the trace of C_t is K·m_t − k_t. */
  public final Int coefficientOfTrace() {
    Matrix cohn = cohnMatrixOfRecursion();
    return query.equation().total().times(cohn.c()).minus(cohn.trace());
  }

  public Int characteristicNumberByCongruence() {
    return characteristicNumber.get();
  }

  public Word wordOfTree() {
    return own(words.get());
  }

  public Triple<Word> vertexOfWordTree() {
    return words.get();
  }

  /** xyz·ω_t⁻¹ (Lemma 5.4). */
  public Word completedWordOfTree() {
    return completedWord.get();
  }

  /** The crossings of L̄_t if it is shifted, and otherwise of L_t. */
  public final SignedWord signedWord(boolean shifted) {
    return new SignedWord(shifted ? completedWordOfTree() : wordOfTree(), shifted, parameters());
  }

  public List<Int> sequenceOfWord(boolean shifted) {
    return (shifted ? admissible : sequence).get();
  }

  public CohnWord cohnWordOfTree() {
    return cohnWord.get();
  }

  /** X, Y or Z, by the formula of Theorem 3.12 from the lower row of its initial Cohn matrix. */
  public final Matrix letterMatrix(Generator generator) {
    CohnMatrixTree.Entry initial =
        new CohnMatrixTree(parameters())
            .root()
            .toList()
            .get(List.of(Generator.values()).indexOf(generator));
    Matrix cohn = initial.matrix();
    return MatrixFormulas.monodromy(
        query.equation(), new GmNumber(cohn.c(), initial.label()), cohn.d());
  }

  /** A word evaluated at those three matrices. */
  public final Matrix product(Word word) {
    Map<Generator, Matrix> matrices = new EnumMap<>(Generator.class);
    List<Letter> letters = word.letters();
    return Matrix.product(
        0,
        letters.size(),
        i -> {
          Matrix matrix = matrices.computeIfAbsent(letters.get(i).generator(), this::letterMatrix);
          return letters.get(i).isInverted() ? matrix.inverse() : matrix;
        });
  }

  public Matrix monodromyOfWord() {
    return monodromy.get();
  }

  public Matrix monodromyOfEntryFormula() {
    return MatrixFormulas.monodromy(
        query.equation(), numberOfGmTree(), characteristicNumberByCongruence());
  }

  public Matrix completedMatrixOfWord() {
    return completedMatrix.get();
  }

  public Matrix cohnMatrixOfRecursion() {
    return cohnMatrix.get();
  }

  public Matrix cohnMatrixOfEntryFormula() {
    return MatrixFormulas.cohnMatrix(
        query.equation(), numberOfGmTree(), characteristicNumberByCongruence());
  }

  /** The continued fraction with the period s(t). */
  public final PeriodicFraction periodicFraction() {
    return new PeriodicFraction(period.get());
  }

  public QuadraticSurd lagrangeConstantOfRotations() {
    return lagrangeConstant.get();
  }
}
