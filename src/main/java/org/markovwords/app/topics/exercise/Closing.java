package org.markovwords.app.topics.exercise;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.support.Counts;
import org.markovwords.support.ListView;
import org.markovwords.support.Strings;

/** The two questions that follow the signs, whose answers are typed into a field. */
enum Closing {
  RUNS("Cut the row into runs of equal signs. What are their lengths?"),
  NUMBER(
      "What is $m_t$? With the runs $a_i$, start from 0 and 1 and use $N_i = a_iN_{i-1} +"
          + " N_{i-2}$.");

  private final String wording;

  Closing(String wording) {
    this.wording = wording;
  }

  String wording() {
    return wording;
  }

  boolean isRight(String answer, List<Int> sequence) {
    return this == RUNS
        ? lengths(answer, sequence).equals(sequence)
        : wholeNumber(answer).equals(Optional.of(new ContinuedFraction(sequence).matrix().a()));
  }

  /** The hint for a wrong answer. It never quotes the answer, so it is safe to typeset as prose. */
  String help(String answer, List<Int> sequence) {
    if (this == RUNS ? numerals(answer).isEmpty() : wholeNumber(answer).isEmpty()) {
      return this == RUNS ? "Type whole numbers, such as 2, 1, 1, 2." : "Type a whole number.";
    } else if (this == NUMBER) {
      return "That is not $m_t$. Compare your list with this one, and work out its last number.";
    }
    List<Int> given = lengths(answer, sequence);
    int right = 0;
    while (right < Math.min(given.size(), sequence.size())
        && given.get(right).equals(sequence.get(right))) {
      right++;
    }
    if (right == given.size() || right == sequence.size()) {
      return "The row has "
          + Counts.withNoun(sequence.size(), "run")
          + ", and you gave "
          + given.size()
          + ". The gaps below show where the sign changes.";
    }
    return "Count run " + (right + 1) + " again. The gaps below show where the sign changes.";
  }

  /**
   * The lengths in an answer. A single string of digits is read as one length per digit if every
   * true length is below 10.
   */
  private static List<Int> lengths(String answer, List<Int> sequence) {
    List<String> numerals = numerals(answer);
    if (numerals.size() == 1
        && sequence.stream().allMatch(term -> term.compareTo(Int.of(10)) < 0)) {
      String digits = numerals.get(0);
      numerals = new ListView<>(digits.length(), i -> digits.substring(i, i + 1));
    }
    return numerals.stream().map(Int::parse).toList();
  }

  /** The groups of digits after any equals sign, whatever brackets, commas or spaces part them. */
  private static List<String> numerals(String answer) {
    char[] characters = answer.substring(answer.lastIndexOf('=') + 1).toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c =
          characters[i] >= '０' && characters[i] <= '９'
              ? (char) (characters[i] - '０' + '0')
              : characters[i];
      characters[i] = c >= '0' && c <= '9' ? c : ' ';
    }
    return Strings.pieces(new String(characters), " ");
  }

  /**
   * One whole number, whose digits may be grouped in threes. A negative number, a fraction or a
   * list is none.
   */
  private static Optional<Int> wholeNumber(String answer) {
    List<String> groups = numerals(answer);
    boolean whole =
        Stream.of("-", "−", "/").noneMatch(answer.substring(answer.lastIndexOf('=') + 1)::contains)
            && groups.stream().skip(1).allMatch(group -> group.length() == 3);
    return whole && !groups.isEmpty()
        ? Optional.of(Int.parse(String.join("", groups)))
        : Optional.empty();
  }
}
