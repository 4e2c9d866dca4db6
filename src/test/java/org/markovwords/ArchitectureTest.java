package org.markovwords;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Topic;
import org.markovwords.app.topics.Masthead;
import org.markovwords.app.topics.QueryCheck;
import org.markovwords.app.topics.QueryInputs;
import org.markovwords.app.topics.Topics;
import org.markovwords.math.checks.PeriodicFraction;
import org.markovwords.math.checks.Routes;
import org.markovwords.math.checks.SignedWord;
import org.markovwords.math.lattice.CohnPath;
import org.markovwords.math.lattice.CrossingWalk;
import org.markovwords.math.lattice.Numbering;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.LetterMatrices;
import org.markovwords.math.markov.MonodromyTree;
import org.markovwords.math.markov.SignString;
import org.markovwords.math.markov.Spectrum;
import org.markovwords.text.reading.Coefficients;

class ArchitectureTest {
  /** Lowest first. A wing may use only those before it. */
  private static final List<String> WINGS =
      List.of("support", "math", "text", "figure", "app", "script", "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.markovwords");

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.markovwords." + name + "..").toArray(String[]::new);
  }

  private static void forbid(List<String> users, List<String> used) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(used))
        .check(CLASSES);
  }

  @Test
  void dependenciesPointOneWay() {
    for (int i = 0; i + 1 < WINGS.size(); i++) {
      forbid(List.of(WINGS.get(i)), WINGS.subList(i + 1, WINGS.size()));
    }
    forbid(List.of("math.farey", "math.words", "math.lattice"), List.of("math.arithmetic"));
    forbid(List.of("script", "cli"), List.of("app.dom", "app.state"));
    forbid(List.of("cli"), List.of("script"));
    forbid(List.of("text.notation"), List.of("text.reading"));
  }

  /** The Java facade lies between {@code app} and the two wings that call it. */
  @Test
  void theRootPackageComesAfterTheApp() {
    int afterApp = WINGS.indexOf("app") + 1;
    noClasses()
        .that()
        .resideInAnyPackage(packages(WINGS.subList(0, afterApp)))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.markovwords")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.markovwords")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(List.of("app.dom", "app.state", "script", "cli")))
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    SlicesRuleDefinition.slices()
        .matching("org.markovwords.(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void everyTopicIsListed() {
    for (JavaClass type : CLASSES) {
      if (type.getFields().stream()
          .anyMatch(field -> field.getRawType().isEquivalentTo(Topic.class))) {
        assertTrue(
            CLASSES.get(Topics.class).getFieldAccessesFromSelf().stream()
                .anyMatch(access -> access.getTargetOwner().equals(type)),
            type.getName());
      }
    }
  }

  @Test
  void theStateKnowsNoTopic() {
    noClasses()
        .that()
        .resideInAPackage("..app.state")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("..app.topics..")
                .and(
                    DescribedPredicate.not(
                        JavaClass.Predicates.belongToAnyOf(
                            Topics.class, Masthead.class, QueryCheck.class, QueryInputs.class))))
        .check(CLASSES);
  }

  /** The rest of the app has only {@link Coefficients} values, which cannot evaluate a long k. */
  @Test
  void onlyTheCalculatorEvaluatesALongK() {
    noClasses()
        .that()
        .resideInAPackage("..app..")
        .and()
        .doNotBelongToAnyOf(Calculator.class)
        .should()
        .callMethod(Coefficients.class, "evaluate", String.class)
        .orShould()
        .callMethod(Coefficients.class, "evaluate", List.class)
        .check(CLASSES);
  }

  @Test
  void everyPackageIsInAWing() {
    for (JavaClass type : CLASSES) {
      String[] names = type.getPackageName().split("\\.");
      assertTrue(names.length == 2 || WINGS.contains(names[2]), type.getName());
    }
  }

  @Test
  void onlyTheEdgesKnowOfTheBrowser() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..dom..", "..script..", "..browser..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.teavm..")
        .check(CLASSES);
  }

  @Test
  void theSecondRoutesUseNothingThatComputesWhatIsShown() {
    noClasses()
        .that()
        .belongToAnyOf(Routes.class, SignedWord.class, PeriodicFraction.class)
        .should()
        .transitivelyDependOnClassesThat()
        .belongToAnyOf(
            Example.class,
            MonodromyTree.class,
            CrossingWalk.class,
            Numbering.class,
            SignString.class,
            CohnPath.class,
            LetterMatrices.class,
            Spectrum.class)
        .check(CLASSES);
  }
}
