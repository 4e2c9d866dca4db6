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

/**
 * Works out the {@link PanelStatus} of every visible panel in one state.
 *
 * <p>One panel is special. {@link Masthead#LIMITS} refuses a query (t, k and σ) that is too large,
 * and panels that read the whole query wait for its answer. After a refusal they show the last
 * query that was within the limits.
 */
final class PanelStatuses {
  private final Link link;
  private final PanelCache cache;

  /** The keys whose fields hold invalid text, so that the link still has their previous values. */
  private final List<Key<?>> invalid;

  private final Optional<Answer.Status> limits;
  private final List<PanelStatus> all = new ArrayList<>();

  PanelStatuses(PageState state) {
    link = state.link();
    cache = state.cache();
    invalid = state.form().invalidKeys(link);
    limits = limits(state);
    Masthead.PANELS.forEach(panel -> all.add(status(panel, null)));
    for (Section section : Topics.shownBy(link)) {
      section.panels().forEach(panel -> all.add(status(panel, cache.widths().get(section))));
    }
  }

  /** How the test of the limits ended for the current query, or empty if it has not been run. */
  static Optional<Answer.Status> limits(PageState state) {
    return Optional.ofNullable(state.cache().rendered().get(Masthead.LIMITS))
        .filter(cached -> !cached.link().differs(state.link(), Keys.QUERY))
        .map(cached -> cached.answer().status());
  }

  /** In the order of the page. */
  List<PanelStatus> all() {
    return all;
  }

  boolean awaitsLimits() {
    return limits.isEmpty();
  }

  boolean hasUnusableInput() {
    return isBeyondLimits() || !invalid.isEmpty();
  }

  private boolean isBeyondLimits() {
    return limits.equals(Optional.of(Answer.Status.REFUSED));
  }

  private PanelStatus status(Panel panel, @Nullable Integer width) {
    boolean readsInvalid =
        !panel.equals(Masthead.LIMITS) && !Collections.disjoint(invalid, panel.keys());
    Optional<Link> wanted = wantedLink(panel, readsInvalid);
    if (panel.keys().contains(InternalKeys.WIDTH)) {
      wanted =
          width == null
              ? Optional.empty()
              : wanted.map(found -> found.with(InternalKeys.WIDTH, width));
    }
    Optional<Job> job = wanted.map(found -> new Job(panel, found));
    PanelCache.Rendered cached = cache.rendered().get(panel);
    if (cached == null) {
      return new PanelStatus(
          panel, job, Optional.empty(), job.isPresent(), Screen.Freshness.HIDDEN);
    }
    boolean stale = readsInvalid || cached.link().differsInContent(link, panel.keys());
    boolean dirty = wanted.isPresent() && !isReusable(cached, wanted.get(), panel);
    return new PanelStatus(
        panel,
        job,
        Optional.of(cached),
        dirty,
        stale ? Screen.Freshness.STALE : Screen.Freshness.CURRENT);
  }

  private Optional<Link> wantedLink(Panel panel, boolean readsInvalid) {
    boolean readsQuery = !panel.equals(Masthead.LIMITS) && panel.keys().containsAll(Keys.QUERY);
    if (isBeyondLimits() && (readsQuery || readsInvalid)) {
      return cache.lastWithinLimits().map(last -> link.overlaidWith(last.only(Keys.QUERY)));
    }
    return !readsQuery || limits.equals(Optional.of(Answer.Status.DONE))
        ? Optional.of(link)
        : Optional.empty();
  }

  /** Cancelled or failed work is not started again just because the window was resized. */
  private static boolean isReusable(PanelCache.Rendered cached, Link wanted, Panel panel) {
    return cached.answer().status().isRetryable()
        ? !cached.link().differsInContent(wanted, panel.keys())
        : !cached.link().differs(wanted, panel.keys());
  }

  /**
   * The panels whose cached output may stay on screen: the current ones, and the stale ones of one
   * earlier input. Stale results of two inputs side by side would contradict each other.
   */
  List<Panel> panelsToKeep() {
    Optional<Link> earlier = earlierInput();
    List<Panel> kept = new ArrayList<>();
    for (PanelStatus status : all) {
      if (status.freshness() == Screen.Freshness.CURRENT
          || (mayStayStale(status) && isFor(earlier.orElseThrow(), status))) {
        kept.add(status.panel());
      }
    }
    return kept;
  }

  private static boolean isFor(Link input, PanelStatus status) {
    return !status.cached().orElseThrow().link().differsInContent(input, status.panel().keys());
  }

  private boolean mayStayStale(PanelStatus status) {
    return status.freshness() == Screen.Freshness.STALE
        && !status.panel().equals(Masthead.LIMITS)
        && (status.wanted().isPresent() || !isBeyondLimits());
  }

  /**
   * Chooses the input whose stale results stay. This is the input of the first stale panel that
   * will not be rendered again, or else that of the most recently rendered stale panel.
   */
  private Optional<Link> earlierInput() {
    List<Panel> oldestFirst = new ArrayList<>(cache.rendered().keySet());
    Optional<Link> input = Optional.empty();
    int newest = -1;
    for (PanelStatus status : all) {
      if (mayStayStale(status) && status.wanted().isPresent() && !status.dirty()) {
        return status.wanted().map(Job::link);
      } else if (mayStayStale(status) && oldestFirst.indexOf(status.panel()) > newest) {
        newest = oldestFirst.indexOf(status.panel());
        input = status.cached().map(PanelCache.Rendered::link);
      }
    }
    return input;
  }
}
