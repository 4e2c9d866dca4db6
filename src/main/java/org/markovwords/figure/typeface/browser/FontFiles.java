package org.markovwords.figure.typeface.browser;

import org.teavm.jso.JSBody;

/** The twin of {@link org.markovwords.figure.typeface.FontFiles}. */
public final class FontFiles {
  private FontFiles() {}

  /** The worker has no document, and gets the text as its variable {@code fontRules}. */
  @JSBody(script = "return self.fontRules || document.getElementById('fonts').textContent;")
  public static native String css();
}
