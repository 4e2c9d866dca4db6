package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.fence.FencePath;
import org.markovwords.math.markov.Conventions;
import org.markovwords.math.search.Orderings;
import org.markovwords.math.sieve.EquationScan;
import org.markovwords.support.Refusal;

/** Reads the bounded integers of the snake graph, the orderings and the other conventions. */
public final class SmallIntegers {
  private SmallIntegers() {}

  public static int heightOfOrderings(String typed) {
    return Orderings.requireHeight(read(typed, "The height", Orderings::heightOutOfRange));
  }

  /** The n of Aigner's C_t(n), which may be negative. */
  public static int parameterOfConventions(String typed) {
    String text = Spelling.normalize(typed);
    boolean negative = text.startsWith("-") && Typed.isDigits(text.substring(1));
    int size =
        read(
            negative ? text.substring(1) : text, "The size of n", Conventions::parameterOutOfRange);
    return Conventions.requireParameter(negative ? -size : size);
  }

  /** The order ideal that some elements of a fence generate. */
  public static Set<Integer> ideal(FencePath fence, List<String> typed) {
    List<Integer> elements = new ArrayList<>();
    for (String element : typed) {
      elements.add(read(element, "An element of the ideal", fence::noSuchElement));
    }
    return fence.generatedBy(elements);
  }

  private static int read(String typed, String name, Supplier<Refusal> tooLarge) {
    Int value = Numeral.read(typed, name, 9, tooLarge).value();
    if (value.bitLength() >= Integer.SIZE) {
      throw tooLarge.get();
    }
    return value.toInt();
  }

  /** The largest k in the table of equations. */
  public static int boundOfScan(String typed) {
    int bound = read(typed, "The bound on k", EquationScan::boundOutOfRange);
    if (bound > EquationScan.LARGEST_K) {
      throw EquationScan.boundOutOfRange();
    }
    return bound;
  }
}
