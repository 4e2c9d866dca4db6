package org.markovwords.app.state;

import java.util.Optional;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Section;

/**
 * The whole state of the page. {@link Update} advances it, and {@link Screen} reads it.
 *
 * @param link the last valid value of every key, from the address, the fields and the buttons
 * @param linkProblem the message about keys of the address that could not be read, or ""
 * @param fault the message about an unexpected exception, or ""
 */
public record PageState(
    Link link,
    String linkProblem,
    String fault,
    Form form,
    PanelCache cache,
    WorkerState worker,
    History history,
    Optional<Export> export) {
  /** The state before the address has been read. */
  public static final PageState BLANK =
      new PageState(
          Link.EMPTY,
          "",
          "",
          Form.EMPTY,
          PanelCache.EMPTY,
          WorkerState.NEW,
          History.EMPTY,
          Optional.empty());

  /** The number of the current history entry. */
  public int entry() {
    return history.current();
  }

  /** Whether the reader may change t, k and σ. */
  public boolean isEditable() {
    return !link.get(Keys.EMBED) || link.get(Keys.EDIT);
  }

  /** Whether the page may go to a link. A locked embed keeps its t, k and σ. */
  public boolean allows(Link next) {
    return isEditable() || !next.differs(link, Keys.QUERY);
  }

  /** The page's link, together with the width at which a section's figure is rendered. */
  public Link linkAsDrawn(Section section) {
    return link.with(
        InternalKeys.WIDTH, cache.widths().getOrDefault(section, InternalKeys.DEFAULT_WIDTH));
  }

  PageState with(Link next, String problem) {
    return new PageState(next, problem, fault, form, cache, worker, history, export);
  }

  PageState with(Form next) {
    return new PageState(link, linkProblem, fault, next, cache, worker, history, export);
  }

  PageState with(PanelCache next) {
    return new PageState(link, linkProblem, fault, form, next, worker, history, export);
  }

  PageState with(WorkerState next) {
    return new PageState(link, linkProblem, fault, form, cache, next, history, export);
  }

  PageState with(History next) {
    return new PageState(link, linkProblem, fault, form, cache, worker, next, export);
  }

  PageState withExport(Optional<Export> next) {
    return new PageState(link, linkProblem, fault, form, cache, worker, history, next);
  }

  PageState withFault(String next) {
    return new PageState(link, linkProblem, next, form, cache, worker, history, export);
  }
}
