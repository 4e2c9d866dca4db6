package org.markovwords.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An element of the free group on x, y, z, held as its reduced word. */
public record Word(List<Letter> letters) {
  public static final Word XYZ = of(Letter.X, Letter.Y, Letter.Z);

  /** Reduces the letters. */
  public Word {
    List<Letter> reduced = new ArrayList<>(letters.size());
    for (Letter letter : letters) {
      int last = reduced.size() - 1;
      if (last >= 0 && reduced.get(last) == letter.inverse()) {
        reduced.remove(last);
      } else {
        reduced.add(letter);
      }
    }
    letters = Collections.unmodifiableList(reduced);
  }

  public static Word of(Letter... letters) {
    return new Word(List.of(letters));
  }

  public int length() {
    return letters.size();
  }

  public Word times(Word other) {
    List<Letter> joined = new ArrayList<>(letters);
    joined.addAll(other.letters);
    return new Word(joined);
  }

  public Word inverse() {
    List<Letter> reversed = new ArrayList<>(length());
    for (int i = length() - 1; i >= 0; i--) {
      reversed.add(letters.get(i).inverse());
    }
    return new Word(reversed);
  }

  public Word subword(int from, int to) {
    return new Word(letters.subList(from, to));
  }

  /** The word with capitals for inverses, such as yzY. */
  @Override
  public String toString() {
    char[] symbols = new char[length()];
    for (int i = 0; i < symbols.length; i++) {
      symbols[i] = letters.get(i).symbol();
    }
    return new String(symbols);
  }
}
