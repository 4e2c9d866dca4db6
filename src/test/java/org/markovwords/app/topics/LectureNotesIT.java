package org.markovwords.app.topics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.MarkovWords;
import org.markovwords.Tex;
import org.markovwords.Tools;
import org.markovwords.app.link.Embed;

/** Problem sheets, links and snippets, given to the programs in which lecturers write. */
class LectureNotesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sheet | slopes=2/5,1/1,5/3,1/7,8/13,39/1,19/21&k=1,2,0&sigma=231",
        "solutions | slopes=1/1,8/13,21/19&k=1000000,999999,0&black-and-white=1"
      })
  void aSheetIsSetWithinItsMargins(String subject, String link) throws IOException {
    Tex.compile(folder, MarkovWords.render(link, subject, "latex"));
  }

  @Test
  void theLinkForLatexSurvivesAFrameAFootnoteAndATable() throws IOException {
    String address = "https://example.org/~me/my_notes/app.html#t=3/5&k=10%5E9,2,0";
    Tex.compile(
        folder,
        """
        \\pdfobjcompresslevel=0 \\documentclass{beamer}\\begin{document}\\begin{frame}
        \\href{LINK}{here}\\footnote{\\tiny\\url{LINK}} \\begin{tabular}{l}\\href{LINK}{there}\\end{tabular}
        \\end{frame}\\end{document}
        """
            .replace("LINK", Embed.forLatex(address)));
    assertEquals(
        List.of(address, address, address),
        Pattern.compile("/URI\\((.*?)\\)")
            .matcher(Files.readString(folder.resolve("a.pdf"), StandardCharsets.ISO_8859_1))
            .results()
            .map(found -> found.group(1))
            .toList());
  }

  @Test
  void aLinkThatTexHasDamagedStillOpens() {
    for (String link : List.of("a.html##t=3/5", "a.html#%23t=3/5", "a.html#k=0,0,0\\&t=3/5")) {
      assertEquals("433", MarkovWords.render(link, "markovNumber", "text"), link);
    }
  }

  /** Pandoc 2.19 renamed --self-contained to --embed-resources, and still takes both. */
  @Test
  void pandocLeavesTheSnippetsAddressAlone() throws IOException {
    Files.writeString(folder.resolve("app.html"), "<p>The app");
    Files.writeString(
        folder.resolve("notes.md"), Embed.snippet("app.html", Links.of("t=3/5&embed=1"), 600));
    String html =
        Tools.run(folder, Tools.named("pandoc"), "--quiet", "--self-contained", "notes.md");
    assertTrue(html.contains("src=\"app.html#t=3/5&amp;"), html);
  }
}
