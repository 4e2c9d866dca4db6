package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.ParsedAddress;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.guide.GuideTopic;

/** The one function from a state and an event to the next state and its effects. */
public final class Update {
  /** A state, and what the browser must do on reaching it. */
  public record Step(PageState state, List<Effect> effects) {}

  private final Scheduler work;
  private final List<Effect> effects = new ArrayList<>();

  private Update(Function<Job, Answer> here) {
    work = new Scheduler(here, effects);
  }

  /** Light jobs are answered at once, by the function that runs a job on this thread. */
  public static Step next(PageState state, Event event, Function<Job, Answer> here) {
    Update update = new Update(here);
    PageState next = update.apply(state, event);
    if (!Topics.shownBy(next.link()).equals(Topics.shownBy(state.link()))
        || event instanceof Event.Arrived) {
      next = next.with(next.board().withWidths(Map.of()));
      update.effects.add(Effect.Request.MEASURE);
    }
    return new Step(update.work.advance(next), update.effects);
  }

  private PageState apply(PageState state, Event event) {
    if (event instanceof Event.Arrived arrived) {
      return arrive(
          state, ParsedAddress.read(arrived.search(), arrived.fragment(), Topics.PUBLIC_KEYS));
    } else if (event instanceof Event.Entered entered) {
      return enter(state, entered);
    } else if (event instanceof Event.Chosen chosen) {
      return choose(state, chosen.change());
    } else if (event instanceof Event.Moved moved) {
      effects.add(new Effect.Wait(Timer.PAUSE));
      return change(
          state.with(state.board().at(Pace.HURRIED)),
          moved.change(),
          link -> state.history().afterMotion(state.link(), link, effects));
    } else if (event instanceof Event.Measured measured) {
      return state.with(state.board().withWidths(measured.widths()));
    } else if (event instanceof Event.Elapsed elapsed) {
      return elapse(state, elapsed.timer());
    } else if (event instanceof Event.ExportChosen export) {
      return state.withExport(
          Optional.of(Export.of(state.link(), export.settings(), export.page())));
    } else if (event instanceof Event.Progressed progress) {
      return work.progressed(state, progress);
    } else if (event instanceof Event.Answered answered) {
      return work.answered(state, answered);
    } else if (event instanceof Event.Crashed crashed) {
      return work.crashed(state, crashed);
    }
    return switch ((Event.Command) event) {
      case CANCEL -> work.cancelled(state);
      case RESUME -> resumed(state);
      case CLOSE_EXPORT -> state.withExport(Optional.empty());
      case PRINT -> state.with(state.board().at(Pace.SETTLED));
    };
  }

  private PageState arrive(PageState state, ParsedAddress arrival) {
    if (arrival.link().differs(state.link(), GuideTopic.AT) && namesStep(arrival.link())) {
      effects.add(Effect.Request.ENTER_STEP);
    }
    return catchingUp(
        resumed(state)
            .with(arrival.link(), String.join(" ", arrival.problems()))
            .with(Form.EMPTY.filled(arrival.link(), input -> true))
            .with(History.UP_TO_DATE)
            .withExport(Optional.empty()),
        Optional.empty());
  }

  private PageState enter(PageState state, Event.Entered event) {
    Form.Edit outcome = state.form().entered(event, state.link());
    PageState entered = state.with(outcome.form());
    if (event.how() == Event.Entering.PICKED) {
      return pick(entered, outcome.change());
    }
    if (event.how() != Event.Entering.CONFIRMED) {
      entered = resumed(entered.with(state.board().at(Pace.KEY_NOT_PAINTED)));
      List.of(Timer.PAINT, Timer.PAUSE, Timer.PROBLEM)
          .forEach(timer -> effects.add(new Effect.Wait(timer)));
    }
    return change(
        entered,
        outcome.change(),
        link -> state.history().afterTyping(state.link(), link, effects));
  }

  private PageState choose(PageState state, Link change) {
    PageState next = pick(state, change);
    return next.with(next.form().filled(next.link(), input -> change.has(input.key())));
  }

  private PageState pick(PageState state, Link change) {
    PageState next =
        change(state, change, link -> state.history().afterChoice(state.link(), link, effects));
    boolean newView = next.link().differs(state.link(), Keys.VIEW);
    if (change.has(GuideTopic.AT) && namesStep(next.link())) {
      effects.add(Effect.Request.ENTER_STEP);
    } else if (newView && !next.link().get(Keys.EMBED)) {
      effects.add(Effect.Request.ENTER_VIEW);
    }
    if (newView || next.link().differs(state.link(), Keys.QUERY)) {
      return catchingUp(next, next.board().usable());
    }
    effects.add(new Effect.Wait(Timer.PAUSE));
    return next.with(next.board().at(Pace.CHOSEN));
  }

  private static boolean namesStep(Link link) {
    return !link.get(Keys.EMBED) && GuideTopic.sectionAt(link).isPresent();
  }

  /**
   * Changes the link, unless it is locked. An embed leaves its address and its host's history
   * alone.
   */
  private static PageState change(PageState state, Link change, Function<Link, History> history) {
    Link link = state.link().after(change);
    if (!state.isEditable() && link.differs(state.link(), Keys.QUERY)) {
      return state;
    } else if (link.get(Keys.EMBED) || !link.differs(state.link(), Topics.PUBLIC_KEYS)) {
      return state.with(link, state.linkProblem());
    }
    return state.with(link, "").with(history.apply(link));
  }

  /** Has the first screen drawn now, and the rest after it is painted. */
  private PageState catchingUp(PageState state, Optional<Link> usable) {
    effects.add(new Effect.Wait(Timer.PAINT));
    return state.with(state.board().at(Pace.CATCHING_UP).withUsable(usable));
  }

  private static PageState resumed(PageState state) {
    return state.with(state.board().without(Answer.Status.UNFINISHED));
  }

  private PageState elapse(PageState state, Timer timer) {
    PanelCache board = state.board();
    return switch (timer) {
      case PAINT ->
          board.pace() == Pace.KEY_NOT_PAINTED
              ? state.with(board.at(Pace.HURRIED))
              : work.catchUp(state);
      case PAUSE ->
          board.pace() == Pace.SETTLED
              ? state
              : work.catchUp(state.with(board.at(Pace.CATCHING_UP)));
      case YIELD -> work.catchUp(state);
      case PROBLEM -> state.with(state.form().withProblemsAnnounced());
      case BURST -> state.with(state.history().afterBurst());
      case ADDRESS -> state.with(state.history().written(effects));
      case NOTICE -> state.with(state.background().afterNotice());
      case PATIENCE -> state.with(state.background().afterPatience(effects));
      case SILENCE -> state.with(state.background().afterSilence(effects));
    };
  }
}
