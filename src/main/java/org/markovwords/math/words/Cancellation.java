package org.markovwords.math.words;

import java.util.ArrayList;
import java.util.List;

/**
 * One factor of a product of reduced words, cut into the letters that cancel at its start, those
 * that stay, and those that cancel at its end.
 */
public record Cancellation(Word head, Word kept, Word tail) {
  /** Reduces a product from left to right, and gives one result for each factor. */
  public static List<Cancellation> in(List<Word> factors) {
    int[] from = new int[factors.size()];
    int[] to = factors.stream().mapToInt(Word::length).toArray();
    for (int right = 1; right < factors.size(); right++) {
      List<Letter> letters = factors.get(right).letters();
      int left = right - 1;
      while (left >= 0 && from[right] < to[right]) {
        if (from[left] == to[left]) {
          left--;
        } else if (factors.get(left).letters().get(to[left] - 1)
            == letters.get(from[right]).inverse()) {
          to[left]--;
          from[right]++;
        } else {
          break;
        }
      }
    }
    List<Cancellation> cut = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      Word word = factors.get(i);
      cut.add(
          new Cancellation(
              word.subword(0, from[i]),
              word.subword(from[i], to[i]),
              word.subword(to[i], word.length())));
    }
    return cut;
  }
}
