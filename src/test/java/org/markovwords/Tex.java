package org.markovwords;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Compiles documents with pdflatex. A test is skipped if TeX lacks a file that its document names.
 */
public final class Tex {
  private static final Pattern LOADED =
      Pattern.compile("\\\\(documentclass|usepackage)(?:\\[([^]]*)])?\\{([^}]*)}");

  private Tex() {}

  /** Skips the test unless TeX has the class, the packages and the languages of a document. */
  public static void requirePackages(String document) {
    for (var loaded : LOADED.matcher(document).results().toList()) {
      for (String name : loaded.group(3).split(",\\s*")) {
        require(name + (loaded.group(1).equals("documentclass") ? ".cls" : ".sty"));
        if (name.equals("babel")) {
          require(loaded.group(2) + ".ldf");
        }
      }
    }
  }

  private static void require(String file) {
    Tools.Exit found = Tools.attempt(new ProcessBuilder(Tools.named("kpsewhich"), file));
    Tools.part(
        Optional.of(Path.of(found.output().strip())).filter(unused -> found.status() == 0),
        "TeX's " + file);
  }

  /** Compiles a.tex to a.pdf, and asserts that nothing overflows and no character is missing. */
  public static void compile(Path folder, String document) throws IOException {
    String pdflatex = Tools.named("pdflatex");
    requirePackages(document);
    Files.writeString(folder.resolve("a.tex"), document);
    String log = Tools.run(folder, pdflatex, "-halt-on-error", "-interaction=nonstopmode", "a.tex");
    assertEquals(
        List.of(),
        log.lines()
            .filter(line -> line.contains("Overfull") || line.contains("Missing character"))
            .toList());
  }
}
