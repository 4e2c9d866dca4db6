package org.markovwords.export;

import org.markovwords.link.InnerKeys;
import org.markovwords.link.Link;
import org.markovwords.markov.Progress;
import org.markovwords.view.Results;

/** Makes an export from the text of a link. */
final class Exports {
  private Exports() {}

  static String of(String link) {
    return new Export(Link.parse("k=1,2,0&sigma=123&t=2/5&" + link, InnerKeys.withPublic()))
        .text(Results.inWorker(Progress.SILENT));
  }
}
