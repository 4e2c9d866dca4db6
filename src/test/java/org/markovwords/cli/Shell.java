package org.markovwords.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.markovwords.Tools;

/** Runs scripts in which {@code markov-words} is the command line's jar. */
final class Shell {
  static final String NAME = "markov-words-" + System.getProperty("project.version");
  static final Path JAR = Path.of("target", NAME + "-cli.jar").toAbsolutePath();

  /** What a script wrote, and the status of its last command. */
  record Run(int status, String out, String err) {}

  private Shell() {}

  /** The variable HEAP may hold an option for Java. */
  static Run run(Path folder, String script) throws IOException {
    String prelude =
        "markov-words() { '%s' -XX:TieredStopAtLevel=1 -XX:-UsePerfData $HEAP -jar '%s' \"$@\"; }; "
            .formatted(Tools.java(), JAR);
    Tools.Exit exit =
        Tools.attempt(
            new ProcessBuilder(Tools.named("bash"), "-c", prelude + "{ " + script + "; } 2>errors")
                .directory(folder.toFile()));
    return new Run(exit.status(), exit.output(), Files.readString(folder.resolve("errors")));
  }
}
