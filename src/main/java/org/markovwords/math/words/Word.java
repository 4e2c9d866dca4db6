package org.markovwords.math.words;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.markovwords.support.ListView;

/** An element of the free group on x, y, z, held as its reduced word. */
public final class Word {
  public static final Word XYZ = of(Letter.X, Letter.Y, Letter.Z);

  /** One character to a letter, since a word may have four million. */
  private final String symbols;

  private Word(String symbols) {
    this.symbols = symbols;
  }

  /** Collects letters, and cancels each against an inverse before it. */
  public static final class Builder {
    /** The one bit in which a letter differs from its inverse. */
    private static final int CASE_BIT = 'x' ^ 'X';

    private final char[] symbols;
    private int length;

    public Builder(int mostLetters) {
      symbols = new char[mostLetters];
    }

    public void add(Letter letter) {
      if (length > 0 && (symbols[length - 1] ^ letter.symbol()) == CASE_BIT) {
        length--;
      } else {
        symbols[length++] = letter.symbol();
      }
    }

    public Word build() {
      return new Word(new String(symbols, 0, length));
    }
  }

  public static Word of(Letter... letters) {
    return of(List.of(letters));
  }

  public static Word of(List<Letter> letters) {
    Builder builder = new Builder(letters.size());
    letters.forEach(builder::add);
    return builder.build();
  }

  public int length() {
    return symbols.length();
  }

  public List<Letter> letters() {
    return new ListView<>(length(), i -> Letter.withSymbol(symbols.charAt(i)));
  }

  /** Both factors are reduced, so letters cancel only where they meet. */
  public Word times(Word other) {
    List<Letter> own = letters();
    List<Letter> others = other.letters();
    int cancelled = 0;
    while (cancelled < Math.min(length(), other.length())
        && own.get(length() - 1 - cancelled) == others.get(cancelled).inverse()) {
      cancelled++;
    }
    return new Word(
        symbols.substring(0, length() - cancelled).concat(other.symbols.substring(cancelled)));
  }

  public Word inverse() {
    List<Letter> letters = letters();
    return of(new ListView<>(length(), i -> letters.get(length() - 1 - i).inverse()));
  }

  public Word subword(int from, int to) {
    return new Word(symbols.substring(from, to));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word word && symbols.equals(word.symbols);
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }

  /** The word with capitals for inverses, such as yzY. */
  @Override
  public String toString() {
    return symbols;
  }
}
