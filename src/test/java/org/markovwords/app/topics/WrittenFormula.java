package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.words.Word;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Tex;
import org.markovwords.text.notation.TexReader;

/**
 * A formula of the text, worked out as it is written. Its values are numbers, matrices and words.
 *
 * @param line the formula in one line, with √(…) for a root and ⟦a;b;c;d⟧ for a matrix
 */
public record WrittenFormula(String line) {
  /** Whole numbers of fewer digits stay exact. */
  private static final MathContext DIGITS = new MathContext(400);

  public static WrittenFormula of(String tex) {
    return new WrittenFormula(inOneLine(TexReader.read(tex)).replaceAll("[.,]$", ""));
  }

  private static String inOneLine(List<Tex> parts) {
    return parts.stream().map(WrittenFormula::inOneLine).collect(Collectors.joining());
  }

  private static String inOneLine(Tex part) {
    if (part instanceof Tex.Run run) {
      String bar = run.span().face() == Formula.Face.OVERLINED ? "¯" : "";
      return bar + run.span().text().replace(" ", "");
    } else if (part instanceof Tex.Script script) {
      String content = inOneLine(script.content());
      return script.level() == Formula.Level.SUBSCRIPT ? "_" + content : "^(" + content + ")";
    } else if (part instanceof Tex.Fraction stack) {
      return "((" + inOneLine(stack.numerator()) + ")/(" + inOneLine(stack.denominator()) + "))";
    } else if (part instanceof Tex.Root root) {
      return "√(" + inOneLine(root.radicand()) + ")";
    } else if (part instanceof Tex.Matrix matrix) {
      return "⟦" + Lists.join(";", matrix.entries(), WrittenFormula::inOneLine) + "⟧";
    }
    return "";
  }

  /** The value of an expression, or of the right side of an equation. */
  public Object value(Map<String, ?> names) {
    return new Working(line.substring(line.lastIndexOf('=') + 1), names).whole();
  }

  public BigDecimal number(Map<String, ?> names) {
    return (BigDecimal) value(names);
  }

  /** Whether a chain of equations and inequalities is true. */
  public boolean holds(Map<String, ?> names) {
    List<Object> sides =
        Stream.of(line.split("[=<>]")).map(side -> new Working(side, names).whole()).toList();
    String relations = line.replaceAll("[^=<>]", "");
    assertFalse(relations.isEmpty(), line);
    for (int i = 0; i < relations.length(); i++) {
      boolean holds =
          sides.get(i) instanceof BigDecimal left
              ? left.compareTo((BigDecimal) sides.get(i + 1))
                  == "<=>".indexOf(relations.charAt(i)) - 1
              : sides.get(i).equals(sides.get(i + 1));
      if (!holds) {
        return false;
      }
    }
    return true;
  }

  /** Evaluates one expression by recursive descent. */
  private static final class Working {
    private final Map<String, ?> names;
    private String rest;

    Working(String expression, Map<String, ?> names) {
      this.names = names;
      rest = expression;
    }

    Object whole() {
      Object value = sum();
      assertEquals("", rest);
      return value;
    }

    private boolean take(String text) {
      boolean found = rest.startsWith(text);
      rest = found ? rest.substring(text.length()) : rest;
      return found;
    }

    private Object sumBefore(String end) {
      Object value = sum();
      assertTrue(take(end), rest);
      return value;
    }

    private Object sum() {
      Object value = take("−") ? negated(product()) : product();
      while (rest.startsWith("+") || rest.startsWith("−")) {
        value = plus(value, take("−") || !take("+") ? negated(product()) : product());
      }
      return value;
    }

    private Object product() {
      Object value = power();
      while (!rest.isEmpty() && "+−);⟧".indexOf(rest.charAt(0)) < 0) {
        take("·");
        value =
            take("/")
                ? ((BigDecimal) value).divide((BigDecimal) power(), DIGITS)
                : times(value, power());
      }
      return value;
    }

    private Object power() {
      Object base = atom();
      if (!take("^(")) {
        return base;
      }
      int exponent = ((BigDecimal) sumBefore(")")).intValueExact();
      if (base instanceof Word word) {
        assertEquals(-1, exponent);
        return word.inverse();
      } else if (base instanceof Matrix matrix) {
        return Matrix.product(0, Math.abs(exponent), i -> exponent < 0 ? matrix.inverse() : matrix);
      }
      return ((BigDecimal) base).pow(exponent);
    }

    private Object atom() {
      if (take("(")) {
        return sumBefore(")");
      } else if (take("√(")) {
        return ((BigDecimal) sumBefore(")")).sqrt(DIGITS);
      } else if (take("⟦")) {
        return new Matrix(entry(";"), entry(";"), entry(";"), entry("⟧"));
      }
      String digits = rest.replaceAll("\\D.*", "");
      if (!digits.isEmpty() && take(digits)) {
        return new BigDecimal(digits);
      }
      String name =
          names.keySet().stream()
              .filter(rest::startsWith)
              .max(Comparator.comparing(String::length))
              .orElseThrow(() -> new AssertionError("no value is known for " + rest));
      take(name);
      Object value = names.get(name);
      return value instanceof Matrix || value instanceof Word
          ? value
          : new BigDecimal(value.toString());
    }

    private Int entry(String end) {
      return Int.parse(((BigDecimal) sumBefore(end)).toBigIntegerExact().toString());
    }
  }

  private static Object negated(Object value) {
    return value instanceof Matrix matrix
        ? matrix.times(Int.of(-1))
        : ((BigDecimal) value).negate();
  }

  private static Object plus(Object left, Object right) {
    return left instanceof Matrix matrix
        ? matrix.minus((Matrix) negated(right))
        : ((BigDecimal) left).add((BigDecimal) right);
  }

  private static Object times(Object left, Object right) {
    if (left instanceof Word word) {
      return word.times((Word) right);
    }
    return left instanceof Matrix matrix
        ? matrix.times((Matrix) right)
        : ((BigDecimal) left).multiply((BigDecimal) right);
  }
}
