package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.topics.QueryInputs;

/**
 * Chooses which stale results, those computed for an earlier input, stay on screen. All that stay
 * are for the same input, since results of two inputs side by side would contradict each other.
 */
final class StaleResults {
  private StaleResults() {}

  /** The cache with only the output of the current panels, and of the stale ones that may stay. */
  static PanelCache pruned(PanelCache cache, List<PanelStatus> statuses) {
    List<Panel> kept = new ArrayList<>();
    List<PanelStatus> stale = new ArrayList<>();
    for (PanelStatus status : statuses) {
      if (status.freshness() == Screen.Freshness.CURRENT) {
        kept.add(status.panel());
      } else if (status.freshness() == Screen.Freshness.STALE
          && status.work() != PanelStatus.Blocked.BARRED) {
        stale.add(status);
      }
    }
    if (!stale.isEmpty()) {
      Link earlier = earlierInput(cache, stale);
      stale.removeIf(status -> input(status).differsInContent(earlier, status.panel().keys()));
      stale.forEach(status -> kept.add(status.panel()));
    }
    return cache.retaining(kept);
  }

  /**
   * The input whose stale results stay. A settled panel will not be rendered again, so its input
   * takes priority. With no settled panel, it is the input of the stale panel that was rendered
   * last.
   */
  private static Link earlierInput(PanelCache cache, List<PanelStatus> stale) {
    for (PanelStatus status : stale) {
      if (status.work() instanceof PanelStatus.Settled settled) {
        return settled.input();
      }
    }
    List<Panel> oldestFirst = new ArrayList<>(cache.rendered().keySet());
    return input(
        Collections.max(
            stale, Comparator.comparing(status -> oldestFirst.indexOf(status.panel()))));
  }

  private static Link input(PanelStatus status) {
    return status.output().orElseThrow().link();
  }

  /** The sentence that names the query of the stale results, or "" if there are none. */
  static String notice(List<PanelStatus> statuses) {
    List<PanelStatus> stale = new ArrayList<>(statuses);
    stale.removeIf(status -> status.freshness() != Screen.Freshness.STALE);
    Link query = Link.EMPTY;
    for (PanelStatus status : stale) {
      query = query.overlaidWith(input(status).only(status.panel().keys()));
    }
    String named = QueryInputs.describe(query);
    return stale.isEmpty()
        ? ""
        : "The grey results are for the last input that could be used"
            + (named.isEmpty() ? "." : ": " + named + ".");
  }
}
