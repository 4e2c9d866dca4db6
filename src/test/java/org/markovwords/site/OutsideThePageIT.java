package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.markovwords.Tools;

/** The mathematics when it is copied, spoken, darkened, or served with a strict policy. */
class OutsideThePageIT extends InChromium {
  /** Copies from some characters into the first element to the end of the second. */
  private String copy(String from, int skipped, String to) {
    page.evaluate(
        """
        ([from, skipped, to]) => {
          const first = document.createTreeWalker(document.querySelector(from), NodeFilter.SHOW_TEXT).nextNode();
          const last = document.querySelector(to);
          getSelection().setBaseAndExtent(first, skipped, last, last.childNodes.length);
          addEventListener('copy', event => window.copied = event.clipboardData.getData('text/plain'));
        }
        """,
        List.of(from, skipped, to));
    page.keyboard().press("Control+c");
    return (String) page.evaluate("window.copied");
  }

  private String copy(String selector) {
    return copy(selector, 0, selector);
  }

  @Test
  void aSelectionPastesAsPlainMathematics() {
    open("");
    assertEquals("[[47431, 11127], [8227, 1930]]", copy("[data-field=cohnMatrix]"));
    assertEquals("431", copy("[data-field=cohnMatrix]", 2, "[data-field=cohnMatrix] [role=cell]"));
    assertEquals("x_1^2 + x_2^2 + x_3^2 + x_2 x_3 + 2x_3 x_1 = 6x_1 x_2 x_3", copy(".solved"));
    assertEquals("yzYZYxyzyZY", copy("[data-field=word]"));
    String all = copy("#page");
    assertTrue(
        all.contains("m_t = 8227\n")
            && !all.contains("Farey triple\n")
            && !all.contains("licence is"),
        all);
    assertEquals("47431 11127 8227 1930 ", field("cohnMatrix").textContent());
  }

  /**
   * What Chromium gives to a screen reader for a panel: its texts, and the roles of rows and cells.
   */
  private String spoken(String panel) {
    CDPSession session = page.context().newCDPSession(page);
    JsonObject query = new JsonObject();
    query.addProperty("expression", "document.querySelector('[data-panel=" + panel + "]')");
    JsonObject subtree = new JsonObject();
    subtree.add(
        "objectId",
        session.send("Runtime.evaluate", query).getAsJsonObject("result").get("objectId"));
    StringBuilder text = new StringBuilder();
    for (JsonElement each :
        session.send("Accessibility.queryAXTree", subtree).getAsJsonArray("nodes")) {
      JsonObject node = each.getAsJsonObject();
      String role = node.getAsJsonObject("role").get("value").getAsString();
      if (!node.get("ignored").getAsBoolean() && role.equals("StaticText")) {
        text.append(node.getAsJsonObject("name").get("value").getAsString());
      } else if (role.equals("row") || role.equals("cell")) {
        text.append(" <" + role + "> ");
      }
    }
    return text.toString().replaceAll("\\s+", " ");
  }

  @Test
  void aScreenReaderGetsRowsFractionsRootsAndPowers() {
    open("");
    String completed = spoken("completed");
    assertTrue(
        completed.contains("<row> <cell> 47431 <cell> 11127 <row> <cell> 8227 <cell> 1930"),
        completed);
    assertTrue(completed.contains("bar M sub t"), completed);
    assertTrue(
        spoken("fence").contains("fraction, 8227 over 1930, end of fraction"), spoken("fence"));
    String spectrum = spoken("spectrum");
    assertTrue(
        spectrum.contains(
            "fraction, 45501 + square root of 2436508317, end of root, over 16454, end of"
                + " fraction"),
        spectrum);
    assertTrue(spectrum.contains("8227x to the power 2"), spectrum);
    assertEquals(0, page.locator("[aria-live]:not([aria-atomic=true])").count());
  }

  @Test
  void theTabStopFollowsTheFocus() {
    open("");
    for (String group :
        List.of("[data-panel=word] [data-roving]", "[data-panel=fence] [data-roving]")) {
      Locator items = page.locator(group).first().locator("[tabindex]");
      items.first().focus();
      IntStream.range(0, 5).forEach(i -> page.keyboard().press("ArrowRight"));
      page.keyboard().press("Shift+Tab");
      assertThat(page.locator(group).first().locator(":focus")).hasCount(0);
      page.keyboard().press("Tab");
      assertThat(items.nth(5)).isFocused();
    }
    page.fill("#slope", "1/2");
    assertThat(page.locator("[data-panel=word] [tabindex='0']")).hasCount(1);

    follow("view=trees&t=1/2");
    page.focus("#vertex-1-2");
    for (String vertex : List.of("1-3", "1-4", "1-5")) {
      page.keyboard().press("ArrowLeft");
      assertThat(page.locator("#vertex-" + vertex)).isFocused();
      assertThat(page.locator("[data-panel=tree] [tabindex='0']")).hasCount(1);
    }
  }

  @Test
  void undoTakesBackAPastedTripleAndAButton() {
    open("");
    page.locator("#k1").selectText();
    page.keyboard().insertText("(3, 4, 5)");
    assertThat(page.locator("#k3")).hasValue("5");
    page.keyboard().press("Control+z");
    assertEquals("1 2 0", page.evaluate("[k1, k2, k3].map(field => field.value).join(' ')"));
    assertThat(field("markovNumber")).hasText("8227");
    page.keyboard().press("Control+Shift+z");
    assertThat(page.locator("#k2")).hasValue("4");

    page.getByText("A long slope").click();
    page.locator("#slope").press("Control+z");
    assertEquals("2/5 3", page.evaluate("slope.value + ' ' + k1.value"));
  }

  @Test
  void darkReaderLeavesTheFiguresAlone() throws IOException {
    open("theme=light");
    String colours =
        "[document.body, document.querySelector('#lattice text')].map(e =>"
            + " getComputedStyle(e).color + getComputedStyle(e).fill).join()";
    Object before = page.evaluate(colours);
    page.evaluate(
        Files.readString(Tools.nodeModule("darkreader").resolve("darkreader.js"))
            + ";DarkReader.enable({})");
    Chromium.settle(page);
    assertEquals(before, page.evaluate(colours));
    assertEquals(
        "light only", page.evaluate("getComputedStyle(document.documentElement).colorScheme"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "default-src 'self' | false",
        "default-src 'self'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:;"
            + " img-src data:; worker-src blob:; frame-src blob: | true"
      })
  void underAServersPolicyThePageWorksOrSaysWhyNot(String policy, boolean works) {
    start(Chromium.desktop());
    page.route(
        "http://localhost/app.html",
        route ->
            route.fulfill(
                new Route.FulfillOptions()
                    .setPath(Tools.SITE.resolve("index.html"))
                    .setHeaders(
                        Map.of("Content-Security-Policy", policy, "Content-Type", "text/html"))));
    page.navigate("http://localhost/app.html#view=search");
    if (works) {
      assertThat(page.locator(".summary")).containsText("distinct numbers");
    } else {
      takeErrors();
    }
    assertEquals(!works, page.isVisible("#not-started"));
    assertFalse(page.innerText("body").contains("from the last input"));
  }

  @Test
  void aLowWindowIsNotFilledByPinnedFields() {
    start(Chromium.desktop().setViewportSize(320, 225));
    open("view=guide&at=signs");
    assertTrue(page.locator(".inputs").boundingBox().y < -225);
  }
}
