package org.markovwords;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Example;
import org.markovwords.text.notation.Json;
import org.markovwords.text.notation.JsonText;
import org.markovwords.text.notation.ResultField;

/**
 * The results for one query, named as the keys of {@code compute} in JavaScript. Each is computed
 * when it is first asked for. What the paper leaves undefined at 0/1 and 1/0 is empty. In a word, a
 * capital is an inverse. A matrix is the list of its rows.
 *
 * <p>Theorems are numbered as in arXiv:2605.26951, and the examples are the one of that paper:
 *
 * <pre>{@code
 * Result paper = MarkovWords.compute("2/5", "1,2,0", "123");
 * }</pre>
 */
public final class Result {
  /** A GM number with its position label 1, 2 or 3. */
  public record LabelledNumber(BigInteger number, int label) {}

  private final Example example;

  Result(Example example) {
    this.example = example;
  }

  /**
   * The slope t = p/q in lowest terms. Its segment L_t runs from (0, 0) to (q, p).
   *
   * <pre>{@code
   * paper.slope()
   * // 2/5
   * }</pre>
   */
  public String slope() {
    return example.slope().toString();
  }

  /**
   * The coefficients of x₁² + x₂² + x₃² + k₁x₂x₃ + k₂x₃x₁ + k₃x₁x₂ = Kx₁x₂x₃, where K = 3 + k₁ + k₂
   * + k₃.
   *
   * <pre>{@code
   * paper.k()
   * // [1, 2, 0]
   * }</pre>
   */
  public List<BigInteger> k() {
    return Facade.integers(example.query().equation().coefficients());
  }

  /**
   * σ(1), σ(2) and σ(3), which are the labels of 0/1, 1/1 and 1/0.
   *
   * <pre>{@code
   * paper.sigma()
   * // [1, 2, 3]
   * }</pre>
   */
  public List<Integer> sigma() {
    return example.query().parameters().sigma().oneLine();
  }

  /**
   * The left and right turns that lead from 1/1 to t in the Farey tree.
   *
   * <pre>{@code
   * paper.path()
   * // Optional[LLR]
   * }</pre>
   */
  public Optional<String> path() {
    return example.interior().map(inside -> inside.path().toString());
  }

  /**
   * (r, t, s), where r and s are the Farey neighbours whose mediant is t.
   *
   * <pre>{@code
   * paper.fareyTriple()
   * // Optional[[1/3, 2/5, 1/2]]
   * }</pre>
   */
  public Optional<List<String>> fareyTriple() {
    return example.interior().map(inside -> inside.fareyTriple().map(Slope::toString).toList());
  }

  /**
   * The vertex ((m_r, i_r), (m_t, i_t), (m_s, i_s)) of the GM tree (Section 2.2).
   *
   * <pre>{@code
   * paper.triple().orElseThrow().get(0)
   * // LabelledNumber[number=81, label=2]
   * }</pre>
   */
  public Optional<List<LabelledNumber>> triple() {
    return example
        .interior()
        .map(
            inside ->
                inside
                    .triple()
                    .map(m -> new LabelledNumber(m.value().toBigInteger(), m.label().number()))
                    .toList());
  }

  /**
   * The three numbers of the vertex, each at the position of its label. They solve the equation.
   *
   * <pre>{@code
   * paper.solution()
   * // Optional[[8227, 81, 17]]
   * }</pre>
   */
  public Optional<List<BigInteger>> solution() {
    return example.interior().map(inside -> Facade.integers(inside.solution().toList()));
  }

  /**
   * The generalized Markov number m_t: the middle of the vertex, and 1 at 0/1 and 1/0.
   *
   * <pre>{@code
   * paper.markovNumber()
   * // 8227
   * }</pre>
   */
  public BigInteger markovNumber() {
    return example.markovNumber().toBigInteger();
  }

  /**
   * The position i_t that m_t has in the solution: 1, 2 or 3.
   *
   * <pre>{@code
   * paper.label()
   * // 1
   * }</pre>
   */
  public int label() {
    return example.label().number();
  }

  /**
   * The number u_t between 0 and m_t for which m_r·u_t ≡ m_s modulo m_t.
   *
   * <pre>{@code
   * paper.characteristicNumber()
   * // Optional[1930]
   * }</pre>
   */
  public Optional<BigInteger> characteristicNumber() {
    return example.interior().map(inside -> inside.characteristicNumber().toBigInteger());
  }

  /**
   * The word ω_t, with one letter for each edge that L_t crosses (Theorem 3.6).
   *
   * <pre>{@code
   * paper.word()
   * // yzYZYxyzyZY
   * }</pre>
   */
  public String word() {
    return example.word().toString();
  }

  /**
   * The word ω̄_t of the shifted segment, which equals xyz·ω_t⁻¹ (Lemma 5.4).
   *
   * <pre>{@code
   * paper.completedWord()
   * // Optional[xyzyzYZYXyzyZY]
   * }</pre>
   */
  public Optional<String> completedWord() {
    return example.interior().map(inside -> inside.completedWord().toString());
  }

  /**
   * The Cohn word c_t in p, q and r, which are the words of 0/1, 1/1 and 1/0 (Theorem 4.4).
   *
   * <pre>{@code
   * paper.cohnWord()
   * // ppqpq
   * }</pre>
   */
  public String cohnWord() {
    return example.cohnWord().toString();
  }

  /**
   * s°(t), the lengths of the runs of equal signs along L_t. Its continued fraction is m_t/u_t.
   *
   * <pre>{@code
   * paper.sequence()
   * // Optional[[4, 3, 1, 4, 5, 1, 3, 4]]
   * }</pre>
   */
  public Optional<List<BigInteger>> sequence() {
    return example.interior().map(inside -> Facade.integers(inside.sequence()));
  }

  /**
   * s(t), the lengths of the runs of equal signs along the shifted segment (Theorem 5.2).
   *
   * <pre>{@code
   * paper.admissibleSequence()
   * // Optional[[5, 1, 3, 3, 1, 5, 4, 1, 3, 4]]
   * }</pre>
   */
  public Optional<List<BigInteger>> admissibleSequence() {
    return example.interior().map(inside -> Facade.integers(inside.admissibleSequence()));
  }

  /**
   * M_t, the value of ω_t at the matrices X, Y and Z. Its first column is u_t, m_t (Theorem 3.12).
   *
   * <pre>{@code
   * paper.monodromy()
   * // [[1930, -453], [8227, -1931]]
   * }</pre>
   */
  public List<List<BigInteger>> monodromy() {
    return Facade.rows(example.monodromy());
  }

  /**
   * M̄_t, the value of ω̄_t. It differs from C_t in the signs of its diagonal (Theorem 5.6).
   *
   * <pre>{@code
   * paper.completedMatrix()
   * // Optional[[[-47431, 11127], [8227, -1930]]]
   * }</pre>
   */
  public Optional<List<List<BigInteger>>> completedMatrix() {
    return example.interior().map(inside -> Facade.rows(inside.completedMatrix()));
  }

  /**
   * The generalized Cohn matrix C_t, with lower row m_t, u_t and trace K·m_t − k_t (Theorem 5.1).
   *
   * <pre>{@code
   * paper.cohnMatrix()
   * // [[47431, 11127], [8227, 1930]]
   * }</pre>
   */
  public List<List<BigInteger>> cohnMatrix() {
    return Facade.rows(example.cohnMatrix());
  }

  /**
   * All fields as the text of the object that {@code compute} returns in JavaScript.
   *
   * <pre>{@code
   * paper.toJson().contains("8227")
   * // true
   * }</pre>
   */
  public String toJson() {
    return new Json<>(new JsonText()).example(example, List.of(ResultField.values()));
  }
}
