package org.markovwords.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.markovwords.support.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. It turns every failure into one line on standard error and a status. */
@Command(
    name = "markov-words",
    description = "Words, signs and matrices for generalized Markov numbers (arXiv:2605.26951).",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ComputeCommand.class,
      RenderCommand.class,
      EvaluateCommand.class,
      LocateCommand.class,
      TableCommand.class,
      UniquenessCommand.class,
      CollisionsCommand.class
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  compute 2/5 -k 1,2,0 --sigma 123 --json",
      "  compute 1/2 1/3 -k 1,2,0 --sigma all",
      "  render lattice \"app.html#t=2/5&k=1,2,0\" --format tikz",
      "  render snake 2/5 -k 1,2,0 -o snake.svg",
      "  evaluate xyZy -k 1,2,0",
      "  locate 8227 -k 1,2,0",
      "  table --max 1e6",
      "  uniqueness -k 0,0,0 --min 1e100 --max 1e15000 --json",
      "  collisions --digits 1e12",
      "",
      "COMMAND --help says more about each."
    })
public final class Main {
  /** The status for input that cannot be used. picocli gives the same for a wrong option. */
  static final int BAD_INPUT = 2;

  private static final int FAILED = 1;

  /** What a shell reports for a program that a closed pipe has ended. */
  private static final int CLOSED_PIPE = 141;

  private Main() {}

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Markov Words " + Main.class.getPackage().getImplementationVersion()};
    }
  }

  public static void main(String[] args) {
    System.exit(run(args));
  }

  private static int run(String[] args) {
    if (Stream.of(args).anyMatch(argument -> argument.contains("\ufffd"))) {
      Output.message(
          "An argument has characters that this locale cannot read. Use ASCII, or set"
              + " LC_ALL=C.UTF-8.");
      return BAD_INPUT;
    }
    // picocli's own writer would hide a failure to write the help.
    StringWriter help = new StringWriter();
    CommandLine commands =
        new CommandLine(new Main())
            .setOut(new PrintWriter(help))
            .setExpandAtFiles(false)
            .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
            .setParameterExceptionHandler(
                (wrong, unused) -> {
                  Output.message(wrong.getMessage() + "\n" + suggestion(wrong) + "Try --help.");
                  return BAD_INPUT;
                })
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure));
    try {
      int status = commands.execute(withMinusSigns(args));
      Output.part(help.toString());
      return status;
    } catch (IOException failure) {
      return report(failure);
    } catch (OutOfMemoryError full) {
      Output.message("Java ran out of memory. Give it more, as in: java -Xmx2g -jar ...");
      return FAILED;
    }
  }

  /**
   * A negative number is a bad value, which deserves the reader's message, and not an unknown
   * option. So its hyphen becomes a minus sign. The name of a file stays as it is.
   */
  private static String[] withMinusSigns(String[] args) {
    String[] changed = args.clone();
    for (int i = 1; i < args.length; i++) {
      if (!List.of("-o", "--output").contains(args[i - 1])) {
        changed[i] = args[i].replaceFirst("^-(?=\\d)", "−");
      }
    }
    return changed;
  }

  private static String suggestion(CommandLine.ParameterException wrong) {
    return wrong instanceof CommandLine.UnmatchedArgumentException unknown
            && !unknown.getSuggestions().isEmpty()
        ? "Did you mean " + unknown.getSuggestions().get(0) + "? "
        : "";
  }

  private static int report(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof Refusal) {
      Output.message(message);
      return BAD_INPUT;
    } else if (failure instanceof Output.ClosedPipe) {
      return CLOSED_PIPE;
    }
    Output.message(
        failure instanceof IOException ? message : "Markov Words ran into a fault: " + failure);
    return FAILED;
  }
}
