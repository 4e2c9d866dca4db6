package org.markovwords.app.topics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.markov.GmNumber;
import org.markovwords.math.words.Generator;

/**
 * The lines of mathematics that each panel of the Segment view must show. The values come from the
 * paper's trees, and the text is spelled here, with none of the page's notation.
 */
record ExpectedLines(Routes routes) {
  /** The lines by the id of their panel, for a slope in (0, ∞) whose words are shown whole. */
  Map<String, List<String>> byPanel() {
    Triple<GmNumber> vertex = routes.vertexOfGmTree();
    GmNumber number = vertex.middle();
    Int u = routes.characteristicNumberByCongruence();
    List<Int> sequence = routes.sequenceOfWord(false);
    List<Int> solution =
        vertex.toList().stream()
            .sorted(Comparator.comparing(GmNumber::label))
            .map(GmNumber::value)
            .toList();
    String cohn = matrix(routes.cohnMatrixOfRecursion());
    Map<String, List<String>> lines = new TreeMap<>();
    lines.put("word", List.of("ωt=" + Student.typeset(routes.wordOfTree().toString())));
    lines.put("signs", List.of("s°(t)=" + tuple(sequence)));
    lines.put(
        "numbers",
        List.of("mt=" + abridged(number.value(), 100, 12), "(x1,x2,x3)=" + tuple(solution)));

    lines.put("monodromy", monodromy());
    lines.put("cohn-matrix", List.of("Ct=" + cohn));
    lines.put(
        "position",
        List.of(
            "(r,t,s)=("
                + joined(routes.vertexOfFareyTree().toList(), slope -> slope.p() + "/" + slope.q())
                + ")",
            routes.pathOfMediants().isRoot()
                ? "the root itself"
                : routes.pathOfMediants().toString(),
            "("
                + joined(
                    vertex.toList(), m -> "(" + entry(m.value()) + "," + m.label().number() + ")")
                + ")",
            "ut=" + abridged(u, 100, 12),
            "it=" + number.label().number(),
            "kt=" + routes.coefficientOfTrace()));
    lines.put(
        "fence",
        List.of(
            "N(s°(t))=" + entry(number.value()),
            "["
                + sequence.get(0)
                + ";"
                + joined(sequence.subList(1, sequence.size()), Int::toString)
                + "]="
                + entry(number.value())
                + "/"
                + entry(u)));
    lines.put("cohn", List.of("ct=" + routes.cohnWordOfTree()));
    lines.put("completed", completed(cohn));
    lines.put("spectrum", spectrum());
    lines.replaceAll((panel, own) -> own.stream().map(Shown::compact).toList());
    return lines;
  }

  private List<String> monodromy() {
    String word = routes.wordOfTree().toString().replaceAll("^(...).+(.)$", "$1⋯$2");
    return List.of(
        "X=" + matrix(routes.letterMatrix(Generator.X)),
        "Y=" + matrix(routes.letterMatrix(Generator.Y)),
        "Z=" + matrix(routes.letterMatrix(Generator.Z)),
        "Mt="
            + Student.typeset(word).toUpperCase(Locale.ROOT)
            + "="
            + matrix(routes.monodromyOfWord()));
  }

  private List<String> completed(String cohn) {
    return List.of(
        "¯ωt=" + Student.typeset(routes.completedWordOfTree().toString()),
        "s(t)=" + tuple(routes.sequenceOfWord(true)),
        "X=" + matrix(routes.letterMatrix(Generator.X)),
        "Y=" + matrix(routes.letterMatrix(Generator.Y)),
        "Z=" + matrix(routes.letterMatrix(Generator.Z)),
        "¯Mt=" + matrix(routes.completedMatrixOfWord()),
        "Ct= −1 0 0 1 ¯Mt 1 0 0 −1 =" + cohn);
  }

  private List<String> spectrum() {
    QuadraticSurd theta = routes.periodicFraction().value();
    List<Int> form = routes.periodicFraction().form();
    return List.of(
        "θ=" + entry(theta.offset()) + "+" + surd(theta),
        ("f=" + entry(form.get(0)) + "x2+" + entry(form.get(1)) + "xy+" + entry(form.get(2)) + "y2")
            .replace("+−", "−"),
        "L(θ)=" + surd(routes.lagrangeConstantOfRotations()));
  }

  /** From the root sign on, with six decimals from the JDK's square root. */
  private static String surd(QuadraticSurd surd) {
    BigDecimal value =
        new BigDecimal(surd.radicand().toBigInteger())
            .sqrt(new MathContext(1500))
            .add(new BigDecimal(surd.offset().toBigInteger()))
            .divide(new BigDecimal(surd.denominator().toBigInteger()), 6, RoundingMode.DOWN);
    return "√"
        + entry(surd.radicand())
        + "/"
        + entry(surd.denominator())
        + "="
        + value.toPlainString()
        + "…";
  }

  private static <T> String joined(List<T> items, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining(","));
  }

  private static String tuple(List<Int> numbers) {
    return "(" + joined(numbers, ExpectedLines::entry) + ")";
  }

  static String matrix(Matrix matrix) {
    return Stream.of(matrix.a(), matrix.b(), matrix.c(), matrix.d())
        .map(entry -> abridged(entry, 15, 6))
        .collect(Collectors.joining(" "));
  }

  private static String entry(Int number) {
    return abridged(number, 24, 6);
  }

  /** docs/limits.md gives the lengths up to which a number is shown whole. */
  private static String abridged(Int number, int most, int kept) {
    String digits = number.toBigInteger().abs().toString();
    int length = digits.length();
    return (number.signum() < 0 ? "−" : "")
        + (length <= most
            ? digits
            : digits.substring(0, kept)
                + "…"
                + digits.substring(length - kept)
                + " ("
                + length
                + " digits)");
  }
}
