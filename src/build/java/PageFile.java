import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.markovwords.app.topics.Skeleton;
import org.markovwords.figure.typeface.FontFiles;

/** The whole app as one HTML file. */
final class PageFile {
  private PageFile() {}

  static String html(String version) throws IOException {
    String script = script();
    return Manuscript.fill(Skeleton.fill(Files.readString(Path.of("webapp", "index.html"))))
        .replace("{{version}}", version)
        .replace("{{fonts}}", FontFiles.css())
        .replace("{{notices}}", Notices.ofScript().replace("&", "&amp;").replace("<", "&lt;"))
        .replace("{{script-hash}}", hash(script))
        .replace("{{styles}}", StyleSheet.css())
        .replace("{{script}}", script);
  }

  private static String script() throws IOException {
    String script =
        Minifier.minified(
            "(function(exports){" + CompiledScript.PAGE.read() + "\nexports.main([]);})({});");
    if (script.contains("</script") || script.contains("<!--")) {
      throw new IllegalStateException("the script would end its own element");
    }
    return script;
  }

  /** By this the content security policy allows the script. */
  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
