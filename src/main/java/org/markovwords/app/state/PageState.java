package org.markovwords.app.state;

import java.util.Optional;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Section;

/**
 * All that the page knows. {@link Update} advances it, and {@link Screen} reads it.
 *
 * @param link the values that were last read from the address, the inputs and the buttons
 * @param linkProblem what could not be read in the address
 */
public record PageState(
    Link link,
    String linkProblem,
    Form form,
    PanelCache board,
    WorkerState background,
    History history,
    Optional<Export> export) {
  /** Before the address has been read. */
  public static final PageState BLANK =
      new PageState(
          Link.EMPTY,
          "",
          Form.EMPTY,
          PanelCache.EMPTY,
          WorkerState.NEW,
          History.UP_TO_DATE,
          Optional.empty());

  /** Whether the reader may change t, k and σ. */
  public boolean isEditable() {
    return !link.get(Keys.EMBED) || link.get(Keys.EDIT);
  }

  /** The link with the width at which a section is drawn. */
  public Link linkAsDrawn(Section section) {
    return link.with(
        InternalKeys.WIDTH, board.widths().getOrDefault(section, InternalKeys.DEFAULT_WIDTH));
  }

  PageState with(Link next, String problem) {
    return new PageState(next, problem, form, board, background, history, export);
  }

  PageState with(Form next) {
    return new PageState(link, linkProblem, next, board, background, history, export);
  }

  PageState with(PanelCache next) {
    return new PageState(link, linkProblem, form, next, background, history, export);
  }

  PageState with(WorkerState next) {
    return new PageState(link, linkProblem, form, board, next, history, export);
  }

  PageState with(History next) {
    return new PageState(link, linkProblem, form, board, background, next, export);
  }

  PageState withExport(Optional<Export> next) {
    return new PageState(link, linkProblem, form, board, background, history, next);
  }
}
