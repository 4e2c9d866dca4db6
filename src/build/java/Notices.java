import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The licences that a built file must carry. */
final class Notices {
  private static final Path FONT_LICENCE =
      Path.of("src/main/resources/org/markovwords/figure/typeface/LICENSE.txt");

  private Notices() {}

  /** For any file with compiled code and the typeface in it. */
  static String ofScript() throws IOException {
    return String.join(
        "\n\n", Files.readString(Path.of("LICENSE")), ofTeaVm(), Files.readString(FONT_LICENCE));
  }

  private static String ofTeaVm() throws IOException {
    return Files.readString(Path.of("webapp", "teavm-notice.txt"))
        + "\n\n"
        + Files.readString(Path.of("src", "build", "apache-licence.txt"));
  }
}
