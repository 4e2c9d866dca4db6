package org.markovwords.app.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Lane;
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
    Map<Lane, WorkerState> workers,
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
          Map.of(),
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
        InternalKeys.WIDTH,
        cache.measured().widths().getOrDefault(section, InternalKeys.DEFAULT_WIDTH));
  }

  PageState with(Link next, String problem) {
    return new PageState(next, problem, fault, form, cache, workers, history, export);
  }

  PageState with(Form next) {
    return new PageState(link, linkProblem, fault, next, cache, workers, history, export);
  }

  PageState with(PanelCache next) {
    return new PageState(link, linkProblem, fault, form, next, workers, history, export);
  }

  WorkerState worker(Lane lane) {
    return workers.getOrDefault(lane, WorkerState.untried(lane));
  }

  PageState with(WorkerState next) {
    Map<Lane, WorkerState> changed = new HashMap<>(workers);
    changed.put(next.lane(), next);
    return new PageState(link, linkProblem, fault, form, cache, changed, history, export);
  }

  PageState withEachWorker(UnaryOperator<WorkerState> change) {
    PageState state = this;
    for (Lane lane : Lane.values()) {
      state = state.with(change.apply(worker(lane)));
    }
    return state;
  }

  PageState with(History next) {
    return new PageState(link, linkProblem, fault, form, cache, workers, next, export);
  }

  PageState withExport(Optional<Export> next) {
    return new PageState(link, linkProblem, fault, form, cache, workers, history, next);
  }

  PageState withFault(String next) {
    return new PageState(link, linkProblem, next, form, cache, workers, history, export);
  }
}
