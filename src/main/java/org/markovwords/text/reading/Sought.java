package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.search.WordSearch;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Word;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** What was typed into the look-up box. */
public sealed interface Sought {
  /** A number, to be found among the GM numbers. */
  record OfNumber(Int number) implements Sought {}

  /** Three numbers in any order. */
  record OfTriple(List<Int> numbers) implements Sought {}

  /** A word in x, y, z. */
  record OfWord(Word word) implements Sought {}

  /** A word in p, q, r. */
  record OfCohnWord(CohnWord word) implements Sought {}

  static Sought read(String typed) {
    String text =
        Typed.withoutName(Spelling.normalize(typed), "m", "mt", "ω", "ωt", "\\omegat", "c", "ct");
    char first = new Cursor(text.replace("(", "").trim(), "").peek();
    if ("xyzXYZ".indexOf(first) >= 0) {
      return new OfWord(WordReader.word(text));
    } else if ("pqr".indexOf(first) >= 0) {
      return new OfCohnWord(WordReader.cohnWord(text));
    } else if ("0123456789+-[{".indexOf(first) < 0) {
      throw new Refusal(
          Strings.quote(text) + " is not a number, a triple, or a word in x, y, z or in p, q, r.");
    }
    List<String> items = Typed.items(text);
    boolean padded =
        items.size() == 3 && (items.get(1).startsWith("0") || items.get(2).startsWith("0"));
    if (!Coefficients.isList(text) || (Numeral.isGrouped(items) && (items.size() != 3 || padded))) {
      return new OfNumber(readNumber(text));
    } else if (Numeral.isGrouped(items)
        && List.of(String.join(",", items), String.join(" ", items)).contains(text)) {
      throw new Ambiguity(
          text,
          new Ambiguity.Reading(String.join("", items), "if its thousands are marked"),
          new Ambiguity.Reading("(" + String.join(", ", items) + ")", "as a triple"));
    }
    return readTriple(items);
  }

  static Int readNumber(String typed) {
    return Numeral.read(typed, "The number").value();
  }

  static OfTriple readTriple(List<String> items) {
    if (items.size() != 3) {
      throw new Refusal("A triple has three numbers, and this has " + items.size() + ".");
    }
    List<Int> numbers = new ArrayList<>();
    for (String item : items) {
      numbers.add(Numeral.read(item, "Each number").value());
    }
    return new OfTriple(numbers);
  }

  /** Reads text that must be a triple. */
  static OfTriple readTriple(String typed) {
    return readTriple(Typed.items(Spelling.normalize(typed)));
  }

  /** Reads text that must be a word, and finds its slope. */
  static Optional<WordSearch.Finding> findWord(String typed) {
    Sought sought = read(typed);
    if (sought instanceof OfWord word) {
      return WordSearch.find(word.word());
    } else if (sought instanceof OfCohnWord cohn) {
      return WordSearch.find(cohn.word());
    }
    throw new Refusal(Strings.quote(typed) + " is not a word in x, y, z or in p, q, r.");
  }
}
