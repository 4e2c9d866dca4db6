package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.search.WordSearch;
import org.markovwords.math.words.CohnLetter;
import org.markovwords.math.words.CohnWord;
import org.markovwords.math.words.Word;
import org.markovwords.support.ListView;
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

  /** Reading and finding a word of so many letters takes a few milliseconds. */
  int SHORT_LETTERS = 20_000;

  static Sought read(String typed) {
    return read(typed, () -> {});
  }

  /**
   * The action runs, and may refuse, before a long word is spelled out or a long numeral evaluated.
   */
  static Sought read(String typed, Runnable beforeLongWork) {
    String text = value(typed);
    if (text.startsWith("word:")) {
      return new OfCohnWord(
          christoffelWord(text)
              .orElseThrow(() -> new Refusal(Strings.quote(text) + " is no word in 0 and 1.")));
    } else if (text.contains("...")) {
      throw new Refusal(
          Strings.quote(text)
              + " has its middle left out. “Copy or show all” gives a long result in full.");
    }
    char first = new Cursor(text.replace("(", "").trim(), "").peek();
    if ("xyzXYZ".indexOf(first) >= 0) {
      return new OfWord(WordReader.word(text, beforeLongWork));
    } else if ("pqr".indexOf(first) >= 0) {
      return new OfCohnWord(WordReader.cohnWord(text, beforeLongWork));
    } else if ("0123456789+-[{I".indexOf(first) < 0) {
      throw new Refusal(
          Strings.quote(text) + " is not a number, a triple, or a word in x, y, z or in p, q, r.");
    }
    return numbers(text, beforeLongWork);
  }

  private static Sought numbers(String text, Runnable beforeLongWork) {
    List<String> items = itemsOfTriple(text);
    boolean padded =
        items.size() == 3 && (items.get(1).startsWith("0") || items.get(2).startsWith("0"));
    if (text.indexOf('\t') >= 0) {
      return readTriple(items, beforeLongWork);
    } else if (!Typed.isList(text)
        || Numeral.isWrapped(text)
        || (Numeral.isGrouped(items) && (items.size() != 3 || padded))) {
      return new OfNumber(evaluate(text, "The number", beforeLongWork));
    } else if (Numeral.isGrouped(items)
        && List.of(String.join(",", items), String.join(" ", items)).contains(text)) {
      throw new Ambiguity(
          text,
          new Ambiguity.Reading(String.join("", items), "if its thousands are marked"),
          new Ambiguity.Reading("(" + String.join(", ", items) + ")", "as a triple"));
    }
    return readTriple(items, beforeLongWork);
  }

  private static String value(String typed) {
    return Statement.valueOfAnyName(Spelling.normalize(typed));
  }

  private static Int evaluate(String text, String name, Runnable beforeLongWork) {
    Numeral numeral = Numeral.read(text, name);
    if (numeral.isLong()) {
      beforeLongWork.run();
    }
    return numeral.value();
  }

  /**
   * The items of a list, or the numbers of a labelled vertex such as ((81, 2), (8227, 1), (17, 3)).
   */
  private static List<String> itemsOfTriple(String text) {
    List<String> items = Typed.items(text);
    List<String> numbers = new ArrayList<>();
    for (int i = 0; items.size() == 6 && i < 6; i += 2) {
      List<String> pair = Typed.items(items.get(i) + "," + items.get(i + 1));
      if (!Typed.isDigits(items.get(i)) && List.of("1", "2", "3").contains(pair.get(1))) {
        numbers.add(pair.get(0));
      }
    }
    return numbers.size() == 3 ? numbers : items;
  }

  /**
   * The Cohn word that the text is in SageMath's letters, 0 for p and 1 for q, if it has only
   * those.
   */
  static Optional<CohnWord> christoffelWord(String typed) {
    String text = value(typed);
    String digits =
        (text.startsWith("word:") ? text.substring("word:".length()) : text).replace(" ", "");
    return digits.isEmpty() || !Typed.consistsOf(digits, "01")
        ? Optional.empty()
        : Optional.of(
            new CohnWord(
                new ListView<>(
                    digits.length(), i -> digits.charAt(i) == '0' ? CohnLetter.P : CohnLetter.Q)));
  }

  /** Says so if a number is written as a spreadsheet shows one that is too long for its cell. */
  static Optional<String> rounding(String typed) {
    String text = Strings.lowerCase(value(typed));
    boolean rounded =
        Typed.consistsOf(text, "0123456789.e+")
            && (text.contains("e+") || (text.contains("e") && text.contains(".")));
    return rounded
        ? Optional.of(
            Strings.quote(typed.trim())
                + " looks rounded, as a spreadsheet shows a long number. A look-up needs every"
                + " digit.")
        : Optional.empty();
  }

  static Int readNumber(String typed) {
    return Numeral.read(value(typed), "The number").value();
  }

  static OfTriple readTriple(List<String> items) {
    return readTriple(items, () -> {});
  }

  private static OfTriple readTriple(List<String> items, Runnable beforeLongWork) {
    if (items.size() != 3) {
      throw new Refusal("A triple has three numbers, and this has " + items.size() + ".");
    }
    List<Int> numbers = new ArrayList<>();
    for (String item : items) {
      numbers.add(evaluate(item, "Each number", beforeLongWork));
    }
    return new OfTriple(numbers);
  }

  /** Reads text that must be a triple. */
  static OfTriple readTriple(String typed) {
    return readTriple(itemsOfTriple(value(typed)));
  }

  /** Reads text that must be a word in x, y, z. The empty word is also written 1. */
  static Word readWord(String typed) {
    String text = value(typed);
    if (text.isEmpty() || text.equals("1")) {
      return Word.of();
    } else if (read(typed) instanceof OfWord word) {
      return word.word();
    }
    throw new Refusal(Strings.quote(typed) + " is not a word in x, y, z.");
  }

  /** Reads text that must be a word, and finds its slope. */
  static Optional<WordSearch.Finding> findWord(String typed) {
    Sought sought =
        christoffelWord(typed).<Sought>map(OfCohnWord::new).orElseGet(() -> read(typed));
    if (sought instanceof OfWord word) {
      return WordSearch.find(word.word());
    } else if (sought instanceof OfCohnWord cohn) {
      return WordSearch.find(cohn.word());
    }
    throw new Refusal(Strings.quote(typed) + " is not a word in x, y, z or in p, q, r.");
  }
}
