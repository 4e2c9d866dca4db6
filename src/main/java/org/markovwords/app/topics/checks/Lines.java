package org.markovwords.app.topics.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.topics.results.ResultBlock;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.arithmetic.Matrix;
import org.markovwords.math.arithmetic.QuadraticSurd;
import org.markovwords.math.checks.PeriodicFraction;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.markov.Query;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.math.words.Generator;
import org.markovwords.math.words.Word;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/**
 * The lines of mathematics that a panel may show, with their values from the {@link Routes}. They
 * share with the panels only the way in which a number or a list is abridged.
 */
final class Lines {
  private static final PageNotation OUT = PageNotation.INSTANCE;

  private final Routes routes;
  private final Set<String> lines = new HashSet<>();

  Lines(Routes routes) {
    this.routes = routes;
  }

  /** Whether a panel has no other line. So a result that has no second route fails the check. */
  boolean cover(Element panel) {
    for (Element line : panel.withClass("math")) {
      if (!lines.contains(line.text())) {
        return false;
      }
    }
    return true;
  }

  static String text(Markup markup) {
    return Element.around(markup.toString()).text();
  }

  private Lines add(String line) {
    lines.add(Element.compact(line));
    return this;
  }

  private boolean isInterior() {
    return !routes.query().slope().isBoundary();
  }

  Lines fields(ResultField... fields) {
    for (ResultField field : fields) {
      value(field).ifPresent(value -> add(text(ResultBlock.line(field, value))));
    }
    return this;
  }

  private Optional<Markup> value(ResultField field) {
    Optional<Routes> all = Optional.of(routes);
    Optional<Routes> interior = isInterior() ? all : Optional.empty();
    Query query = routes.query();
    return switch (field) {
      case SLOPE -> Optional.of(OUT.slope(query.slope()));
      case K -> Optional.of(OUT.integers(query.equation().coefficients()));
      case SIGMA -> Optional.of(OUT.permutation(query.parameters().sigma()));
      case PATH -> interior.map(by -> OUT.path(by.pathOfMediants()));
      case FAREY_TRIPLE -> interior.map(by -> OUT.slopes(by.vertexOfFareyTree()));
      case TRIPLE -> interior.map(by -> OUT.vertex(by.vertexOfGmTree()));
      case SOLUTION -> interior.map(by -> OUT.integers(by.solutionOfGmTree()));
      case MARKOV_NUMBER -> Optional.of(OUT.integer(routes.numberOfGmTree().value()));
      case LABEL -> Optional.of(OUT.label(routes.numberOfGmTree().label()));
      case CHARACTERISTIC_NUMBER ->
          interior.map(by -> OUT.integer(by.characteristicNumberByCongruence()));
      case WORD -> Optional.of(OUT.word(routes.wordOfTree()));
      case COMPLETED_WORD -> interior.map(by -> OUT.word(by.completedWordOfTree()));
      case COHN_WORD -> Optional.of(OUT.cohnWord(routes.cohnWordOfTree()));
      case SEQUENCE -> interior.map(by -> OUT.integers(by.sequenceOfWord(false)));
      case ADMISSIBLE_SEQUENCE -> interior.map(by -> OUT.integers(by.sequenceOfWord(true)));
      case MONODROMY -> Optional.of(OUT.matrix(routes.monodromyOfWord()));
      case COMPLETED_MATRIX -> interior.map(by -> OUT.matrix(by.completedMatrixOfWord()));
      case COHN_MATRIX -> Optional.of(OUT.matrix(routes.cohnMatrixOfRecursion()));
    };
  }

  /** What stands around the strips of a word and a sequence, which {@link Strips} compares. */
  Lines aroundStrips(boolean shifted) {
    if (!isInterior()) {
      return this;
    }
    String word = shifted ? "¯ωt=" : "ωt=";
    String sequence = shifted ? "s(t)=()" : "s°(t)=()";
    int letters = routes.signedWord(shifted).word().length();
    int terms = routes.sequenceOfWord(shifted).size();
    return add(word)
        .add(word + text(PageNotation.length(letters, "letter")))
        .add(sequence)
        .add(sequence + text(PageNotation.length(terms, "term")));
  }

  Lines coefficient() {
    return add("kt=" + text(OUT.integer(routes.coefficientOfTrace())));
  }

  Lines product(Word letters) {
    return add("Product so far" + matrix(routes.product(letters)));
  }

  /** X, Y, Z, and the sign correction of Theorem 5.6. */
  Lines completion() {
    for (Generator generator : Generator.values()) {
      add(generator.name() + "=" + matrix(routes.letterMatrix(generator)));
    }
    return add("Ct= −1 0 0 1 ¯Mt 1 0 0 −1 =" + matrix(routes.cohnMatrixOfRecursion()));
  }

  /** N and the value of the sequence, by Theorems 2.9, 3.12 and 5.2 from the trees. */
  Lines fence(boolean shifted) {
    List<Int> terms = routes.sequenceOfWord(shifted);
    String ideals = entry(routes.idealsOfTrees(shifted));
    Int denominator =
        shifted ? routes.numberOfGmTree().value() : routes.characteristicNumberByCongruence();
    return add((shifted ? "N(s(t))=" : "N(s°(t))=") + ideals)
        .add(
            "["
                + text(OUT.integer(terms.get(0)))
                + ";"
                + text(PageNotation.ends(terms.subList(1, terms.size()), ",", OUT::integer))
                + "]="
                + ideals
                + "/"
                + entry(denominator));
  }

  Lines spectrum() {
    PeriodicFraction theta = routes.periodicFraction();
    Int scale = Integers.powerOfTen(Spectrum.PLACES);
    List<Int> form = theta.form();
    QuadraticSurd root = theta.value();
    return add("θ=" + entry(root.offset()) + "+" + surd(root, theta.floorOfValue(scale)))
        .add("Q=" + entry(form.get(0)) + "x2" + term(form.get(1)) + "xy" + term(form.get(2)) + "y2")
        .add(
            "L(θ)="
                + surd(
                    routes.lagrangeConstantOfRotations(), theta.floorOfDistanceToConjugate(scale)));
  }

  /**
   * From the root sign on. The decimals come as the floor of the value, moved left by all places.
   */
  private static String surd(QuadraticSurd surd, Int floor) {
    String digits = floor.toString();
    int point = digits.length() - Spectrum.PLACES;
    return "√"
        + entry(surd.radicand())
        + "/"
        + entry(surd.denominator())
        + "="
        + text(OUT.integer(Int.parse(digits.substring(0, point))))
        + "."
        + digits.substring(point)
        + "…";
  }

  private static String term(Int coefficient) {
    return (coefficient.signum() < 0 ? "" : "+") + entry(coefficient);
  }

  private static String entry(Int value) {
    return text(OUT.entry(value));
  }

  private static String matrix(Matrix matrix) {
    return text(OUT.matrix(matrix));
  }
}
