package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.Tools;

/** The examples in the docs, run outside the checkout. */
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
}
