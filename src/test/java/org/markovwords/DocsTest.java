package org.markovwords;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.markovwords.app.link.AddressParts;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Theme;
import org.markovwords.app.link.View;
import org.markovwords.app.topics.Rendering;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.search.TableKind;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.tree.TreeKind;
import org.markovwords.support.Names;
import org.markovwords.text.notation.ResultField;

/** The names that the docs promise or rely on. */
class DocsTest {
  /** The rows of the table in docs/api.md whose first heading is given, each as its cells. */
  private static List<List<String>> table(String heading) throws IOException {
    return Files.readAllLines(Path.of("docs", "api.md")).stream()
        .dropWhile(line -> !line.startsWith("| " + heading + " |"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> List.of(line.substring(2).split(" \\| ")))
        .toList();
  }

  private static Set<String> codeIn(Stream<String> cells) {
    return cells
        .flatMap(cell -> Pattern.compile("`([^`]+)`").matcher(cell).results())
        .map(found -> found.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static void assertFirstColumn(String heading, Stream<String> names) throws IOException {
    assertEquals(
        new TreeSet<>(names.toList()), codeIn(table(heading).stream().map(row -> row.get(0))));
  }

  private static void assertValues(String key, Stream<String> names) throws IOException {
    Stream<String> cell =
        table("Key").stream()
            .filter(row -> row.get(0).equals("`" + key + "`"))
            .map(row -> row.get(1));
    assertEquals(new TreeSet<>(names.toList()), codeIn(cell), key);
  }

  @Test
  void theTablesListExactlyTheKeysAndTheFields() throws IOException {
    assertFirstColumn("Key", Topics.PUBLIC_KEYS.stream().map(Key::name));
    assertFirstColumn("Field", Stream.of(ResultField.values()).map(ResultField::key));
  }

  @Test
  void theRowOfAKeyListsExactlyItsValues() throws IOException {
    assertValues(
        "panels",
        Topics.SECTIONS.stream()
            .map(
                section ->
                    section.anchor().isPresent()
                        ? Names.of(section.view()) + "-…"
                        : section.name()));
    assertValues("at", Topics.SECTIONS.stream().flatMap(section -> section.anchor().stream()));
    assertValues("layers", Stream.of(Layer.values()).map(Names::of));
    assertValues("view", Stream.of(View.values()).map(Names::of));
    assertValues("theme", Stream.of(Theme.values()).map(Names::of));
    assertValues("tree", Stream.of(TreeKind.values()).map(Names::of));
    assertValues("table", Stream.of(TableKind.values()).map(Names::of));
  }

  @Test
  void everyClassThatTheDocsNameExists() throws IOException {
    Set<String> classes;
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      classes =
          files
              .map(file -> file.getFileName().toString().replace(".java", ""))
              .collect(Collectors.toSet());
    }
    classes.addAll(List.of("BigInt", "BigInteger", "Math", "StringBuilder"));
    for (String name : List.of("mathematics.md", "architecture.md", "building.md")) {
      Pattern.compile("`([A-Z][a-z]\\w+)[`.]")
          .matcher(Files.readString(Path.of("docs", name)))
          .results()
          .forEach(
              found ->
                  assertTrue(classes.contains(found.group(1)), found.group(1) + " in " + name));
    }
  }

  @Test
  void theTableOfSubjectsListsExactlyTheirFormats() throws IOException {
    Set<String> listed =
        new TreeSet<>(Stream.of(ResultField.values()).map(ResultField::key).toList());
    for (List<String> row : table("Subject")) {
      for (String subject : codeIn(Stream.of(row.get(0)))) {
        listed.add(subject);
        assertEquals(
            codeIn(Stream.of(row.get(1))),
            new TreeSet<>(
                new Rendering(AddressParts.ofKeys(""), subject)
                    .formats().stream().map(Names::of).toList()),
            subject);
      }
    }
    assertEquals(new TreeSet<>(Rendering.subjects()), listed);
  }
}
