package org.markovwords.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.AddressParts;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.topics.Rendering;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Any export of the page but PNG. */
@Command(
    name = "render",
    description = "Write a figure, a result or a table, as the page exports it.",
    footer = {
      "  render lattice \"app.html#t=2/5&k=1,2,0\" --format tikz",
      "  render snake 2/5 -k 1,2,0 -o snake.svg",
      "  render cohnMatrix 2/5 -k 1,2,0 --format latex",
      "  render table \"table=slopes&height=6\" -k 1,2,0 -o table.csv"
    })
final class RenderCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "SUBJECT",
      completionCandidates = Subjects.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  String subject = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "LINK",
      description = "A link from the page, its keys alone, or a slope.")
  String link = "";

  @Option(
      names = "-k",
      paramLabel = "K1,K2,K3",
      description = "The coefficients, in place of the link's.")
  @Nullable String k;

  @Option(
      names = "--sigma",
      paramLabel = "ORDER",
      description = "The permutation, in place of the link's.")
  @Nullable String sigma;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description =
          "Such as svg, tikz, latex, text, json or csv. By default it follows the name of the file,"
              + " or is the subject's first.")
  String format = "";

  @Option(names = "--black-and-white", description = "Draw a figure without colours.")
  boolean blackAndWhite;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file. By default -, which is standard output.")
  Path file = Path.of("-");

  /** The subjects, for the help. */
  static final class Subjects implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Rendering.subjects().iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    // MarkovWords.render makes the same call, but drops the note on what a figure leaves out.
    AddressParts address = address();
    Rendering rendering = new Rendering(address, subject);
    Destination destination = new Destination(file);
    boolean byName = format.isEmpty() && !destination.isStandardOutput();
    String chosen = byName ? formatOf(file, rendering.formats()) : format;
    Answer answer = rendering.in(chosen);
    destination.write(answer.text());
    address.text("t").ifPresent(slope -> Notes.slope("", slope));
    if (rendering.reads("max")) {
      address.text("max").ifPresent(bound -> Notes.bound("max", bound));
    }
    boolean allTrees =
        rendering.reads("table") && !address.text("table").equals(Optional.of("slopes"));
    if (sigma != null && (allTrees || rendering.ignoresSigma(chosen))) {
      Notes.idleSigma("every order gives the same here");
    }
    if (!answer.note().isEmpty()) {
      Output.note(answer.note());
    }
    return 0;
  }

  /**
   * The link with the options added as keys. With no link at all, k is 0 as in the other commands.
   */
  private AddressParts address() {
    AddressParts address =
        link.isEmpty()
            ? AddressParts.ofKeys("k=0,0,0")
            : AddressParts.split(link)
                .orElseGet(() -> AddressParts.ofKeys("").with(Keys.SLOPE, link));
    if (k != null) {
      address = address.with(Keys.K, k);
    }
    if (sigma != null) {
      address = address.with(Keys.SIGMA, sigma);
    }
    return blackAndWhite ? address.with(InternalKeys.BLACK_AND_WHITE, "1") : address;
  }

  /**
   * The first format with a file's extension, except that .csv is for programs and .tex may hold
   * TikZ.
   */
  private static String formatOf(Path file, List<Format> formats) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return formats.stream()
        .filter(format -> format != Format.SPREADSHEET)
        .filter(
            format ->
                name.endsWith("." + format.extension())
                    || (format == Format.TIKZ && name.endsWith(".tex")))
        .findFirst()
        .map(Names::of)
        .orElseThrow(
            () ->
                new Refusal(
                    "The name "
                        + file
                        + " gives no format of this subject. Choose --format from "
                        + Lists.join(", ", formats, Names::of)
                        + "."));
  }
}
