package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Label;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/**
 * The coefficients k₁, k₂, k₃ as they were typed. Evaluating a long one such as 7^2300000 can take
 * seconds, and can still find an error in it. So an instance gives only short values, and whoever
 * can afford to wait calls {@link #evaluate}.
 */
public final class Coefficients {
  private static final List<String> NAMES = List.of("k₁", "k₂", "k₃");
  private static final String[] NAMES_OF_ALL = {"k", "k1k2k3", "gmk"};

  private final List<Numeral> numerals;

  private Coefficients(List<Numeral> numerals) {
    this.numerals = numerals;
  }

  /** Reads all three coefficients and evaluates them, however long they are. */
  public static Equation evaluate(String typed) {
    return read(typed).equation();
  }

  public static Equation evaluate(List<String> items) {
    return read(items).equation();
  }

  /** Reads all three: 1,2,0 or (1, 2, 0) or 1 2 0, or k₁ = 1, k₂ = 2, k₃ = 0. */
  public static Coefficients read(String typed) {
    List<String> items = items(typed);
    if (Numeral.isGrouped(items)
        && typed.indexOf('\t') < 0
        && (items.get(1).startsWith("0") || items.get(items.size() - 1).startsWith("0"))) {
      throw new Refusal(
          Strings.quote(typed)
              + " may be a list, or one number with its thousands marked. Write each k with no"
              + " separator inside it.");
    }
    return read(items);
  }

  /** Reads three values that are already apart. */
  private static Coefficients read(List<String> items) {
    if (items.size() != NAMES.size()) {
      throw new Refusal(
          "k takes three values, such as 1,2,0, and this has "
              + (items.size() == 2 ? "two" : items.size())
              + ".");
    }
    List<Numeral> numerals = new ArrayList<>();
    for (Label label : Label.values()) {
      numerals.add(readOne(items.get(numerals.size()), label));
    }
    return new Coefficients(List.copyOf(numerals));
  }

  /** Reads a single coefficient. */
  public static Numeral readOne(String typed, Label label) {
    String text = Statement.valueOf(Spelling.normalize(typed), "k" + label.number(), "kt");
    return Numeral.read(text, NAMES.get(label.number() - 1));
  }

  /** Whether the text of one field holds several values, as when a whole triple is pasted there. */
  public static boolean isList(String typed) {
    String text = Spelling.normalize(typed);
    boolean oneName = text.indexOf('=') == text.lastIndexOf('=');
    String value =
        Statement.valueOf(
            oneName ? Statement.valueOf(text, "k1", "k2", "k3", "kt") : text, NAMES_OF_ALL);
    return Typed.isList(value) && !Numeral.isWrapped(value);
  }

  /** Whether some k has a part of more than {@link Numeral#SHORT_DIGITS} digits. */
  public boolean isLong() {
    return numerals.get(0).isLong() || numerals.get(1).isLong() || numerals.get(2).isLong();
  }

  private static List<String> items(String typed) {
    return Typed.items(Statement.valueOf(Spelling.normalize(typed), NAMES_OF_ALL));
  }

  public String text(Label label) {
    return numerals.get(label.number() - 1).text();
  }

  public Coefficients with(Label label, Numeral numeral) {
    List<Numeral> changed = new ArrayList<>(numerals);
    changed.set(label.number() - 1, numeral);
    return new Coefficients(List.copyOf(changed));
  }

  /** The equation, or empty if some k is long. */
  public Optional<Equation> shortEquation() {
    return isLong() ? Optional.empty() : Optional.of(equation());
  }

  private Equation equation() {
    return new Equation(numerals.get(0).value(), numerals.get(1).value(), numerals.get(2).value());
  }

  @Override
  public String toString() {
    return Lists.join(",", numerals, Numeral::text);
  }
}
