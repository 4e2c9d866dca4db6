package org.markovwords.app.dom;

import org.teavm.jso.JSBody;

/** The one script of index.html. It runs the page, and runs again inside the page's worker. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    if (hasDocument()) {
      new Page().start();
    } else {
      new WorkerLoop().start();
    }
  }

  @JSBody(script = "return typeof document !== 'undefined';")
  private static native boolean hasDocument();
}
