package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.Tools;
import org.markovwords.script.Library;
import org.teavm.jso.JSExport;

/** The npm package and the jar, as a project outside the checkout gets them. */
class PackageIT {
  private static final String VERSION = System.getProperty("project.version");
  private static final Path BUILT = Path.of("target").toAbsolutePath();

  /** A call of each function, with a second where that brings other types. */
  private static final List<String> CALLS =
      List.of(
          "compute({slope: '2/5', k: [1, 2n, '0'], sigma: '(1 3)'})",
          "compute({slope: 0})",
          "compute({slope: Infinity, fields: ['word', 'path']})",
          "spectrum({slope: 0.4, k: '1,2,0', sigma: 231})",
          "render({link: 't=1/2', subject: 'word'})",
          "locate({number: 433n})",
          "locate({triple: [2, 5, 29]})",
          "slopeOf({word: 'ppqpq'})",
          "slopeOf({word: 'qp'})",
          "evaluate({word: '(xy)^3', k: [1, 2, 0], sigma: 231})",
          "evaluate({word: 'yzY'})",
          "numbers({max: '10^2'})",
          "collisions({k: [1, 2, 0], max: 100})",
          "collisions({k: [1, 2, 0], digits: 1000})",
          "uniqueness({k: [1, 2, 0], max: '10^3', min: 81n})",
          "table({max: 100})",
          "table({sigma: [2, 1, 3], height: 3})",
          "snakeGraph({slope: '1/2', ideal: [1]})",
          "rankPolynomials({slope: '1/2'})",
          "rankPolynomials({slope: '1/2', k: [1, 2, 0]})",
          "polynomialInK({slope: '1/2'})",
          "polynomial({slope: '1/2', sigma: '213'})",
          "orderings({k: [1, 2, 0], height: 11})",
          "conventions({slope: '1/2', n: 1})",
          "conventions({slope: '1/2', k: [1, 2, 0]})");

  @TempDir static Path project;

  /** Installs the package, once, in a project whose files are ES modules. */
  private static Path installed() throws IOException {
    Path folder = project.resolve(Path.of("node_modules", "markov-words"));
    if (!Files.exists(folder)) {
      Files.writeString(project.resolve("package.json"), "{\"type\": \"module\"}");
      Tools.run(
          project,
          Tools.named("npm"),
          "install",
          "--offline",
          "--no-audit",
          "--no-fund",
          "--cache",
          project.resolve("cache").toString(),
          BUILT.resolve("markov-words-" + VERSION + ".tgz").toString());
    }
    return folder;
  }

  private static String run(String name, String code) throws IOException {
    installed();
    Files.writeString(project.resolve(name), code);
    return Tools.run(project, Tools.named("node"), name);
  }

  private static Set<String> exportedNames() {
    return Stream.of(Library.class.getMethods())
        .filter(method -> method.isAnnotationPresent(JSExport.class))
        .map(Method::getName)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The docs' examples, and that of the package's README, with {@code import}. */
  private static List<CodeSample> imports() throws IOException {
    List<CodeSample> samples =
        new ArrayList<>(CodeSample.in(installed().resolve("README.md"), "js"));
    for (CodeSample sample : CodeSample.inApi("js")) {
      samples.add(
          new CodeSample(
              sample
                  .code()
                  .replaceFirst("const (.*) = require\\(.*\\)", "import $1 from 'markov-words'"),
              sample.output()));
    }
    return samples;
  }

  /**
   * The equation (2, n, n + 4) has a collision at (2n² + 19n + 43)². With so many digits, the
   * reduction meets multiples past 2^63.
   */
  @Test
  void theSearchByReductionFindsAPlantedCollision() throws IOException {
    String code =
        """
        import { collisions } from "markov-words";
        const n = 10n ** 9n;
        const found = collisions({ k: [2, n, n + 4n], digits: "1e20" });
        console.log(found.map(each => each.number).join() === `${(2n*n*n + 19n*n + 43n) ** 2n}`);
        """;
    assertEquals("true", run("planted.js", code).strip());
  }

  @Test
  void itHasItsNameAndLicences() throws IOException {
    JsonObject manifest =
        JsonParser.parseString(Files.readString(installed().resolve("package.json")))
            .getAsJsonObject();
    assertEquals("markov-words", manifest.get("name").getAsString());
    assertEquals(VERSION, manifest.get("version").getAsString());
    assertEquals("MIT AND Apache-2.0 AND OFL-1.1", manifest.get("license").getAsString());
    assertTrue(Files.readString(installed().resolve("LICENSE-STIX")).contains("Open Font License"));
    assertTrue(Files.readString(installed().resolve("NOTICE-TeaVM")).contains("teavm.org"));
    assertEquals(-1, Files.mismatch(Path.of("LICENSE"), installed().resolve("LICENSE")));
    assertTrue(Files.readString(installed().resolve("LICENSE-TeaVM")).contains("Apache License"));
    assertEquals(
        -1,
        Files.mismatch(
            Tools.SITE.resolve("markov-words.mjs"), installed().resolve("markov-words.mjs")));
  }

  @Test
  void theExamplesRunWithImportAndWithRequire() throws IOException {
    for (CodeSample sample : imports()) {
      assertEquals(sample.output(), run("example.js", sample.code()));
    }
    for (CodeSample sample : CodeSample.inApi("js")) {
      assertEquals(
          sample.output(),
          run("example.cjs", sample.code().replace("./markov-words.js", "markov-words")));
    }
  }

  @Test
  void bothEntriesExportEveryFunctionAndNoGlobal() throws IOException {
    String names = String.join(" ", exportedNames()) + "\n";
    assertEquals(
        names + names + "false\n",
        run(
            "names.js",
            """
            import { createRequire } from "node:module";
            import * as imported from "markov-words";
            for (const api of [imported, createRequire(import.meta.url)("markov-words")]) {
              console.log(Object.keys(api).filter(key => typeof api[key] === "function").sort().join(" "));
            }
            console.log("MarkovWords" in globalThis);
            """));
  }

  @Test
  void everyExportIsDeclaredAndDescribed() throws IOException {
    Path source = Path.of("src", "package");
    assertEquals(
        exportedNames(),
        found("export function (\\w+)", Files.readString(source.resolve("markov-words.d.ts"))));
    assertEquals(
        exportedNames(), found("`(\\w+)\\(\\{", Files.readString(source.resolve("README.md"))));
    assertEquals(exportedNames(), found("(?m)^(\\w+)", String.join("\n", CALLS)));
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  void theExamplesAndRealResultsFitTheDeclarations() throws IOException {
    Path compiler = Tools.nodeModule("typescript").resolve(Path.of("bin", "tsc"));
    Map<String, String> files = new TreeMap<>();
    for (CodeSample sample : imports()) {
      files.put("example" + files.size() + ".ts", sample.code());
    }
    files.put("results.ts", "import * as api from 'markov-words';\n" + resultsAsAssignments());
    files.put(
        "mistakes.cts",
        """
        import api = require("markov-words");
        const word: string = api.compute({ slope: 1, fields: ["word"] }).word;
        // @ts-expect-error
        api.compute({ slope: 1, fields: ["word"] }).markovNumber;
        // @ts-expect-error
        api.compute({ k: [1, 2, 0] });
        // @ts-expect-error
        api.compute({ slope: 0 }).path.length;
        // @ts-expect-error
        api.locate({ number: 5, triple: [1, 2, 5] });
        """);
    List<String> command =
        new ArrayList<>(
            List.of(
                Tools.named("node"),
                compiler.toString(),
                "--strict",
                "--noEmit",
                "--module",
                "node16",
                "--skipDefaultLibCheck"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      command.add(Files.writeString(project.resolve(file.getKey()), file.getValue()).toString());
    }
    assertEquals("", Tools.run(project, command.toArray(String[]::new)));
  }

  /** TypeScript refuses to assign a literal that has a key too many or too few. */
  private static String resultsAsAssignments() throws IOException {
    StringBuilder script = new StringBuilder("import * as api from 'markov-words';\n");
    for (String call : CALLS) {
      script.append(
          "console.log(`{ let result = api.%1$s; result = ${JSON.stringify(api.%1$s)}; }`);\n"
              .formatted(call));
    }
    return run("results.js", script.toString());
  }

  @Test
  void theJarHasItsLicenceAndAModuleName() throws IOException {
    Path file = BUILT.resolve("markov-words-" + VERSION + ".jar");
    assertTrue(ModuleFinder.of(file).find("org.markovwords").isPresent());
    try (JarFile jar = new JarFile(file.toFile())) {
      assertArrayEquals(
          Files.readAllBytes(Path.of("LICENSE")),
          jar.getInputStream(jar.getEntry("META-INF/LICENSE")).readAllBytes());
    }
  }
}
