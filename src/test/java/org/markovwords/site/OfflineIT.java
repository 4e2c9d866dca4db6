package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.Tools;

class OfflineIT extends InChromium {
  @TempDir Path folder;

  @Test
  void theFileIsSmallAndCarriesItsNotices() throws IOException {
    String source = Files.readString(Tools.SITE.resolve("index.html"));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(source.getBytes(StandardCharsets.UTF_8));
    }
    assertTrue(zipped.size() <= 360_000, zipped.size() + " bytes");
    for (String needed :
        List.of(
            "Markov Words " + System.getProperty("project.version"),
            "MIT License",
            "Alexey Andreev",
            "Apache License",
            "default-src 'none'")) {
      assertTrue(source.contains(needed), needed);
    }
  }

  @Test
  void theDownloadedFileDoesEverythingAloneAndOffline() throws IOException {
    open("t=7/3&view=trees");
    Path copy = folder.resolve("copy.html");
    page.waitForDownload(() -> page.click("#download")).saveAs(copy);
    start(Chromium.desktop().setOffline(true));
    List<String> requests = new ArrayList<>();
    page.onRequest(request -> requests.add(request.url()));
    page.navigate(copy.toUri().toString());
    assertThat(field("markovNumber")).hasText("8227");
    assertEquals(
        Files.readString(copy),
        Files.readString(page.waitForDownload(() -> page.click("#download")).path()));

    page.click("#figure-options");
    page.click("[data-export='subject=lattice']");
    page.click("#format-png");
    Path png = page.waitForDownload(() -> page.click("#export-save")).path();
    assertEquals(
        3 * number("document.getElementById('export-picture').naturalWidth"),
        ImageIO.read(png.toFile()).getWidth());
    assertChunkHolds(Files.readAllBytes(png), "copy.html#t=2/5&k=1,2,0&sigma=123");
    page.keyboard().press("Escape");
    page.click("#view-search");
    assertThat(page.locator(".summary")).containsText("distinct numbers");
    assertEquals(
        List.of(copy.toUri().toString()),
        requests.stream()
            .filter(url -> !url.startsWith("blob:") && !url.startsWith("data:"))
            .toList());
  }

  private static void assertChunkHolds(byte[] png, String link) {
    var bytes = ByteBuffer.wrap(png);
    int length = bytes.getInt(33);
    var checksum = new CRC32();
    checksum.update(png, 37, 4 + length);
    assertEquals(
        "tEXtSource\0" + link, new String(png, 37, 4 + length, StandardCharsets.ISO_8859_1));
    assertEquals((int) checksum.getValue(), bytes.getInt(41 + length));
  }
}
