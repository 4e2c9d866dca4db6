package org.markovwords.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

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
    part(ended(text));
  }

  /** Writes a part of a result, which may end inside a line. */
  static void part(String text) throws IOException {
    try {
      RESULTS.write(text.getBytes(StandardCharsets.UTF_8));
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

  /** A message may quote the input, whose control characters must not reach the terminal. */
  static void message(String text) {
    MESSAGES.print(text.replaceAll("[\\p{Cc}&&[^\n\t]]", "\ufffd") + "\n");
  }

  /** A message that goes with a result, and is no failure. */
  static void note(String text) {
    message("Note: " + text);
  }

  static String ended(String text) {
    return text.endsWith("\n") ? text : text + "\n";
  }
}
