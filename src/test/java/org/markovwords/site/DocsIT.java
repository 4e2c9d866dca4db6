package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.Tools;
import org.markovwords.app.link.Key;
import org.markovwords.app.panel.Section;
import org.markovwords.app.topics.Topics;
import org.markovwords.figure.segment.Layer;
import org.markovwords.support.Names;
import org.markovwords.text.notation.ResultField;

/** The examples in the docs, run outside the checkout, and the names that the docs rely on. */
class DocsIT extends InChromium {
  @TempDir Path folder;

  @BeforeEach
  void copyTheLibrary() throws IOException {
    Files.copy(Tools.SITE.resolve("markov-words.js"), folder.resolve("markov-words.js"));
  }

  @Test
  void inNode() throws IOException {
    for (CodeSample sample : CodeSample.inApi("js")) {
      Files.writeString(folder.resolve("example.js"), sample.code());
      assertEquals(sample.output(), Tools.run(folder, Tools.named("node"), "example.js"));
    }
  }

  @Test
  void fromAScriptTag() throws IOException {
    for (CodeSample sample : CodeSample.inApi("html")) {
      start(Chromium.desktop());
      page.navigate(
          Files.writeString(folder.resolve("example.html"), sample.code()).toUri().toString());
      assertEquals(sample.output().strip(), page.innerText("body").strip());
    }
  }

  @Test
  void inJavaWithTheJarAlone() throws IOException {
    String jar = "markov-words-" + System.getProperty("project.version") + ".jar";
    Files.copy(Path.of("target", jar), folder.resolve(jar));
    for (CodeSample sample : CodeSample.inApi("java")) {
      Files.writeString(folder.resolve("Example.java"), sample.code());
      assertEquals(sample.output(), Tools.run(folder, Tools.java(), "-cp", jar, "Example.java"));
    }
  }

  @Test
  void everyKeyAndFieldIsListed() throws IOException {
    String api = Files.readString(Path.of("docs", "api.md"));
    Stream.of(
            Topics.PUBLIC_KEYS.stream().map(Key::name),
            Stream.of(ResultField.values()).map(ResultField::key),
            Topics.SECTIONS.stream().map(Section::name),
            Stream.of(Layer.values()).map(Names::of))
        .flatMap(names -> names)
        .forEach(name -> assertTrue(api.contains("`" + name + "`"), name));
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
    classes.addAll(List.of("BigInt", "BigInteger", "StringBuilder"));
    for (String name : List.of("mathematics.md", "architecture.md", "building.md")) {
      Pattern.compile("`([A-Z][a-z]\\w+)[`.]")
          .matcher(Files.readString(Path.of("docs", name)))
          .results()
          .forEach(
              found ->
                  assertTrue(classes.contains(found.group(1)), found.group(1) + " in " + name));
    }
  }
}
