package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.markovwords.math.markov.Permutation;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** Reads σ in one-line notation, such as 231, or in cycles, such as (1 2 3). */
public final class PermutationReader {
  private static final String ADVICE =
      "Write σ as its values σ(1)σ(2)σ(3), such as 231, or as a cycle, such as (1 2 3).";
  private static final List<String> IDENTITY = List.of("id", "identity", "e", "()");
  private static final int MOST_CYCLES = 6;

  private PermutationReader() {}

  public static Permutation read(String typed) {
    String value = Statement.valueOf(Spelling.normalize(typed), "σ", "sigma", "gmsigma");
    List<String> spellings = Strings.split(value, "=");
    // The page's menu has both notations, as in 132 = (2 3).
    if (spellings.size() == 2 && Typed.isDigits(spellings.get(0).trim())) {
      return agreed(
          value, read(spellings.get(0)), "on the left", read(spellings.get(1)), "on the right");
    }
    String text = Typed.unwrap(value, "{");
    if (text.isEmpty()) {
      throw new Refusal("No σ is entered. " + ADVICE);
    } else if (IDENTITY.contains(Strings.lowerCase(text))) {
      return Permutation.IDENTITY;
    } else if (text.startsWith("(")) {
      return cycles(text);
    }
    Cursor cursor = new Cursor(Typed.unwrap(text, "["), ADVICE);
    List<Integer> values = labels(cursor, text);
    cursor.expectEnd();
    return Permutation.withValues(values).orElseThrow(() -> noPermutation(text));
  }

  private static Permutation cycles(String text) {
    Cursor cursor = new Cursor(text, ADVICE);
    List<List<Integer>> cycles = new ArrayList<>();
    while (cycles.size() < MOST_CYCLES && cursor.take("(")) {
      cycles.add(labels(cursor, text));
      cursor.expect(")");
    }
    cursor.expectEnd();
    Permutation leftFirst = product(cycles);
    if (cycles.size() == 1 && text.contains(",")) {
      return agreed(
          text,
          leftFirst,
          "as a cycle",
          Permutation.withValues(cycles.get(0)).orElse(leftFirst),
          "as a tuple of values");
    }
    Collections.reverse(cycles);
    return agreed(
        text, leftFirst, "if the left cycle acts first", product(cycles), "if the right one does");
  }

  private static Permutation agreed(
      String text, Permutation first, String firstWhen, Permutation second, String secondWhen) {
    if (first != second) {
      throw new Ambiguity(
          text,
          new Ambiguity.Reading(first.toString(), firstWhen),
          new Ambiguity.Reading(second.toString(), secondWhen));
    }
    return first;
  }

  /** Applies the cycles in the order given. */
  private static Permutation product(List<List<Integer>> cycles) {
    List<Integer> values = new ArrayList<>(Permutation.IDENTITY.oneLine());
    for (List<Integer> cycle : cycles) {
      values.replaceAll(
          value ->
              cycle.contains(value) ? cycle.get((cycle.indexOf(value) + 1) % cycle.size()) : value);
    }
    return Permutation.withValues(values).orElseThrow();
  }

  private static List<Integer> labels(Cursor cursor, String text) {
    List<Integer> labels = new ArrayList<>();
    while (cursor.seesDigit()) {
      int label = cursor.takeOneOf("123") + 1;
      if (label == 0 || labels.contains(label)) {
        throw noPermutation(text);
      }
      labels.add(label);
      cursor.takeOneOf(",\t");
    }
    return labels;
  }

  private static Refusal noPermutation(String text) {
    return new Refusal(
        Strings.quote(text) + " is no permutation: σ takes each of 1, 2 and 3 once. " + ADVICE);
  }
}
