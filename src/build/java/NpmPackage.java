import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What {@code npm pack} would make, made without npm. */
final class NpmPackage {
  private static final List<String> DESCRIPTIONS =
      List.of("package.json", "README.md", "markov-words.d.ts", "markov-words.d.mts");

  private NpmPackage() {}

  static byte[] of(String version, LibraryFiles library) throws IOException {
    SortedMap<String, String> files = new TreeMap<>();
    for (String name : DESCRIPTIONS) {
      files.put(
          name,
          Files.readString(LibraryFiles.TEMPLATES.resolve(name)).replace("{{version}}", version));
    }
    files.put(LibraryFiles.UNIVERSAL, library.universal());
    files.put(LibraryFiles.MODULE, library.module());
    files.put("LICENSE", Files.readString(Path.of("LICENSE")));
    files.put("LICENSE-TeaVM", Notices.ofTeaVm());
    files.put("LICENSE-STIX", Files.readString(Notices.FONT_LICENCE));
    return Tarball.of("package", files);
  }
}
