package org.markovwords.math.words;

/** The form wαw⁻¹ that every ω_t has (Proposition 3.4). */
public record SymmetricDecomposition(Word wing, Letter centre) {
  /** Cuts a word at its middle letter. {@link #word} gives it back only if it is symmetric. */
  public static SymmetricDecomposition of(Word word) {
    int half = word.length() / 2;
    return new SymmetricDecomposition(word.subword(0, half), word.letters().get(half));
  }

  public Word word() {
    return wing.times(Word.of(centre)).times(wing.inverse());
  }

  /** The word wα⁻¹w⁻¹, from which Proposition 3.9 builds the words of the children. */
  public Word withCentreInverted() {
    return new SymmetricDecomposition(wing, centre.inverse()).word();
  }
}
