package org.markovwords.figure.typeface.browser;

import org.teavm.jso.JSBody;

/**
 * The browser version of {@link org.markovwords.figure.typeface.FontFiles}, which TeaVM compiles in
 * its place.
 */
public final class FontFiles {
  private FontFiles() {}

  /** The build declares this variable before the compiled code. */
  @JSBody(script = "return glyphOutlines;")
  public static native String outlines();

  /** The worker and the library have no document, and get the text as a variable. */
  @JSBody(
      script =
          "return typeof fontRules === 'string' ? fontRules :"
              + " document.getElementById('fonts').textContent;")
  public static native String css();
}
