import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The engine for other programs: TeaVM's output in each of the wrappers in src/package. */
record LibraryFiles(String banner, String compiled) {
  private static final Path TEMPLATES = Path.of("src", "package");
  static final String UNIVERSAL = "markov-words.js";
  static final String MODULE = "markov-words.mjs";

  private static final Pattern EXPORT = Pattern.compile("\\bexports\\.(\\w+) ?=");

  static LibraryFiles of(String version) throws IOException {
    return new LibraryFiles(
        "/*! Markov Words " + version + "\n\n" + Notices.ofScript() + "*/\n",
        CompiledScript.LIBRARY.read());
  }

  /** TeaVM's own UMD would make each function a global. */
  String universal() throws IOException {
    return wrappedIn(UNIVERSAL);
  }

  String module() throws IOException {
    return wrappedIn(MODULE);
  }

  private String wrappedIn(String template) throws IOException {
    String names =
        EXPORT
            .matcher(compiled)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.joining(", "));
    return banner
        + Files.readString(TEMPLATES.resolve(template))
            .replace("/* names */", names)
            .replace("/* compiled */", compiled);
  }
}
