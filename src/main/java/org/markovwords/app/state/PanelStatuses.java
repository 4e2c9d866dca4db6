package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Section;
import org.markovwords.app.topics.Masthead;
import org.markovwords.app.topics.Topics;

/** Works out the {@link PanelStatus} of every visible panel in one state. */
final class PanelStatuses {
  private final Link link;
  private final PanelCache cache;

  /** The keys whose fields hold invalid text, so that the link still has their previous values. */
  private final List<Key<?>> invalid;

  private final Optional<Answer> verdict;
  private final boolean refused;

  private PanelStatuses(PageState state) {
    link = state.link();
    cache = state.cache();
    invalid = state.form().invalidKeys(link);
    verdict = cache.gate().verdict(link);
    refused = cache.gate().refuses(link);
  }

  /** In the order of the page. */
  static List<PanelStatus> of(PageState state) {
    PanelStatuses statuses = new PanelStatuses(state);
    List<PanelStatus> all = new ArrayList<>();
    Masthead.PANELS.forEach(panel -> all.add(statuses.status(panel, null)));
    for (Section section : Topics.shownBy(state.link())) {
      Integer width = state.cache().measured().widths().get(section);
      section.panels().forEach(panel -> all.add(statuses.status(panel, width)));
    }
    return all;
  }

  private PanelStatus status(Panel panel, @Nullable Integer width) {
    Optional<Rendered> output = Optional.ofNullable(cache.rendered().get(panel));
    Screen.Freshness freshness =
        output.map(found -> freshness(panel, found)).orElse(Screen.Freshness.HIDDEN);
    return new PanelStatus(panel, output, freshness, work(panel, width));
  }

  private Screen.Freshness freshness(Panel panel, Rendered output) {
    return readsInvalidField(panel) || output.link().differsInContent(link, panel.keys())
        ? Screen.Freshness.STALE
        : Screen.Freshness.CURRENT;
  }

  private boolean readsInvalidField(Panel panel) {
    return !Collections.disjoint(invalid, panel.keys());
  }

  private PanelStatus.Work work(Panel panel, @Nullable Integer width) {
    boolean readsQuery = panel.keys().containsAll(Keys.QUERY);
    if (refused && (readsQuery || readsInvalidField(panel))) {
      // All stale panels are to show one input, so all fall back on the same query.
      return cache
          .gate()
          .lastAccepted()
          .map(query -> toShow(panel, link.overlaidWith(query), width))
          .orElse(PanelStatus.Blocked.BARRED);
    } else if (readsQuery && verdict.isEmpty()) {
      return PanelStatus.Blocked.WAITING;
    } else if (readsQuery && !verdict.get().isDone()) {
      return PanelStatus.Blocked.BARRED; // The check was cancelled, or has failed.
    }
    return toShow(panel, link, width);
  }

  /** What is left to do for a panel to show an input at its section's width. */
  private PanelStatus.Work toShow(Panel panel, Link input, @Nullable Integer width) {
    Link request = input;
    if (panel.keys().contains(InternalKeys.WIDTH)) {
      if (width == null) {
        return PanelStatus.Blocked.WAITING;
      }
      request =
          input
              .with(InternalKeys.WIDTH, width)
              .with(InternalKeys.PRINTED, cache.measured().printed());
    }
    Rendered output = cache.rendered().get(panel);
    return output != null && isReusable(output, request, panel)
        ? new PanelStatus.Settled(input)
        : new PanelStatus.Due(new Job(panel, request));
  }

  /** Cancelled or failed work is not started again just because the window was resized. */
  private static boolean isReusable(Rendered output, Link request, Panel panel) {
    return output.answer().status().isRetryable()
        ? !output.link().differsInContent(request, panel.keys())
        : !output.link().differs(request, panel.keys());
  }
}
