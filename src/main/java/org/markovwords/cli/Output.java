package org.markovwords.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes results and messages, always in UTF-8 and with LF, so that they are the same in every
 * locale.
 */
final class Output {
  /** Unlike System.out, this reports a closed pipe or a full disk. */
  private static final FileOutputStream RESULTS = new FileOutputStream(FileDescriptor.out);

  private static final PrintStream MESSAGES =
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);

  /** The program that read the results has stopped reading. */
  static final class ClosedPipe extends IOException {
    private static final long serialVersionUID = 1;

    ClosedPipe(IOException cause) {
      super(cause);
    }
  }

  private Output() {}

  /** Writes some text to standard output at once, and ends its last line. */
  static void result(String text) throws IOException {
    try {
      RESULTS.write(bytes(text));
    } catch (IOException failure) {
      throw writesToPipe() ? new ClosedPipe(failure) : failure;
    }
  }

  /** A pipe has no position, unlike a file. The system's own message depends on the locale. */
  private static boolean writesToPipe() {
    try {
      return RESULTS.getChannel().position() < 0;
    } catch (IOException noPosition) {
      return true;
    }
  }

  static void message(String text) {
    MESSAGES.print(text + "\n");
  }

  private static byte[] bytes(String text) {
    return (text.endsWith("\n") ? text : text + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** Writes a file whole or not at all: first beside it, and then by renaming. */
  static void toFile(Path file, String text) throws IOException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        Files.write(file, bytes(text)); // A device or a named pipe must not be replaced.
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path part =
          target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
      part.toFile().deleteOnExit();
      Files.write(part, bytes(text));
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw new IOException(file + " could not be written: " + reason(failure), failure);
    }
  }

  private static @Nullable String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
  }

  /** Rows of cells, with each column as wide as its widest cell. */
  static String columns(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        text.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      text.append(row.get(row.size() - 1)).append('\n');
    }
    return text.toString();
  }
}
