package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.html.Messages;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.ParsedAddress;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Task;
import org.markovwords.app.topics.QueryCheck;
import org.markovwords.app.topics.Topics;
import org.markovwords.support.Lists;

/** The one function from a state and an event to the next state and its effects. */
public final class Update {
  /** A state, and what the browser must do on reaching it. */
  public record Step(PageState state, List<Effect> effects) {}

  private final List<Effect> effects = new ArrayList<>();
  private final Scheduler scheduler;

  private Update(Function<Job, Answer> onPageThread) {
    scheduler = new Scheduler(onPageThread, effects);
  }

  /**
   * Handles an event. If that throws, the old state is kept and the fault is recorded in it.
   *
   * @param onPageThread runs a light job, and returns its answer
   */
  public static Step next(PageState state, Event event, Function<Job, Answer> onPageThread) {
    if (event instanceof Event.Failed failed) {
      return afterFault(state, failed.message());
    }
    try {
      return new Update(onPageThread).handle(state, event);
    } catch (RuntimeException fault) {
      if (state.equals(PageState.BLANK) && !event.equals(Event.Arrived.BARE)) {
        // There is no earlier state to keep, so the page opens as it would with no link.
        Step opened = next(state, Event.Arrived.BARE, onPageThread);
        return new Step(
            opened.state().withFault(Messages.fault(fault.getMessage())), opened.effects());
      }
      return afterFault(state, fault.getMessage());
    }
  }

  /**
   * Records a fault, and terminates the workers, whose answers may have been lost with the failed
   * event.
   */
  private static Step afterFault(PageState state, @Nullable String cause) {
    List<Effect> effects = new ArrayList<>();
    return new Step(
        state.withFault(Messages.fault(cause)).withEachWorker(worker -> worker.reset(effects)),
        effects);
  }

  private Step handle(PageState state, Event event) {
    PageState next = withoutInvalidField(apply(state, event));
    if (!Topics.shownBy(next.link()).equals(Topics.shownBy(state.link()))
        || event instanceof Event.Arrived) {
      next = next.with(next.cache().with(Event.Measured.NOTHING));
      effects.add(Effect.Request.MEASURE);
    }
    boolean heldBack = hasUncheckedK(state) || hasUncheckedK(next);
    next = scheduler.schedule(next);
    return new Step(heldBack ? recorded(next, false) : next, effects);
  }

  private PageState apply(PageState state, Event event) {
    if (event instanceof Event.Arrived arrived) {
      return arrive(state, arrived);
    } else if (event instanceof Event.Entered entered) {
      return enter(state, entered);
    } else if (event instanceof Event.Chosen chosen) {
      return refilled(state, choose(state, chosen.change()), chosen.change());
    } else if (event instanceof Event.Moved moved) {
      return refilled(state, move(state, moved.change()), moved.change());
    } else if (event instanceof Event.Measured measured) {
      return state.with(state.cache().with(measured));
    } else if (event instanceof Event.Elapsed elapsed) {
      return elapse(state, elapsed.timer());
    } else if (event instanceof Event.ExportChosen export) {
      return state.withExport(
          Optional.of(Export.of(state.link(), export.settings(), export.page())));
    } else if (event instanceof Event.Progressed progress) {
      return scheduler.progressed(state, progress);
    } else if (event instanceof Event.Answered answered) {
      return scheduler.answered(state, answered);
    } else if (event instanceof Event.Crashed crashed) {
      return scheduler.crashed(state, crashed);
    }
    return switch ((Event.Command) event) {
      case CANCEL -> scheduler.cancelled(state);
      case RESUME -> resumed(state, task -> true);
      case CLOSE_EXPORT -> state.withExport(Optional.empty());
      case PAINTED, PRINT -> deferring(state, false);
    };
  }

  private PageState arrive(PageState state, Event.Arrived event) {
    ParsedAddress address = Topics.readAddress(event.search(), event.fragment());
    History history = state.history().arrivedAt(address.link(), event.entry());
    Link link = history.link();
    // An entry that the reader has been to opens at the place where they left it.
    if (event.entry().isEmpty() && link.differs(state.link(), Keys.AT)) {
      scrollTarget(link).ifPresent(effects::add);
    }
    // Opening is a third slower if the panels below the first screen are rendered before it is
    // painted.
    effects.add(Effect.Request.AWAIT_PAINT);
    return resumed(
            state.with(
                state.cache().withDeferring(true).with(state.cache().gate().arrivingAt(link))),
            task -> false)
        .with(link, Lists.join(" ", address.problems(), ParsedAddress.Problem::notice))
        .with(Form.EMPTY.filled(link, input -> true))
        .with(history)
        .withExport(Optional.empty());
  }

  private PageState enter(PageState state, Event.Entered event) {
    Form.Edit edit = state.form().entered(event, state.link());
    PageState entered = state.with(edit.form());
    if (event.how() == Event.Entering.PICKED) {
      return choose(entered, edit.change());
    } else if (event.how() != Event.Entering.CONFIRMED) {
      boolean valid = edit.form().of(event.input()).problem().isEmpty();
      entered =
          resumed(
              deferring(entered, true), task -> valid && task.keys().contains(event.input().key()));
    }
    effects.add(new Effect.StartTimer(Timer.DEBOUNCE));
    effects.add(new Effect.StartTimer(Timer.IDLE));
    return recorded(changed(recorded(entered, false), edit.change()), true);
  }

  private PageState choose(PageState state, Link change) {
    PageState next =
        recorded(
            changed(afterBurst(recorded(state, false)), withEarlierValues(state, change)), false);
    Optional<Effect> target = scrollTarget(next.link()).filter(unused -> change.has(Keys.AT));
    if (target.isPresent()) {
      effects.add(target.get());
    } else if (next.link().differs(state.link(), Keys.VIEW) && !next.link().get(Keys.EMBED)) {
      effects.add(Effect.Request.ENTER_VIEW);
    }
    return deferring(next, false).withFault("");
  }

  /**
   * A change that resets a field gives it back the value that it last had under the new setting. So
   * each kind of table keeps a bound of its own.
   */
  private static Link withEarlierValues(PageState state, Link change) {
    Link next = state.link().after(change);
    Link earlier = Link.EMPTY;
    for (Input input : Topics.INPUTS) {
      List<Key<?>> setting = input.key().resettingKeys();
      if (next.differs(state.link(), setting)) {
        earlier =
            earlier.overlaidWith(
                state
                    .history()
                    .latest(link -> !link.differs(next, setting))
                    .orElse(Link.EMPTY)
                    .only(List.of(input.key())));
      }
    }
    return earlier.overlaidWith(change);
  }

  private PageState move(PageState state, Link change) {
    effects.add(new Effect.StartTimer(Timer.DEBOUNCE));
    return changed(afterBurst(state), change);
  }

  /** Rewrites the fields whose keys a button has set or reset. */
  private static PageState refilled(PageState before, PageState after, Link change) {
    return after.with(
        after
            .form()
            .filled(
                after.link(),
                input ->
                    change.has(input.key()) || after.link().differs(before.link(), input.key())));
  }

  /** An embed never scrolls, since that would scroll its host too. */
  private static Optional<Effect> scrollTarget(Link link) {
    return link.get(Keys.EMBED)
        ? Optional.empty()
        : Topics.sectionAt(link).map(Effect.ScrollTo::new);
  }

  /** Applies a change to the link, unless it would alter the query of a locked embed. */
  private static PageState changed(PageState state, Link change) {
    Link link = state.link().after(change);
    if (!state.allows(link)) {
      return state;
    }
    boolean readdressed = !link.get(Keys.EMBED) && link.differs(state.link(), Topics.PUBLIC_KEYS);
    return state.with(link, readdressed ? "" : state.linkProblem());
  }

  /**
   * Writes the link into the history. That is done at once after a key or a click, since the reader
   * may reload or copy the address straight after it.
   */
  private PageState recorded(PageState state, boolean typed) {
    return hasUncheckedK(state)
        ? state
        : state.with(state.history().following(state.link(), typed, effects));
  }

  /**
   * Whether a new, long k may still turn out to be invalid. Until then it stays out of the history.
   */
  private static boolean hasUncheckedK(PageState state) {
    Link link = state.link();
    return link.get(Keys.K).isLong()
        && link.differs(state.history().link(), Keys.K)
        && state.cache().gate().verdict(link).isEmpty();
  }

  /**
   * If the worker has found a long k invalid, treats its field like any other with invalid text:
   * the field gets the message, and the link gets back the last value that could be used.
   */
  private PageState withoutInvalidField(PageState state) {
    QueryGate gate = state.cache().gate();
    Optional<Answer> verdict = gate.verdict(state.link());
    Optional<Input> invalid = verdict.flatMap(QueryCheck::invalidField);
    if (invalid.isEmpty()) {
      return state;
    }
    Input input = invalid.get();
    Form.Edit edit = state.form().refused(input, verdict.get().text());
    Link link = state.link().overlaidWith(edit.change());
    link =
        link.overlaidWith(
            input.read(input.write(gate.lastAccepted().orElse(Link.EMPTY)), link).change());
    boolean inAddress = !state.link().differs(state.history().link(), Keys.K);
    return state
        .with(link, state.linkProblem())
        .with(edit.form())
        .with(state.cache().with(gate.evicting((task, status) -> true)))
        .with(inAddress ? state.history().replacedBy(link, effects) : state.history());
  }

  private static PageState afterBurst(PageState state) {
    return state.with(state.history().afterBurst());
  }

  private static PageState deferring(PageState state, boolean deferring) {
    return state.with(state.cache().withDeferring(deferring));
  }

  /** Clears any fault, and has failed work run again, and the cancelled work that is asked for. */
  private static PageState resumed(PageState state, Predicate<Task> askedFor) {
    return state
        .withFault("")
        .with(
            state
                .cache()
                .evicting(
                    (task, status) ->
                        status == Answer.Status.FAILED
                            || (status == Answer.Status.CANCELLED && askedFor.test(task))));
  }

  private PageState elapse(PageState state, Timer timer) {
    return switch (timer) {
      case DEBOUNCE -> recorded(deferring(state, false), false);
      case IDLE -> afterBurst(state.with(state.form().withProblemsShown()));
      case WATCHDOG -> state.withEachWorker(worker -> worker.afterTick(effects));
    };
  }
}
