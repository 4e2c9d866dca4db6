package org.markovwords.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class FirefoxIT extends InEngine {
  FirefoxIT() {
    super(DrivenBrowser.Engine.FIREFOX);
  }

  /** Only Firefox can select several ranges, as a reader does by dragging with Ctrl held. */
  @Test
  void everyRangeOfASelectionIsCopiedAndNothingBetween() throws Exception {
    browser.open(app);
    browser.await(
        """
        ['markovNumber', 'cohnMatrix'].map(key => {
          const range = new Range();
          range.selectNodeContents(document.querySelector(`[data-field=${key}]`));
          getSelection().addRange(range);
        }).length\
        """);
    browser.pressWithControl("c");
    assertEquals("8227\n[[47431, 11127], [8227, 1930]]", browser.pasted());
  }
}
