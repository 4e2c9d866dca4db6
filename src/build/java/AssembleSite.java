import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts webapp/ and TeaVM's output together into target/site. The argument is the version. */
public final class AssembleSite {
  private static final Path SITE = Path.of("target", "site");

  private AssembleSite() {}

  public static void main(String[] args) throws IOException {
    String version = args[0];
    Files.createDirectories(SITE);
    Files.writeString(SITE.resolve("index.html"), PageFile.html(version));
    Files.writeString(SITE.resolve("markov-words.js"), LibraryFiles.universal(version));
  }
}
