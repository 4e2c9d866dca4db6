import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.app.panel.ReadingLayout;
import org.markovwords.app.topics.Skeleton;
import org.markovwords.app.topics.guide.GuideStep;

class MarkdownTextTest {
  private static final Path FILE = Manuscript.FOLDER.resolve("guide/signs.md");

  private static String text(String source) {
    return MarkdownText.html(FILE, source).replaceAll("<[^>]*>", "");
  }

  @Test
  void referencesGetTheirNumbers() {
    assertEquals("See Theorem 2.9.", text("See [Theorem](../paper/order-ideals.md)."));
    assertEquals("Step " + GuideStep.SIGNS.number(), text("[Step](signs.md)"));
    assertTrue(MarkdownText.html(FILE, "[step](tree.md)").contains("#view=guide&amp;at=tree"));
  }

  @Test
  void markdownMeansNothingInAFormula() {
    assertEquals("a*b and c*d, |x| = 1", text("$a*b$ and $c*d$, $|x|=1$").replace("\u00a0", " "));
  }

  @Test
  void aFileSavedOnWindowsReadsTheSame() {
    String source = "One *term*\nin $a +\nb$.\n\n```math\na = b\n```\n\n- an item\n";
    assertEquals(
        MarkdownText.html(FILE, source),
        MarkdownText.html(FILE, "\uFEFF" + source.replace("\n", "\r\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "with $\\sgima$; unknown command \\sgima",
        "with $a ⊗ b$; the typeface has no ⊗",
        "Erdős; the typeface has no ő",
        "see [step](leters.md); no step or result is in guide/leters.md",
        "see [Lemma](../paper/order-ideals.md); “Lemma” links to Theorem 2.9",
        "see step 6; by name",
        "with $a + b; single dollar signs",
        "with $$a$$; single dollar signs",
        "with <b>tags</b>; cannot show"
      })
  void aMistakeIsNamedWithItsFileAndLine(String line, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> text("One.\n\nTwo\n" + line))
            .getMessage();
    assertTrue(message.startsWith(FILE + ":4: ") && message.contains(cause), message);
  }

  @Test
  void everyFileHasItsPlaceAndEveryPlaceItsFile() throws IOException {
    String skeleton = Skeleton.fill(Files.readString(Path.of("webapp", "index.html")));
    assertTrue(Manuscript.fill(skeleton).contains("<dfn>Lagrange constant</dfn>"));
    String extra = skeleton + ReadingLayout.placeholder("guide/new.md");
    assertThrows(IllegalArgumentException.class, () -> Manuscript.fill(extra));
    assertThrows(IllegalArgumentException.class, () -> Manuscript.fill(""));
  }
}
