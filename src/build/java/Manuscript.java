import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.markovwords.app.panel.ReadingLayout;

/** The Markdown files under webapp/text, which hold the guide and the claims of the Paper view. */
final class Manuscript {
  static final Path FOLDER = Path.of("webapp", "text");

  private Manuscript() {}

  /**
   * Replaces each placeholder in the page with the HTML of its Markdown file. Throws if a file has
   * no placeholder, or a placeholder no file.
   */
  static String fill(String skeleton) throws IOException {
    String page = skeleton;
    try (Stream<Path> files = Files.walk(FOLDER)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
        String placeholder = ReadingLayout.placeholder(nameOf(file));
        if (!page.contains(placeholder)) {
          throw new IllegalArgumentException(file + ": no step or result has this name");
        }
        page = page.replace(placeholder, MarkdownText.html(file, Files.readString(file)));
      }
    }
    int unfilled = page.indexOf(ReadingLayout.PLACEHOLDER_START);
    if (unfilled >= 0) {
      int name = unfilled + ReadingLayout.PLACEHOLDER_START.length();
      throw new IllegalArgumentException(
          FOLDER.resolve(page.substring(name, page.indexOf('}', name))) + " is missing");
    }
    return page;
  }

  /** A file's path below the folder, such as "guide/signs.md". */
  static String nameOf(Path file) {
    return FOLDER.relativize(file.normalize()).toString().replace('\\', '/');
  }
}
