import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The licences that a built file must carry. */
final class Notices {
  private static final Path FONT_LICENCE =
      Path.of("src/main/resources/org/markovwords/figure/typeface/LICENSE.txt");

  private Notices() {}

  static String ofPage() throws IOException {
    return ofScript() + "\n\n" + Files.readString(FONT_LICENCE);
  }

  /** For any file with compiled code in it. */
  static String ofScript() throws IOException {
    return Files.readString(Path.of("LICENSE"))
        + "\n\n"
        + Files.readString(Path.of("webapp", "teavm-notice.txt"));
  }
}
