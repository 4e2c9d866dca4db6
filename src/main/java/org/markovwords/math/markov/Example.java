package org.markovwords.math.markov;

import java.util.List;
import java.util.Optional;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Word;
import org.markovwords.support.Lazy;

/**
 * Everything that the paper attaches to one query, by the fast routes. Each result is computed when
 * it is first asked for. What is undefined at 0/1 and 1/0 is in {@link #interior}.
 */
public final class Example {
  private final Query query;
  private final Lazy<MonodromyTree> tree = new Lazy<>(this::newTree);
  private final Lazy<Word> word = new Lazy<>(() -> Segment.wordOf(slope()));
  private final Lazy<CohnWord> cohnWord = new Lazy<>(() -> CohnPath.wordOf(slope()));
  private final Optional<Interior> interior;

  private Example(Query query) {
    this.query = query;
    interior = query.slope().isBoundary() ? Optional.empty() : Optional.of(new Interior());
  }

  /** Refuses a query beyond the {@link Limits}. */
  public static Example of(Query query) {
    Limits.require(query);
    return new Example(query);
  }

  public Query query() {
    return query;
  }

  public Slope slope() {
    return query.slope();
  }

  public Optional<Interior> interior() {
    return interior;
  }

  /** ω_t. */
  public Word word() {
    return word.get();
  }

  /** c_t. */
  public CohnWord cohnWord() {
    return cohnWord.get();
  }

  /** i_t. */
  public Label label() {
    return query.parameters().labelAt(slope());
  }

  /** k_t. */
  public Int coefficient() {
    return query.equation().k(label());
  }

  /** m_t. */
  public Int markovNumber() {
    return interior.isPresent() ? node().number().value() : Int.ONE;
  }

  /** M_t. */
  public Matrix monodromy() {
    return node().matrix();
  }

  /** C_t. The sign correction of Theorem 5.6 gives the initial matrices at 0/1 and 1/0 too. */
  public Matrix cohnMatrix() {
    return MatrixFormulas.cohnMatrix(tree.get().completed(monodromy()));
  }

  /** The value at X, Y, Z of a word no longer than the completed word, such as a part of it. */
  public Matrix evaluate(Word part) {
    Limits.requirePlatform(workingDigits());
    return new LetterMatrices(query.parameters()).evaluate(part);
  }

  /** Whether this platform's integers can hold the numbers and matrices. */
  public boolean fitsPlatform() {
    return Limits.platformHolds(workingDigits());
  }

  /** Refuses if this platform cannot hold the product of two results. */
  public void requireRoomForProducts() {
    Limits.requirePlatform(2 * workingDigits() + 100);
  }

  /** About the most digits that any value on the fast route has. */
  public double workingDigits() {
    return SizeEstimate.workingDigits(query);
  }

  private MonodromyTree newTree() {
    Limits.requirePlatform(workingDigits());
    return new MonodromyTree(query.parameters());
  }

  private MonodromyTree.Node node() {
    if (interior.isPresent()) {
      return interior.get().vertex.get().middle();
    }
    return slope().equals(Slope.ZERO) ? tree.get().root().left() : tree.get().root().right();
  }

  /** The results that exist only for 0 &lt; t &lt; ∞. */
  public final class Interior {
    private final Lazy<Triple<MonodromyTree.Node>> vertex =
        new Lazy<>(() -> tree.get().vertex(path()));
    private final Lazy<Word> completedWord = new Lazy<>(() -> Segment.shifted(slope()).word());
    private final Lazy<List<Int>> sequence = new Lazy<>(() -> read(Segment.plain(slope())));
    private final Lazy<List<Int>> admissible = new Lazy<>(() -> read(Segment.shifted(slope())));

    private Interior() {}

    public FareyPath path() {
      return FareyPath.to(slope());
    }

    public Triple<Slope> fareyTriple() {
      return FareyTree.tripleOf(slope());
    }

    /** The vertex ((m_r, i_r), (m_t, i_t), (m_s, i_s)) of the GM tree. */
    public Triple<GmNumber> triple() {
      return vertex.get().map(MonodromyTree.Node::number);
    }

    public Solution solution() {
      return Solution.positioned(triple());
    }

    /** u_t, which is an entry of M_t (Theorem 3.12). */
    public Int characteristicNumber() {
      return monodromy().a();
    }

    /** ω̄_t. */
    public Word completedWord() {
      return completedWord.get();
    }

    /** s°(t). */
    public List<Int> sequence() {
      return sequence.get();
    }

    /** s(t). */
    public List<Int> admissibleSequence() {
      return admissible.get();
    }

    /** [s°(t)] = m_t/u_t (Theorem 3.12). The numerator counts the order ideals of the fence. */
    public ContinuedFraction.Value valueOfSequence() {
      return new ContinuedFraction.Value(markovNumber(), characteristicNumber());
    }

    /** [s(t)], which is the first column of C_t (Theorem 5.2). */
    public ContinuedFraction.Value valueOfAdmissibleSequence() {
      return new ContinuedFraction.Value(cohnMatrix().a(), markovNumber());
    }

    /** M̄_t. */
    public Matrix completedMatrix() {
      return tree.get().completed(monodromy());
    }

    private List<Int> read(Segment segment) {
      return new SignString(segment, query.parameters()).sequence();
    }
  }
}
