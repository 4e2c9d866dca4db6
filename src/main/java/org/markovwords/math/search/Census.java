package org.markovwords.math.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.markov.SizeEstimate;
import org.markovwords.support.Counts;
import org.markovwords.support.Progress;
import org.markovwords.support.Refusal;

/**
 * All solutions of an equation whose largest number is at most a bound, each once up to symmetry.
 */
public record Census(Equation equation, Int bound, Progress progress) {
  /** A table reaches 10 to this power. Its length grows with the square of the exponent. */
  public static final int TABLE_EXPONENT = 300;

  /** A look-up keeps no table, so it can reach further. */
  public static final int LOOK_UP_DIGITS = 1000;

  public static Refusal boundTooLarge() {
    return new Refusal(
        "This bound is beyond the limit of 10^"
            + TABLE_EXPONENT
            + " for a table of all numbers. The search for collisions goes much further.");
  }

  public static void requireBound(Int bound) {
    if (bound.compareTo(Integers.powerOfTen(TABLE_EXPONENT)) > 0) {
      throw boundTooLarge();
    }
  }

  /** One entry for each solution, by ascending number. The number 1 stands at the slope 0/1. */
  public List<Entry> entries() {
    return collect(entry -> entry, Entry::value).ascending(false);
  }

  /** The distinct GM numbers, ascending. */
  public List<Int> numbers() {
    return collect(Entry::value, number -> number).ascending(true);
  }

  /** The same in decimal. Each is written when it is found, so that no integer need be kept. */
  public List<String> decimalNumbers() {
    return collect(entry -> entry.value().toString(), Int::parse).ascending(true);
  }

  /** The distinct numbers of entries that are in ascending order. */
  public static List<Int> distinctNumbers(List<Entry> ascending) {
    List<Int> numbers = new ArrayList<>(ascending.size());
    for (int i = 0; i < ascending.size(); i++) {
      Int number = ascending.get(i).value();
      if (i == 0 || !number.equals(ascending.get(i - 1).value())) {
        numbers.add(number);
      }
    }
    return numbers;
  }

  /** Keeps only what is wanted of each entry, since keeping costs more than finding. */
  private <T> BucketSort<T> collect(Function<Entry, T> kept, Function<T, Int> number) {
    requireBound(bound);
    BucketSort<T> items = new BucketSort<>(number);
    Consumer<Entry> keep = entry -> items.add(kept.apply(entry), entry.value());
    if (bound.signum() > 0) {
      keep.accept(new EntryTree(new Parameters(equation, Permutation.IDENTITY)).root().left());
    }
    visit(keep);
    return items;
  }

  /** The solutions whose largest number is the bound itself. */
  public List<Entry> entriesAtBound() {
    if (bound.compareTo(Integers.powerOfTen(LOOK_UP_DIGITS)) >= 0) {
      throw new Refusal(
          "A number alone is looked up to a limit of "
              + Counts.grouped(LOOK_UP_DIGITS)
              + " digits. A whole triple may be far longer.");
    }
    List<Entry> found = new ArrayList<>();
    visit(
        entry -> {
          if (entry.value().equals(bound)) {
            found.add(entry);
          }
        });
    return found;
  }

  /** Every slope in (0, ∞) and σ that gives the bound itself. */
  public List<Place> placesOfBound() {
    List<Place> places = new ArrayList<>();
    for (Entry entry : entriesAtBound()) {
      places.addAll(entry.place().symmetricPlaces(equation));
    }
    return places;
  }

  /** Numbers grow along every branch, so the bound ends each. */
  private void visit(Consumer<Entry> visitor) {
    EntryTree.visitAll(
        equation, new UpToBound(bound, SizeEstimate.logarithm(bound)), visitor, progress);
  }

  private record UpToBound(Int bound, double size) implements EntryTree.Reach {
    /**
     * A number is at least twice the product of its neighbours, which is far more than any rounding
     * error.
     */
    @Override
    public boolean mayInclude(Entry pivot, Entry neighbour) {
      return pivot.size() + neighbour.size() <= size;
    }

    @Override
    public boolean includes(Entry entry) {
      return entry.value().compareTo(bound) <= 0;
    }
  }
}
