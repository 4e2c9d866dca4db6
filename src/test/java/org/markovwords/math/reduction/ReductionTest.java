package org.markovwords.math.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.Samples;
import org.markovwords.Tools;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.arithmetic.Integers;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.search.Collision;
import org.markovwords.math.search.StagedSearch;
import org.markovwords.math.search.Stages;
import org.markovwords.math.sieve.Uniqueness;
import org.markovwords.math.uniqueness.Budget;
import org.markovwords.math.uniqueness.CollisionSearch;
import org.markovwords.support.Progress;

/** The whole search by reduction, against the sieve and against planted collisions. */
class ReductionTest {
  /** The trees are cut as near their roots as the lemmas allow. */
  private static final Reduction.Effort LOWEST_CUT = new Reduction.Effort(0, 100_000);

  private static final Equation PAPER = Equation.of(1, 2, 0);

  private static List<Collision> run(StagedSearch search) {
    return Stages.run(search, Progress.silent()).collisions();
  }

  private static List<Int> numbers(List<Collision> collisions) {
    return collisions.stream().map(Collision::number).toList();
  }

  private static List<Collision> assertAgreesWithSieve(
      Equation equation, int digits, Reduction search) {
    List<Collision> expected =
        Uniqueness.collisions(
            equation, Integers.powerOfTen(digits).minus(Int.ONE), Progress.silent());
    assertEquals(
        expected.stream().map(Collision::triples).toList(),
        run(search).stream().map(Collision::triples).toList(),
        equation::toString);
    return expected;
  }

  /** A collision beyond all edges is found only if its pair is split until it comes out. */
  @Test
  void itAgreesWithTheSieveWhenTheCollisionsLieInsideCones() {
    int insideCones = 0;
    for (int k1 = 0; k1 <= 12; k1++) {
      for (int k2 = k1; k2 <= 12; k2++) {
        for (int k3 = k2; k3 <= 12; k3++) {
          Equation equation =
              (k1 + k3) % 2 == 0 ? Equation.of(k1, k2, k3) : Equation.of(k2, k3, k1);
          Reduction search = new Reduction(equation, Int.of(12), Part.WHOLE, LOWEST_CUT);
          List<Cone> cones = Cover.cut(equation, 0, 1000);
          for (Int number : numbers(assertAgreesWithSieve(equation, 12, search))) {
            insideCones +=
                cones.stream().allMatch(cone -> cone.largerEdge().compareTo(number) < 0) ? 1 : 0;
          }
        }
      }
    }
    assertTrue(insideCones >= 40, insideCones + " collisions lay inside cones");
  }

  @Test
  void itAgreesWithTheSieveForHugeAndNearlyEqualCoefficients() {
    Random random = new Random(32);
    for (int trial = 0; trial < 100; trial++) {
      Int huge = Integers.powerOfTen(3 + random.nextInt(60));
      List<Int> choices =
          List.of(
              Int.of(random.nextInt(4)),
              huge,
              huge.plus(Int.of(random.nextInt(5))),
              huge.shift(1),
              Integers.square(huge));
      Equation equation =
          new Equation(choices.get(random.nextInt(5)), choices.get(random.nextInt(5)), huge);
      int digits = 1 + random.nextInt(700);
      assertAgreesWithSieve(equation, digits, new Reduction(equation, Int.of(digits), Part.WHOLE));
    }
  }

  /** The equation (2, n, n + 4) has a collision at (2n² + 19n + 43)². */
  @ParameterizedTest
  @ValueSource(ints = {3, 9, 20, 40, 100, 170})
  void aPlantedCollisionIsFoundFromItsOwnLengthOn(int exponent) {
    Int n = Integers.powerOfTen(exponent);
    Equation equation = new Equation(Int.of(2), n, n.plus(Int.of(4)));
    Int planted = Integers.square(n.times(n.shift(1).plus(Int.of(19))).plus(Int.of(43)));
    int length = planted.toString().length();
    for (int digits : List.of(length - 1, length, 1_000_000)) {
      List<Int> found = numbers(run(new Reduction(equation, Int.of(digits), Part.WHOLE)));
      assertEquals(digits >= length, found.contains(planted), "up to " + digits + " digits");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 1000})
  void thePartsShareOutEveryPairOnce(int count) {
    int dealt = 0;
    for (int second = 0; second < 60; second++) {
      List<Integer> partners = new ArrayList<>();
      for (int index = 1; index <= count; index++) {
        for (int n = new Part(index, count).firstPartnerOf(second); n <= second; n += count) {
          partners.add(n);
          dealt += index == count ? 1 : 0;
        }
      }
      assertEquals(
          IntStream.rangeClosed(0, second).boxed().toList(), partners.stream().sorted().toList());
    }
    assertEquals(60 * 61 / 2 / count, dealt);
  }

  @Test
  void theAnswersOfThePartsJoinByUnion() {
    Stages union = new Stages(0, List.of());
    int incomplete = 0;
    for (int index = 1; index <= 40; index++) {
      List<Collision> found = run(new Reduction(PAPER, Int.of(4), new Part(index, 40), LOWEST_CUT));
      incomplete += found.size() < 2 ? 1 : 0;
      union = union.and(found);
    }
    assertEquals(Samples.integers(81, 4489), numbers(union.collisions()));
    assertTrue(incomplete > 0);
  }

  @Test
  void aPairThatStaysOpenEndsTheSearchAndIsNamed() {
    Reduction search = new Reduction(PAPER, Int.of(4), Part.WHOLE, new Reduction.Effort(0, 6));
    String reason =
        Samples.assertRefused("cannot rule out", () -> Stages.runOnAllCores(search)).reason();
    assertTrue(reason.matches(".*(slopes between \\d+/\\d+ and \\d+/\\d+ under σ.*){2}"), reason);
  }

  @Test
  void theFasterRouteIsTaken() {
    CollisionSearch markov = new CollisionSearch(Equation.CLASSICAL, Budget.BROWSER);
    assertInstanceOf(Uniqueness.class, markov.upTo(Int.of(100), Part.WHOLE));
    assertInstanceOf(Reduction.class, markov.upTo(Int.of(10_000), Part.WHOLE));
    Equation huge = new Equation(Int.ONE, Integers.powerOfTen(5000), Integers.powerOfTen(5001));
    assertInstanceOf(
        Uniqueness.class, new CollisionSearch(huge, Budget.JVM).upTo(Int.of(50_000), Part.WHOLE));
    CollisionSearch paper = new CollisionSearch(PAPER, Budget.JVM);
    for (int digits = 0; digits <= 5; digits++) {
      assertEquals(digits / 2, run(paper.upTo(Int.of(digits), Part.WHOLE)).size());
    }
  }

  /** What a refusal advises must itself be accepted, and be the most that is. */
  @Test
  void aRefusalSaysWhatWouldDo() {
    Int googol = Integers.powerOfTen(100);
    CollisionSearch page = new CollisionSearch(PAPER, Budget.BROWSER);
    String reach = Samples.assertRefused("limit", () -> page.upTo(googol, Part.WHOLE)).reason();
    int exponent = Integer.parseInt(reach.replaceAll(".*reaches 10\\^(\\d+) digits.*", "$1"));
    assertTrue(exponent >= 6, reach);
    page.upTo(Integers.powerOfTen(exponent), Part.WHOLE);
    Samples.assertRefused("limit", () -> page.upTo(Integers.powerOfTen(exponent + 1), Part.WHOLE));

    CollisionSearch jvm = new CollisionSearch(Equation.CLASSICAL, Budget.JVM);
    String share = Samples.assertRefused("--part", () -> jvm.upTo(googol, Part.WHOLE)).reason();
    int parts = Integer.parseInt(share.replaceAll(".*--part 1/(\\d+).*", "$1"));
    jvm.upTo(googol, new Part(1, parts));
    Samples.assertRefused("--part", () -> jvm.upTo(googol, new Part(1, parts - 1)));
    Samples.assertRefused("10^100 digits", () -> jvm.upTo(googol.plus(Int.ONE), Part.WHOLE));
  }

  @Test
  void theScriptInTheDocsFindsTheSame(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("calls.gp"),
        """
        print(collisions(1000, [0, 0, 0]));
        print(collisions(10, [1, 2, 0]));
        print(collisions(10^6, [2, 10^9, 10^9 + 4]) == [(2*10^18 + 19*10^9 + 43)^2]);
        quit
        """);
    String script = Path.of("docs", "uniqueness.gp").toAbsolutePath().toString();
    assertEquals(
        List.of("[]", "[81, 4489]", "1"),
        Tools.run(folder, Tools.named("gp"), "-q", "-f", script, "calls.gp").lines().toList());
  }
}
