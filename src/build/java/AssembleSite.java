import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.WarningLevel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.markovwords.app.topics.Skeleton;
import org.markovwords.figure.scene.InkStyles;
import org.markovwords.figure.typeface.FontRules;

/** Puts webapp/ and TeaVM's output together into target/site. Maven runs it from source. */
public final class AssembleSite {
  private static final Path SOURCES = Path.of("webapp");
  private static final Path COMPILED = Path.of("target", "javascript");
  private static final Path SITE = Path.of("target", "site");

  private static final Path FONT_LICENCE =
      Path.of("src/main/resources/org/markovwords/figure/typeface/LICENSE.txt");

  /** In the order of the cascade. */
  private static final List<String> STYLES =
      List.of(
          "theme",
          "page",
          "controls",
          "mathematics",
          "figures",
          "search",
          "dialogs",
          "embed",
          "print");

  private AssembleSite() {}

  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    String version = args[0];
    String notices =
        Files.readString(Path.of("LICENSE"))
            + "\n\n"
            + Files.readString(SOURCES.resolve("teavm-notice.txt"));
    Files.createDirectories(SITE);
    Files.writeString(
        SITE.resolve("index.html"),
        page(version, notices + "\n\n" + Files.readString(FONT_LICENCE)));
    Files.writeString(SITE.resolve("markov-words.js"), library(version, notices));
  }

  private static String page(String version, String notices)
      throws IOException, NoSuchAlgorithmException {
    String script =
        minified("(function(exports){" + compiled("page.js") + "\nexports.main([]);})({});");
    if (script.contains("</script") || script.contains("<!--")) {
      throw new IllegalStateException("the script would end its own element");
    }
    byte[] hash =
        MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
    StringBuilder styles = new StringBuilder(InkStyles.css());
    for (String name : STYLES) {
      styles.append(Files.readString(SOURCES.resolve("styles").resolve(name + ".css")));
    }
    return Skeleton.fill(Files.readString(SOURCES.resolve("index.html")))
        .replace("{{version}}", version)
        .replace("{{fonts}}", FontRules.css())
        .replace("{{notices}}", notices.replace("&", "&amp;").replace("<", "&lt;"))
        .replace("{{script-hash}}", Base64.getEncoder().encodeToString(hash))
        .replace(
            "{{styles}}",
            styles.toString().replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\\s+", " "))
        .replace("{{script}}", script);
  }

  /** With {@code -Dunminified=true} the script stays as TeaVM wrote it, for debugging. */
  private static String minified(String script) {
    if (Boolean.getBoolean("unminified")) {
      return script;
    }
    CompilerOptions options = new CompilerOptions();
    CompilationLevel.SIMPLE_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    Compiler compiler = new Compiler();
    if (!compiler.compile(List.of(), List.of(SourceFile.fromCode("page.js", script)), options)
        .success) {
      throw new IllegalStateException("the script could not be minified");
    }
    return compiler.toSource();
  }

  /** TeaVM's own UMD would make each function a global, so this wraps its CommonJS output. */
  private static String library(String version, String notices) throws IOException {
    return "/*! Markov Words "
        + version
        + "\n\n"
        + notices
        + "*/\n"
        + """
        (function(root, fill) {
          var api = {};
          fill(api);
          if (typeof module === "object" && module.exports) module.exports = api;
          else if (typeof define === "function" && define.amd) define([], function() { return api; });
          else root.MarkovWords = api;
        })(typeof globalThis === "object" ? globalThis : this, function(exports) {
        """
        + compiled("library.js")
        + "\n});\n";
  }

  /** In ASCII, so that it reads the same whatever encoding a host page declares. */
  private static String compiled(String name) throws IOException {
    StringBuilder ascii = new StringBuilder();
    for (char c : Files.readString(COMPILED.resolve(name)).replace("\r", "").toCharArray()) {
      ascii.append(c > '~' || c == 0 ? String.format("\\u%04x", (int) c) : c);
    }
    return ascii.toString();
  }
}
