package org.markovwords.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The file that {@code -o} names. It is overwritten in place, since replacing it by a rename would
 * lose its mode, owner, ACL and hard links. If the write fails, the old content is restored.
 */
final class Destination {
  /** The folders whose entries are the descriptors that a process has open, on macOS and Linux. */
  private static final Pattern DESCRIPTORS = Pattern.compile("/dev/fd|/proc/\\d+(/task/\\d+)?/fd");

  /** The most symbolic links to follow. Linux treats a longer chain as a loop, too. */
  private static final int MOST_LINKS = 40;

  private final Path file;

  /** Set when a signal has begun to end the program. No file is touched after that. */
  private boolean stopping;

  Destination(Path file) {
    this.file = file;
  }

  /** Whether the name is -, /dev/stdout or another name for standard output. */
  boolean isStandardOutput() {
    return file.toString().equals("-") || descriptor().equals(Optional.of("1"));
  }

  void write(String text) throws IOException {
    if (isStandardOutput()) {
      Output.result(text);
      return;
    }
    byte[] bytes = Output.ended(text).getBytes(StandardCharsets.UTF_8);
    try {
      if (descriptor().isPresent() || (Files.exists(file) && !Files.isRegularFile(file))) {
        Files.write(file, bytes, StandardOpenOption.APPEND); // A stream has nothing to replace.
      } else {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        writeWhole(bytes);
      }
    } catch (IOException failure) {
      throw new IOException(file + " could not be written: " + reason(failure), failure);
    }
  }

  /** The shutdown hook. Taking the lock makes it wait for a write in progress. */
  private synchronized void stop() {
    stopping = true;
  }

  private synchronized void writeWhole(byte[] bytes) throws IOException {
    if (stopping) {
      return;
    } else if (!Files.exists(file)) {
      create(bytes);
    } else if (isReadOnly()) {
      throw new IOException("it is read-only");
    } else {
      replace(bytes);
    }
  }

  private void create(byte[] bytes) throws IOException {
    try {
      Files.write(file, bytes);
    } catch (IOException failure) {
      if (Files.exists(file)) {
        Files.delete(file.toRealPath());
      }
      throw failure;
    }
  }

  /**
   * Overwrites the file and only then truncates it, so that on a full disk the old content still
   * has its space and can be restored.
   */
  private void replace(byte[] bytes) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      long oldSize = channel.size();
      byte[] overwritten = Channels.newInputStream(channel).readNBytes(bytes.length);
      try {
        writeAtStart(channel, ByteBuffer.wrap(bytes));
        channel.truncate(bytes.length);
      } catch (IOException failure) {
        int damaged = (int) Math.min(channel.position(), overwritten.length);
        channel.truncate(oldSize);
        writeAtStart(channel, ByteBuffer.wrap(overwritten, 0, damaged));
        throw failure;
      }
    }
  }

  private static void writeAtStart(FileChannel channel, ByteBuffer bytes) throws IOException {
    channel.position(0);
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  /**
   * Whether the file's mode denies its owner writing. This is checked explicitly, since the system
   * lets root write any file.
   */
  private boolean isReadOnly() throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return posix != null
        && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
  }

  /** The number of the open descriptor that the name leads to, as /dev/stderr leads to 2. */
  private Optional<String> descriptor() {
    try {
      Path path = file.toAbsolutePath();
      for (int links = 0; links < MOST_LINKS; links++) {
        Path folder = path.resolveSibling(".").toRealPath();
        if (DESCRIPTORS.matcher(folder.toString()).matches()) {
          return Optional.of(String.valueOf(path.getFileName()));
        }
        path = folder.resolve(Files.readSymbolicLink(path));
      }
      return Optional.empty();
    } catch (IOException noLink) {
      return Optional.empty();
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
}
