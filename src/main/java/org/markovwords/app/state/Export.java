package org.markovwords.app.state;

import java.util.Optional;
import org.markovwords.app.link.Embed;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.topics.Topics;

/** The open export dialog: what it was asked for, and the file once that is made. */
public record Export(Exporter exporter, Link link, Optional<Answer> answer) {
  /** The export of the page's link with these settings. */
  public static Export of(Link shown, Link settings, String page) {
    Link link =
        shown
            .overlaidWith(settings)
            .with(InternalKeys.ADDRESS, Embed.address(page, Topics.onFullPage(shown)));
    Exporter exporter = Topics.exporter(link);
    return new Export(
        exporter, link.with(InternalKeys.FORMAT, exporter.offer(link).format()), Optional.empty());
  }

  public Format format() {
    return link.get(InternalKeys.FORMAT);
  }

  /** Its job, until that is answered. */
  Optional<Job> lacking() {
    return answer.isPresent() ? Optional.empty() : Optional.of(new Job(exporter, link));
  }

  Export answered(Optional<Answer> given) {
    return new Export(exporter, link, given);
  }
}
