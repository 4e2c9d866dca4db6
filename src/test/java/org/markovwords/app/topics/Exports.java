package org.markovwords.app.topics;

import org.markovwords.app.export.Export;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.support.Progress;

/** Makes an export from the text of a link. */
final class Exports {
  private Exports() {}

  static String of(String link) {
    return new Export(Link.parse("k=1,2,0&sigma=123&t=2/5&" + link, InnerKeys.withPublic()))
        .text(Calculator.inWorker(Progress.SILENT));
  }
}
