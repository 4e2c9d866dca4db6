import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The two programs that TeaVM compiles, each to a CommonJS module. */
enum CompiledScript {
  PAGE("page.js"),
  LIBRARY("library.js");

  private final Path file;

  CompiledScript(String name) {
    file = Path.of("target", "javascript", name);
  }

  /** In ASCII, so that it reads the same whatever encoding a host page declares. */
  String read() throws IOException {
    StringBuilder ascii = new StringBuilder();
    for (char c : Files.readString(file).replace("\r", "").toCharArray()) {
      ascii.append(c > '~' || c == 0 ? String.format("\\u%04x", (int) c) : c);
    }
    return ascii.toString();
  }
}
