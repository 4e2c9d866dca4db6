package org.markovwords.support.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSString;

/** The twin of {@link org.markovwords.support.TextBuffer}, on JavaScript's own strings. */
public final class TextBuffer {
  private JSString text = JSString.valueOf("");

  public TextBuffer add(String more) {
    text = plus(text, JSString.valueOf(more));
    return this;
  }

  public TextBuffer add(int number) {
    text = plus(text, JSNumber.valueOf(number));
    return this;
  }

  public TextBuffer add(double number) {
    text = plus(text, JSNumber.valueOf(number));
    return this;
  }

  @Override
  public String toString() {
    return text.stringValue();
  }

  @JSBody(
      params = {"text", "more"},
      script = "return text + more;")
  private static native JSString plus(JSString text, JSObject more);
}
