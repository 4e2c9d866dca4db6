package org.markovwords.figure.typeface.browser;

import org.teavm.jso.JSBody;

/** The twin of {@link org.markovwords.figure.typeface.FontRules}. */
public final class FontRules {
  private FontRules() {}

  /** The worker has no document, and gets the text as its variable {@code fontRules}. */
  @JSBody(script = "return self.fontRules || document.getElementById('fonts').textContent;")
  public static native String css();
}
