import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Makes target/site from the compiled classes. The argument is the version. */
public final class AssembleSite {
  private static final Path SITE = Path.of("target", "site");

  private AssembleSite() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    String version = args[0];
    // TeaVM has static state, so its two runs may not overlap. The second overlaps the minifier.
    CompiledScript.PAGE.compile();
    FutureTask<Path> page = new FutureTask<>(() -> writePage(version));
    new Thread(page).start();
    CompiledScript.LIBRARY.compile();
    writeLibrary(version);
    JarModes.reset();
    page.get();
  }

  static Path writePage(String version) throws IOException {
    return write("index.html", PageFile.html(version));
  }

  static void writeLibrary(String version) throws IOException {
    LibraryFiles library = LibraryFiles.of(version);
    write(LibraryFiles.UNIVERSAL, library.universal());
    write(LibraryFiles.MODULE, library.module());
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(Files.createDirectories(SITE).resolve(name), text);
  }
}
