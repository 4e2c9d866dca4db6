package org.markovwords.text.reading;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.math.arithmetic.ContinuedFraction;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Limits;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** Reads a slope: a fraction, a ratio, a decimal, a continued fraction, a path, or ∞. */
public final class SlopeReader {
  private static final String ADVICE = "Write a slope as a fraction of whole numbers, such as 2/5.";
  private static final int MOST_DIGITS = 1000;
  private static final List<String> INFINITY =
      List.of("∞", "complexinfinity", "zoo", "inf", "infty", "infinity", "oo");
  private static final int LONGEST_TRIPLE = 200;
  private static final List<String> CONTINUED_FRACTION =
      List.of("FromContinuedFraction", "continued_fraction");

  /** The path to 1/1, as the page and its LaTeX write it. */
  private static final List<String> ROOT = List.of("the root itself", "none");

  private static final List<String> IRRATIONAL =
      List.of("pi", "\\pi", "π", "e", "phi", "φ", "ϕ", "\\phi", "\\varphi");

  /**
   * A slope that was read.
   *
   * @param remark what was made of the text, or nothing if it was the slope as the page writes it
   * @param reduced whether the text was a fraction that is not in lowest terms
   */
  public record Reading(Slope slope, String remark, boolean reduced) {}

  private SlopeReader() {}

  public static Slope read(String typed) {
    return readWithRemark(typed).slope();
  }

  public static Reading readWithRemark(String typed) {
    SlopeAmbiguities.refuseDate(typed.trim());
    String text =
        Statement.valueOf(Spelling.normalize(typed), "t", "slope", "gmslope", "gmpath", "rts");
    if (text.indexOf('\t') >= 0) {
      List<String> cells = Strings.split(text, "\t");
      Slope slope = read(cells.get(columnOfSlope(cells)));
      return new Reading(slope, "Read as " + slope + ", the one fraction in these cells.", false);
    }
    Fraction fraction = fraction(text);
    Slope slope = reduce(fraction, text);
    boolean reduced =
        Typed.consistsOf(text, "0123456789/: ")
            && !fraction.equals(new Fraction(Int.of(slope.p()), Int.of(slope.q())));
    if (reduced) {
      return new Reading(slope, Strings.quote(text) + " was reduced to " + slope + ".", true);
    }
    return new Reading(slope, text.equals(slope.toString()) ? "" : "Read as " + slope + ".", false);
  }

  /**
   * The place of the only cell in a row of a table that can be meant as its slope: a fraction,
   * beside whole numbers and text that is no slope. Any other row is refused.
   */
  public static int columnOfSlope(List<String> cells) {
    List<String> rivals = new ArrayList<>(cells);
    rivals.removeIf(cell -> !isFraction(cell) && (Typed.isDigits(cell.trim()) || !isSlope(cell)));
    if (rivals.size() != 1 || !isFraction(rivals.get(0))) {
      throw new Refusal(
          Strings.quote(String.join("\t", cells))
              + " has several cells, as in a table, and it is not clear which is the slope.");
    }
    return cells.indexOf(rivals.get(0));
  }

  /** Reads slopes with commas, semicolons or tabs between them, or fractions with spaces. */
  public static List<Slope> readList(String typed) {
    List<Slope> slopes = new ArrayList<>();
    for (String item : Typed.itemsOutsideBrackets(Spelling.normalize(typed))) {
      List<String> words = Strings.pieces(item, " ");
      boolean several = words.stream().allMatch(word -> word.indexOf('/') > 0);
      (several ? words : List.of(item)).forEach(text -> slopes.add(read(text)));
    }
    return slopes;
  }

  private static boolean isFraction(String cell) {
    return cell.contains("/") || cell.contains("frac");
  }

  private static boolean isSlope(String cell) {
    try {
      read(cell);
      return true;
    } catch (Refusal unreadable) {
      return false;
    }
  }

  private static Fraction fraction(String whole) {
    SlopeAmbiguities.refusePoint(whole);
    String text = unwrapped(whole);
    if (isFareyTriple(whole)) {
      return middle(Typed.items(whole), whole);
    } else if (ROOT.contains(text)) {
      return Fraction.of(Int.ONE);
    }
    return single(text);
  }

  /**
   * Without outer brackets. Mathematica's list of the terms of a continued fraction gets square
   * ones.
   */
  private static String unwrapped(String whole) {
    String text = whole;
    for (String name : CONTINUED_FRACTION) {
      text =
          text.startsWith(name) ? Typed.unwrap(text.substring(name.length()).trim(), "([") : text;
    }
    String inner = Typed.unwrap(text, "({");
    boolean list =
        text.startsWith("{") && inner.contains(",") && Typed.consistsOf(inner, "0123456789, ");
    return list ? "[" + inner + "]" : inner;
  }

  private static boolean isFareyTriple(String text) {
    return text.startsWith("(")
        && text.length() < LONGEST_TRIPLE
        && Typed.items(text).size() == 3
        && Typed.items(text).get(0).contains(text.contains("/") ? "/" : "frac");
  }

  private static Fraction middle(List<String> triple, String text) {
    Slope middle = reduce(single(triple.get(1)), text);
    if (middle.isBoundary()
        || !FareyTree.tripleOf(middle).left().equals(reduce(single(triple.get(0)), text))
        || !FareyTree.tripleOf(middle).right().equals(reduce(single(triple.get(2)), text))) {
      throw new Refusal(Strings.quote(text) + " is no Farey triple. " + ADVICE);
    }
    return new Fraction(Int.of(middle.p()), Int.of(middle.q()));
  }

  private static Fraction single(String text) {
    if (text.isEmpty()) {
      throw new Refusal("No slope is entered. " + ADVICE);
    } else if (INFINITY.contains(name(text))) {
      return new Fraction(Int.ONE, Int.ZERO);
    } else if (IRRATIONAL.contains(name(text)) || text.contains("√") || text.contains("sqrt")) {
      throw new Refusal(Strings.quote(text) + " is not written as a rational number. " + ADVICE);
    } else if (text.startsWith("-") || text.contains("/-")) {
      throw negative(text);
    } else if (text.startsWith("[")) {
      return continuedFraction(text);
    } else if ("LRlr".indexOf(text.charAt(0)) >= 0 && !text.startsWith("Rational")) {
      return path(text);
    }
    SlopeAmbiguities.refuse(text);
    return quotient(new Cursor(SlopeAmbiguities.withoutThousands(text), ADVICE));
  }

  /** Short text in lower case, without a plus before it. */
  private static String name(String text) {
    return text.length() > LONGEST_TRIPLE
        ? ""
        : Strings.lowerCase(text.substring(text.startsWith("+") ? 1 : 0).trim());
  }

  private static Fraction quotient(Cursor cursor) {
    Expression expression = new Expression(cursor, MOST_DIGITS, digits -> Limits.slopeTooHigh());
    cursor.take("+");
    if (cursor.take("\\frac")) {
      return finish(cursor, latexFraction(expression));
    }
    Fraction first = expression.product();
    if (cursor.take("//") || cursor.takeOneOf("/:") >= 0 || cursor.take("\\over")) {
      return finish(cursor, first.times(expression.power().reciprocal()));
    }
    if (cursor.atEnd() || !first.denominator().equals(Int.ONE)) {
      return finish(cursor, first);
    }
    return finish(cursor, first.plus(properPart(cursor, expression)));
  }

  /** The fraction of a mixed number such as 1 1/2. */
  private static Fraction properPart(Cursor cursor, Expression expression) {
    cursor.take("+");
    Fraction part;
    if (cursor.take("\\frac")) {
      part = latexFraction(expression);
    } else if (cursor.seesDigit() && cursor.peek() != '0') {
      Fraction numerator = expression.power();
      if (cursor.atEnd()) {
        throw new Refusal("Two numbers stand side by side with no slash. " + ADVICE);
      }
      cursor.expect("/");
      part = numerator.times(expression.power().reciprocal());
    } else {
      throw cursor.complaint();
    }
    if (part.numerator().compareTo(part.denominator()) >= 0) {
      throw new Refusal("The fraction in a mixed number must be below 1, as in 1 1/2. " + ADVICE);
    }
    return part;
  }

  /** Unlike a fraction inside an expression, this may be 1/0. */
  private static Fraction latexFraction(Expression expression) {
    return expression.latexArgument().times(expression.latexArgument().reciprocal());
  }

  private static Fraction continuedFraction(String text) {
    SlopeAmbiguities.refuse(text);
    Cursor cursor = new Cursor(text, "Write a continued fraction as [0; 2, 2].");
    cursor.expect("[");
    Matrix convergents = Matrix.IDENTITY;
    do {
      String digits = cursor.digits();
      if (digits.length() > MOST_DIGITS || convergents.c().compareTo(Int.of(Limits.P_PLUS_Q)) > 0) {
        throw Limits.slopeTooHigh();
      }
      Int term = Int.parse(digits);
      if (term.signum() == 0 && !convergents.equals(Matrix.IDENTITY)) {
        throw new Refusal("In a continued fraction, only the first term may be 0.");
      }
      convergents = convergents.times(new ContinuedFraction(List.of(term)).matrix());
    } while (cursor.takeOneOf(";,") >= 0);
    cursor.expect("]");
    return finish(cursor, new Fraction(convergents.a(), convergents.c()));
  }

  private static Fraction path(String text) {
    Cursor cursor =
        new Cursor(text, "Write a path from 1/1 in the letters L and R, such as LLR or L^2R.");
    FareyPath path = FareyPath.ROOT;
    while (!cursor.atEnd()) {
      Turn turn = "Ll".indexOf(cursor.peek()) >= 0 ? Turn.LEFT : Turn.RIGHT;
      int turns = turns(cursor, turn == Turn.LEFT ? "Ll" : "Rr");
      // Each turn adds the height of the neighbour that it keeps.
      Triple<Slope> vertex = FareyTree.INSTANCE.vertex(path);
      Slope kept = turn == Turn.LEFT ? vertex.left() : vertex.right();
      if (turns > (Limits.P_PLUS_Q - vertex.middle().pPlusQ()) / kept.pPlusQ()) {
        throw Limits.slopeTooHigh();
      }
      path = path.then(turn, turns);
    }
    return new Fraction(Int.of(path.slope().p()), Int.of(path.slope().q()));
  }

  private static int turns(Cursor cursor, String letters) {
    int turns = 0;
    while (turns <= Limits.P_PLUS_Q && cursor.takeOneOf(letters) >= 0) {
      int count = cursor.take("^") || cursor.seesDigit() ? cursor.exponent() : 1;
      if (count < 1) {
        throw new Refusal("The exponents in a path must be positive.");
      }
      turns += count;
    }
    if (turns == 0) {
      throw cursor.complaint();
    }
    return turns;
  }

  private static Fraction finish(Cursor cursor, Fraction fraction) {
    cursor.expectEnd();
    return fraction;
  }

  private static Slope reduce(Fraction fraction, String text) {
    if (fraction.numerator().signum() < 0 || fraction.denominator().signum() < 0) {
      throw negative(text);
    }
    Int divisor = Integers.gcd(fraction.numerator(), fraction.denominator());
    if (divisor.signum() == 0) {
      throw new Refusal("0/0 is no slope: p and q cannot both be 0.");
    }
    Int p = fraction.numerator().divide(divisor);
    Int q = fraction.denominator().divide(divisor);
    if (p.plus(q).compareTo(Int.of(Limits.P_PLUS_Q)) > 0) {
      throw Limits.slopeTooHigh();
    }
    return new Slope(p.toInt(), q.toInt());
  }

  private static Refusal negative(String text) {
    return new Refusal(
        Strings.quote(text) + " has a negative number in it. A slope lies between 0 and ∞.");
  }
}
