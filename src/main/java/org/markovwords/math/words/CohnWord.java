package org.markovwords.math.words;

import java.util.ArrayList;
import java.util.List;

/** An element of the free monoid on p, q, r (Section 4.1). */
public record CohnWord(List<CohnLetter> letters) {

  public static CohnWord of(CohnLetter... letters) {
    return new CohnWord(List.of(letters));
  }

  public int length() {
    return letters.size();
  }

  public CohnWord times(CohnWord other) {
    List<CohnLetter> joined = new ArrayList<>(letters);
    joined.addAll(other.letters);
    return new CohnWord(joined);
  }

  /** Whether the word is a palindrome once its first and last letters are gone (Theorem 4.5). */
  public boolean hasPalindromeInside() {
    for (int i = 1; i < length() - 1; i++) {
      if (letters.get(i) != letters.get(length() - 1 - i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    char[] symbols = new char[length()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = letters.get(i).symbol();
    }
    return new String(symbols);
  }
}
