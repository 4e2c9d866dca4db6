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
import org.markovwords.app.topics.segment.SegmentTopic;

/** Compares what the panels hold with what the input asks of them. */
final class PanelStatuses {
  /**
   * How one panel stands.
   *
   * @param wanted the job whose answer it should hold, unless that is not known yet or there is
   *     none
   * @param due whether it lacks that answer
   */
  record PanelStatus(
      Panel panel,
      Optional<Job> wanted,
      Optional<PanelCache.Drawing> held,
      boolean due,
      Screen.Freshness freshness) {
    boolean isUnfinished() {
      return !due
          && wanted.isPresent()
          && held.orElseThrow().answer().status() == Answer.Status.UNFINISHED;
    }
  }

  private final Link link;
  private final PanelCache board;
  private final List<Key<?>> unreadable;

  /** How {@link Masthead#LIMITS} answered for this link, if it has. */
  private final Optional<Answer.Status> verdict;

  private final List<PanelStatus> standings = new ArrayList<>();

  PanelStatuses(PageState state) {
    link = state.link();
    board = state.board();
    unreadable = state.form().unreadableKeys(link);
    verdict = verdict(link, board);
    Masthead.PANELS.forEach(panel -> standings.add(standing(panel, null)));
    for (Section section : Topics.shownBy(link)) {
      section
          .panels()
          .forEach(panel -> standings.add(standing(panel, board.widths().get(section))));
    }
  }

  static Optional<Answer.Status> verdict(Link link, PanelCache board) {
    return Optional.ofNullable(board.drawings().get(Masthead.LIMITS))
        .filter(drawing -> !drawing.link().differs(link, Keys.QUERY))
        .map(drawing -> drawing.answer().status());
  }

  /** The panels that are shown, in the order of the page. */
  List<PanelStatus> standings() {
    return standings;
  }

  /** Whether it is not yet known if the query is within the limits. */
  boolean awaitsVerdict() {
    return verdict.isEmpty();
  }

  /** Whether some of what was entered cannot be used. */
  boolean hasUnusableInput() {
    return isBeyondLimits() || !unreadable.isEmpty();
  }

  private boolean isBeyondLimits() {
    return verdict.equals(Optional.of(Answer.Status.REFUSED));
  }

  private PanelStatus standing(Panel panel, @Nullable Integer width) {
    boolean misread =
        !panel.equals(Masthead.LIMITS) && !Collections.disjoint(unreadable, panel.keys());
    Optional<Link> wanted = wanted(panel, misread);
    if (panel.keys().contains(InternalKeys.WIDTH)) {
      wanted =
          width == null
              ? Optional.empty()
              : wanted.map(found -> found.with(InternalKeys.WIDTH, width));
    }
    if (board.pace().isHurried() && panel.keys().contains(InternalKeys.HURRIED)) {
      wanted = wanted.map(found -> found.with(InternalKeys.HURRIED, true));
    }
    Integer figureWidth = board.widths().get(SegmentTopic.LATTICE);
    if (figureWidth != null && panel.keys().contains(SegmentTopic.FIGURE_WIDTH)) {
      wanted = wanted.map(found -> found.with(SegmentTopic.FIGURE_WIDTH, figureWidth));
    }
    PanelCache.Drawing held = board.drawings().get(panel);
    Screen.Freshness freshness =
        held == null
            ? Screen.Freshness.HIDDEN
            : misread || held.link().differsInContent(link, panel.keys())
                ? Screen.Freshness.STALE
                : Screen.Freshness.CURRENT;
    boolean due = wanted.isPresent() && (held == null || !serves(held, wanted.get(), panel));
    return new PanelStatus(
        panel,
        wanted.map(found -> new Job(panel, found)),
        Optional.ofNullable(held),
        due,
        freshness);
  }

  /** Beyond the limits, all that is stale is drawn for the last query that was within them. */
  private Optional<Link> wanted(Panel panel, boolean misread) {
    boolean needsVerdict = !panel.equals(Masthead.LIMITS) && panel.keys().containsAll(Keys.QUERY);
    if (isBeyondLimits() && (needsVerdict || misread)) {
      return board.usable().map(usable -> link.overlaidWith(usable.only(Keys.QUERY)));
    }
    return !needsVerdict || verdict.equals(Optional.of(Answer.Status.DONE))
        ? Optional.of(link)
        : Optional.empty();
  }

  /**
   * Work that was cancelled does not start again merely because the window has changed. A full
   * drawing serves where a hurried one would.
   */
  private static boolean serves(PanelCache.Drawing held, Link wanted, Panel panel) {
    return held.answer().status() == Answer.Status.UNFINISHED
        ? !held.link().differsInContent(wanted, panel.keys())
        : !held.link().differs(wanted, panel.keys())
            || (wanted.get(InternalKeys.HURRIED)
                && !held.link().with(InternalKeys.HURRIED, true).differs(wanted, panel.keys()));
  }

  /** The panels to keep: those in full freshness, and the stale ones of a single input. */
  List<Panel> keptPanels() {
    Optional<Link> staleInput = staleInput();
    List<Panel> kept = new ArrayList<>();
    for (PanelStatus standing : standings) {
      Panel panel = standing.panel();
      if (standing.freshness() == Screen.Freshness.CURRENT
          || (mayStayStale(standing)
              && !standing
                  .held()
                  .orElseThrow()
                  .link()
                  .differsInContent(staleInput.orElseThrow(), panel.keys()))) {
        kept.add(panel);
      }
    }
    return kept;
  }

  private boolean mayStayStale(PanelStatus standing) {
    return standing.freshness() == Screen.Freshness.STALE
        && !standing.panel().equals(Masthead.LIMITS)
        && (standing.wanted().isPresent() || !isBeyondLimits());
  }

  /** The input at which the stale panels will come to rest if one is there, or else the newest. */
  private Optional<Link> staleInput() {
    List<Panel> oldestFirst = new ArrayList<>(board.drawings().keySet());
    Optional<Link> input = Optional.empty();
    int newest = -1;
    for (PanelStatus standing : standings) {
      if (mayStayStale(standing) && standing.wanted().isPresent() && !standing.due()) {
        return standing.wanted().map(Job::link);
      } else if (mayStayStale(standing) && oldestFirst.indexOf(standing.panel()) > newest) {
        newest = oldestFirst.indexOf(standing.panel());
        input = standing.held().map(PanelCache.Drawing::link);
      }
    }
    return input;
  }
}
