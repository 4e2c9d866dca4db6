package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ForcedColors;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.markovwords.figure.typeface.FontFiles;
import org.markovwords.figure.typeface.Typeface;

/** The typeface, and the marks that carry meaning, on a machine with no Times. */
class TypeIT extends InChromium {
  /** The numbers of two or more digits that lie on two lines, or outside the page. */
  private static final String BROKEN_NUMBERS =
      """
      () => [...document.querySelectorAll('.matrix, .fraction, .terms, [data-field=solution], [data-field=triple]')]
        .flatMap(holder => {
          const broken = [];
          const texts = document.createTreeWalker(holder, NodeFilter.SHOW_TEXT);
          while (texts.nextNode()) {
            for (const number of texts.currentNode.data.matchAll(/−?\\d[\\d…]+/g)) {
              const range = new Range();
              range.setStart(texts.currentNode, number.index);
              range.setEnd(texts.currentNode, number.index + number[0].length);
              const tops = new Set([...range.getClientRects()].map(line => line.top));
              if (tops.size > 1 || range.getBoundingClientRect().right > innerWidth) broken.push(number[0]);
            }
          }
          return broken;
        })
      """;

  @Test
  void theWidthsOfLabelsAreThoseThatTheBrowserMeasures() {
    open("");
    for (boolean italic : List.of(false, true)) {
      String text =
          IntStream.range(33, 0x2800)
              .filter(c -> Typeface.has((char) c, italic))
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      Object width =
          page.evaluate(
              """
              async ([font, text]) => {
                await document.fonts.load(font, text);
                const pen = document.createElement('canvas').getContext('2d');
                pen.font = font;
                return pen.measureText(text).width;
              }
              """,
              List.of((italic ? "italic " : "") + "1000px 'Markov Words'", text));
      assertEquals(((Number) width).doubleValue(), 1000 * Typeface.width(text, italic), 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"320, 0", "1000, 0", "760, 1"})
  void noNumberBreaksAndMatricesSideBySideHaveOneSize(int width, int embed) {
    start(Chromium.desktop().setViewportSize(width, 800));
    open("k=1,2,0&embed=" + embed);
    for (String slope : List.of("5/8", "3/8", "8/3", "13/5", "11/9", "13/12", "19/21", "55/89")) {
      page.fill("#slope", slope);
      Chromium.settle(page);
      assertEquals(List.of(), page.evaluate(BROKEN_NUMBERS), slope);
      assertEquals(
          1,
          number(
              "new Set([...document.querySelectorAll('[data-panel=monodromy] [data-field]"
                  + " .matrix')].map(matrix => getComputedStyle(matrix).fontSize)).size"),
          slope);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.25, 2, 3})
  void barsBracesAndBoxesAreDrawnInForcedColoursAtAnyPixelRatio(double ratio) throws IOException {
    start(
        Chromium.desktop()
            .setViewportSize(360, 740)
            .setDeviceScaleFactor(ratio)
            .setForcedColors(ForcedColors.ACTIVE));
    open("shifted=1&theme=dark");
    // A printer that leaves out backgrounds does no more than this. Only the marks are then left.
    page.addStyleTag(
        new Page.AddStyleTagOptions()
            .setContent(
                "#page * { background: none !important; box-shadow: none !important;"
                    + " -webkit-text-fill-color: transparent; }"));
    for (String mark :
        List.of(
            "[data-panel=word] .overlined",
            "[data-panel=completed] .steps .overlined",
            ".signs .run",
            ".markov.boxed")) {
      page.locator(mark).first().scrollIntoViewIfNeeded();
      BoundingBox box = page.locator(mark).first().boundingBox();
      byte[] png =
          page.screenshot(
              new Page.ScreenshotOptions().setClip(box.x, box.y - 3, box.width, box.height + 4));
      assertTrue(
          longestDarkRow(ImageIO.read(new ByteArrayInputStream(png))) > 0.5 * ratio * box.width,
          mark);
    }
    assertThat(page.locator("#lattice .line-ink").first()).hasCSS("stroke", "rgb(0, 0, 0)");
  }

  private static long longestDarkRow(BufferedImage image) {
    return IntStream.range(0, image.getHeight())
        .mapToLong(
            y ->
                IntStream.range(0, image.getWidth())
                    .filter(x -> (image.getRGB(x, y) & 0xff) < 150)
                    .count())
        .max()
        .orElseThrow();
  }

  @Test
  void theDialogShowsATikzPictureAndSaysWhenAPngFails() {
    open("view=trees");
    page.click("[data-export='subject=tree']");
    page.click("#format-tikz");
    assertThat(page.locator("#export-picture")).isVisible();
    assertTrue(page.inputValue("#export-text").contains("\\begin{tikzpicture}"));
    page.click("#format-png");
    page.evaluate("() => { HTMLCanvasElement.prototype.toBlob = done => done(null); }");
    page.click("#export-save");
    assertThat(page.locator("#export-status")).containsText("could not draw the PNG");
  }

  @Test
  void aPictureFromTheWorkerHasTheFontsToo() {
    open("view=search");
    page.click("[data-export='subject=plot']");
    page.waitForSelector("#export-picture");
    assertTrue(page.inputValue("#export-text").contains("<use "));
    page.click("#format-svg-text");
    page.waitForSelector("#export-picture");
    assertTrue(page.inputValue("#export-text").contains(FontFiles.css()));
  }
}
