import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.GZIPOutputStream;

/** A gzipped archive in POSIX's ustar format, whose bytes depend on its files alone. */
final class Tarball {
  private static final int BLOCK = 512;

  /** The date that npm gives every packed file, in seconds: 26 October 1985. */
  private static final int MODIFIED = 499_162_500;

  /** The fields of a header that are used, in bytes. */
  private enum Field {
    NAME(0, 100),
    MODE(100, 8),
    OWNER(108, 8),
    GROUP(116, 8),
    SIZE(124, 12),
    TIME(136, 12),
    CHECKSUM(148, 8),
    TYPE(156, 1),
    MAGIC(257, 6),
    VERSION(263, 2);

    private final int start;
    private final int length;

    Field(int start, int length) {
      this.start = start;
      this.length = length;
    }

    void put(byte[] header, String text) {
      ByteBuffer.wrap(header, start, length).put(text.getBytes(StandardCharsets.UTF_8));
    }

    void put(byte[] header, int number) {
      put(header, String.format(Locale.ROOT, "%0" + (length - 1) + "o\0", number));
    }
  }

  private Tarball() {}

  /** Packs one folder of text files, given by their names. */
  static byte[] of(String folder, SortedMap<String, String> files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        byte[] content = file.getValue().getBytes(StandardCharsets.UTF_8);
        out.write(header(folder + "/" + file.getKey(), content.length));
        out.write(content);
        out.write(new byte[Math.floorMod(-content.length, BLOCK)]);
      }
      out.write(new byte[2 * BLOCK]);
    }
    return packed.toByteArray();
  }

  private static byte[] header(String name, int size) {
    byte[] header = new byte[BLOCK];
    Field.NAME.put(header, name);
    Field.MODE.put(header, 0644);
    Field.OWNER.put(header, 0);
    Field.GROUP.put(header, 0);
    Field.SIZE.put(header, size);
    Field.TIME.put(header, MODIFIED);
    Field.TYPE.put(header, "0");
    Field.MAGIC.put(header, "ustar");
    Field.VERSION.put(header, "00");
    // The checksum counts its own field as spaces.
    Field.CHECKSUM.put(header, " ".repeat(Field.CHECKSUM.length));
    int sum = 0;
    for (byte part : header) {
      sum += Byte.toUnsignedInt(part);
    }
    Field.CHECKSUM.put(header, sum);
    return header;
  }
}
