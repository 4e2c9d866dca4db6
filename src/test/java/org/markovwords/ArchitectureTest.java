package org.markovwords;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Lowest first. A package may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "arithmetic",
          "farey",
          "words",
          "lattice",
          "markov",
          "checks",
          "search",
          "reading",
          "notation",
          "figure",
          "link",
          "view",
          "export",
          "work",
          "web",
          "script");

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
    for (int i = 0; i + 1 < ORDER.size(); i++) {
      forbid(List.of(ORDER.get(i)), ORDER.subList(i + 1, ORDER.size()));
    }
    forbid(List.of("farey", "words", "lattice"), List.of("arithmetic"));
    forbid(List.of("script"), ORDER.subList(ORDER.indexOf("figure"), ORDER.indexOf("script")));
  }

  @Test
  void everyPackageHasItsPlaceInTheOrder() {
    for (JavaClass type : CLASSES) {
      String[] names = type.getPackageName().split("\\.");
      assertTrue(names.length == 2 || ORDER.contains(names[2]), type.getName());
    }
  }

  @Test
  void onlyTheEdgesKnowOfTheBrowser() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..web..", "..script..", "..browser..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.teavm..")
        .check(CLASSES);
  }

  @Test
  void theLiteralRoutesDoNotUseTheFastOne() {
    noClasses()
        .that()
        .haveSimpleName("Routes")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*(Example|MonodromyTree).*")
        .check(CLASSES);
  }
}
