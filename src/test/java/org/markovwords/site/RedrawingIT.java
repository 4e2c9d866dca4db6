package org.markovwords.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.markovwords.app.link.View;
import org.markovwords.support.Names;

/** Patching a panel gives what rendering it afresh gives. */
class RedrawingIT extends InChromium {
  /** The panels, in a form that tells namespaces apart and ignores the order of attributes. */
  private static final String PANELS =
      """
      () => {
        const form = node => node.nodeType === Node.TEXT_NODE ? node.data : [node.namespaceURI, node.localName,
          [...node.attributes].map(a => a.name + '=' + a.value).sort(), [...node.childNodes].map(form)];
        return [...document.querySelectorAll('[data-part]:not([hidden])')].map(part => JSON.stringify(form(part)));
      }
      """;

  /** Safari allows 100 changes of address in 30 seconds, and a key repeats 30 times a second. */
  @Test
  void aHeldKeyStepsEachTimeAndDebouncesTheAddress() {
    openWithClock("t=2/5");
    pauseClock();
    page.focus("#lattice");
    for (int i = 0; i < 4; i++) {
      page.keyboard().down(".");
    }
    assertThat(page.locator(".walk")).containsText("Crossing 4 of 23");
    assertEquals("t=2/5&k=0,0,0&sigma=123&step=1", fragment());
    page.clock().resume();
    assertThat(page).hasURL(Chromium.APP + "#t=2/5&k=0,0,0&sigma=123&step=4");
  }

  @Test
  void patchedPanelsEqualThoseOfAFreshPage() {
    Map<String, List<?>> patched = new TreeMap<>();
    open("");
    for (View view : View.values()) {
      follow("t=1/0&view=" + Names.of(view));
      for (String text : List.of("13/5", "1,2,0", "2/5")) {
        page.fill(text.contains("/") ? "#slope" : "#k1", text);
        Chromium.settle(page);
      }
      patched.put(Names.of(view), (List<?>) page.evaluate(PANELS));
    }
    patched.forEach(
        (view, panels) -> {
          open("t=2/5&k=1,2,0&view=" + view);
          assertIterableEquals((List<?>) page.evaluate(PANELS), panels, view);
        });
  }

  @Test
  void aPageThatTheBrowserHasTranslatedStillFollowsTheInput() {
    open("t=3/5&k=1,2,0");
    page.evaluate(
        """
        () => {
          const numbers = document.querySelector('[data-panel=numbers]');
          numbers.prepend(document.createElement('font'));
          for (const entry of document.querySelectorAll('[data-field=monodromy] .matrix > span')) {
            entry.innerHTML = `<font>${entry.innerHTML}</font>`;
          }
        }
        """);
    page.fill("#slope", "2/5");
    assertThat(field("markovNumber")).hasText("8227");
    assertThat(field("monodromy")).hasText("1930 −453 8227 −1931");
  }
}
