package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.markovwords.Tools;

class FirefoxIT {
  @TempDir Path folder;

  @Test
  void theFileWorksAloneAndGivesWhatFitsInFirefoxsIntegers() throws Exception {
    String app =
        Files.copy(Tools.SITE.resolve("index.html"), folder.resolve("alone.html"))
            .toUri()
            .toString();
    try (Firefox firefox = new Firefox(Files.createDirectory(folder.resolve("profile")))) {
      firefox.open(app);
      assertEquals("8227", firefox.text("[data-field=markovNumber]"));
      assertEquals("✓ The routes agree", firefox.text("#checks-summary"));
      firefox.evaluate("document.querySelector('#export-example').click()");
      assertTrue(firefox.text("#export-text").contains("\\begin{tikzpicture}"));

      firefox.open(app + "#view=search&find=81");
      assertTrue(firefox.text(".findings").contains("(7, 81, 2)"));

      // 313,482 digits fit, and their square does not.
      firefox.open(app + "#t=1/750000");
      assertTrue(
          firefox
              .text("[data-field=markovNumber]")
              .startsWith(HeavyWorkIT.markovNumberOfOneOver(750_000).substring(0, 12)));
      assertTrue(firefox.text("[data-field=cohnMatrix]").contains("digits"));
      assertTrue(firefox.text("[data-panel=spectrum]").contains("this browser’s end near 315,000"));

      firefox.open(app + "#t=1/1000000&k=1,2,0");
      assertTrue(firefox.text("[data-panel=numbers]").contains("this browser’s end near 315,000"));
      assertTrue(firefox.text("[data-field=word]").contains("1,999,999 letters"));
      assertTrue(firefox.text("[data-field=sequence]").contains("terms"));
      assertTrue(firefox.text("#lattice svg").contains("(1000000, 1)"));
    }
  }
}
