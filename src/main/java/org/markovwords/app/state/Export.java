package org.markovwords.app.state;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.topics.Topics;
import org.markovwords.text.notation.Markup;

/** The state of the open export dialog: what was asked for, and the file once it is ready. */
public record Export(Exporter exporter, Link link, Optional<Answer> answer) {
  /**
   * Starts an export.
   *
   * @param shown the page's link
   * @param settings the subject, and the choices made in the dialog
   * @param page the address of the app, which the file quotes
   */
  public static Export of(Link shown, Link settings, String page) {
    Link link = Topics.forExport(shown, settings, page);
    Exporter exporter = Topics.exporter(link);
    return new Export(
        exporter, link.with(InternalKeys.FORMAT, exporter.offer(link).format()), Optional.empty());
  }

  public Format format() {
    return link.get(InternalKeys.FORMAT);
  }

  /** The dialog's buttons for the format and the colours. */
  public Markup form() {
    List<Format> formats = exporter.offers().stream().map(Exporter.Offer::format).toList();
    Markup html = Controls.choice(InternalKeys.FORMAT, formats, Format::title, link);
    return exporter.offer(link).coloured()
        ? html.add(Controls.flag(InternalKeys.BLACK_AND_WHITE, "Black and white", link))
        : html;
  }

  /** The job that makes the file, or empty once it has been answered. */
  Optional<Job> pendingJob() {
    return answer.isPresent() ? Optional.empty() : Optional.of(new Job(exporter, link));
  }

  Export withAnswer(Optional<Answer> next) {
    return new Export(exporter, link, next);
  }
}
