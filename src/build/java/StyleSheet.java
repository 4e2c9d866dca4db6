import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.markovwords.figure.scene.ColourStyles;

/** Every sheet under webapp/styles, joined and without comments. */
final class StyleSheet {
  private static final Path FOLDER = Path.of("webapp", "styles");

  /** The cascade begins with these, and goes on with the unlisted sheets by name. */
  private static final List<String> FIRST =
      List.of("theme.css", "page.css", "controls.css", "mathematics.css", "figures.css");

  /** These override all others. */
  private static final List<String> LAST = List.of("embed.css", "print.css");

  private StyleSheet() {}

  static String css() throws IOException {
    StringBuilder css = new StringBuilder(ColourStyles.css());
    for (String name : cascade()) {
      css.append(Files.readString(FOLDER.resolve(name)));
    }
    return css.toString().replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("\\s+", " ");
  }

  private static List<String> cascade() throws IOException {
    List<String> names = new ArrayList<>(FIRST);
    try (Stream<Path> files = Files.walk(FOLDER)) {
      files
          .map(file -> FOLDER.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(".css") && !FIRST.contains(name) && !LAST.contains(name))
          .sorted()
          .forEach(names::add);
    }
    names.addAll(LAST);
    return names;
  }
}
