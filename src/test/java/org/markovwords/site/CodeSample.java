package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A block of code in a Markdown file, and the output that the next block promises. */
public record CodeSample(String code, String output) {
  static List<CodeSample> inApi(String language) throws IOException {
    return in(Path.of("docs", "api.md"), language);
  }

  public static List<CodeSample> in(Path file, String language) throws IOException {
    List<CodeSample> samples =
        Pattern.compile("```" + language + "\n(.*?)```\\s*```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(file))
            .results()
            .map(found -> new CodeSample(found.group(1), found.group(2)))
            .toList();
    assertFalse(samples.isEmpty(), language + " in " + file);
    return samples;
  }
}
