package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.topics.Shown;
import org.markovwords.app.topics.Topics;
import org.markovwords.support.Progress;

/** A browser whose timers and worker do nothing until a test lets them. */
final class SimulatedBrowser {
  final Set<Timer> timers = new TreeSet<>();
  final List<String> history = new ArrayList<>();

  /** Every job that a worker was given, the stopped ones too. */
  final List<Effect.StartJob> started = new ArrayList<>();

  int stops;
  int width = 800;
  boolean hasWorker = true;
  boolean printed;
  PageState state = PageState.BLANK;

  private final BiFunction<Job, Boolean, Answer> answers;
  private final Map<Lane, Effect.StartJob> running = new EnumMap<>(Lane.class);

  /** The number that is stored with each entry of the history. */
  private final List<Integer> numbers = new ArrayList<>();

  /** The answers get a job, and whether it is in the worker. */
  SimulatedBrowser(BiFunction<Job, Boolean, Answer> answers) {
    this.answers = answers;
  }

  /** A browser with the real panels, on a fresh page. */
  static SimulatedBrowser at(String fragment) {
    Calculator worker = Calculator.unrestricted(Progress.silent());
    Calculator page = Calculator.onPageThread();
    return new SimulatedBrowser((job, inWorker) -> job.run(inWorker ? worker : page))
        .open(fragment);
  }

  SimulatedBrowser open(String fragment) {
    history.add(fragment);
    send(new Event.Arrived("", fragment, OptionalInt.empty()));
    numbers.add(state.entry());
    return this;
  }

  void send(Event event) {
    Update.Step step = Update.next(state, event, job -> answers.apply(job, false));
    state = step.state();
    List<Event> replies = new ArrayList<>();
    for (Effect effect : step.effects()) {
      perform(effect, replies);
    }
    replies.forEach(this::send);
  }

  private void perform(Effect effect, List<Event> replies) {
    if (effect instanceof Effect.StartTimer timer) {
      timers.add(timer.timer());
    } else if (effect instanceof Effect.StartJob start) {
      assertEquals(
          null, running.put(start.job().lane(), start), "a worker takes one job at a time");
      started.add(start);
      if (!hasWorker) {
        replies.add(new Event.Crashed(start.id()));
      }
    } else if (effect instanceof Effect.WriteAddress address) {
      if (address.newEntry()) {
        numbers.add(address.entry());
      } else {
        history.remove(history.size() - 1);
      }
      history.add(address.link().toString());
    } else if (effect instanceof Effect.StopWorker stop) {
      running.remove(stop.lane());
      stops++;
    } else if (effect == Effect.Request.AWAIT_PAINT) {
      replies.add(Event.Command.PAINTED);
    } else if (effect == Effect.Request.MEASURE) {
      replies.add(measurement());
    }
  }

  Event measurement() {
    return new Event.Measured(
        Topics.shownBy(state.link()).stream()
            .collect(Collectors.toMap(section -> section, section -> width)),
        printed);
  }

  static Input input(String id) {
    return Key.oneOf(id, Topics.INPUTS, Input::id);
  }

  void type(String id, String text) {
    send(new Event.Entered(input(id), text, Event.Entering.TYPED));
  }

  /** Types a text over the field's own, one key at a time. */
  void typeKeys(String id, String text) {
    IntStream.rangeClosed(1, text.length()).forEach(end -> type(id, text.substring(0, end)));
  }

  void click(String change) {
    send(new Event.Chosen(Link.parse(change, Topics.KEYS)));
  }

  /** The markup of all visible panels. */
  Shown document() {
    return Shown.parse(
        screen().panels().values().stream()
            .map(Screen.Appearance::markup)
            .collect(Collectors.joining()));
  }

  Shown byId(String id) {
    return document().all(element -> element.attribute("id").equals(id)).get(0);
  }

  /** Presses a button of a panel, and waits for the page to settle. */
  SimulatedBrowser press(String id) {
    click(byId(id).attribute("data-go"));
    return settle();
  }

  void back() {
    if (history.size() > 1) {
      history.remove(history.size() - 1);
      numbers.remove(numbers.size() - 1);
      send(new Event.Arrived("", address(), OptionalInt.of(numbers.get(numbers.size() - 1))));
    }
  }

  String address() {
    return history.get(history.size() - 1);
  }

  void ring(Timer timer) {
    if (timers.remove(timer)) {
      send(new Event.Elapsed(timer));
    }
  }

  void tick(int times) {
    IntStream.range(0, times).forEach(unused -> ring(Timer.WATCHDOG));
  }

  boolean isWorking() {
    return !running.isEmpty();
  }

  boolean isWorking(Lane lane) {
    return running.containsKey(lane);
  }

  void progress(String stage) {
    List.copyOf(running.values()).forEach(start -> send(new Event.Progressed(start.id(), stage)));
  }

  void answer() {
    List.copyOf(running.keySet()).forEach(this::answer);
  }

  void answer(Lane lane) {
    if (isWorking(lane)) {
      deliver(running.remove(lane));
    }
  }

  /** Sends the answer to a job, as the worker would after reading it from a message. */
  void deliver(Effect.StartJob start) {
    if (!running.containsValue(start)) {
      send(new Event.Answered(start.id(), answers.apply(Job.parse(start.job().toString()), true)));
    }
  }

  void crash() {
    if (isWorking()) {
      send(new Event.Crashed(running.values().iterator().next().id()));
    }
  }

  /** Lets the worker and the timers run until nothing more happens. */
  SimulatedBrowser settle() {
    for (int rounds = 0; isWorking() || !timers.isEmpty(); rounds++) {
      assertTrue(rounds < 500, "the page never settles");
      answer();
      List.copyOf(timers).forEach(this::ring);
    }
    return this;
  }

  Screen screen() {
    return Screen.of(state);
  }

  Screen.Appearance panel(String id) {
    return screen().panels().get((Panel) Topics.task(id));
  }

  /** A panel's freshness, and its text. */
  String read(String id) {
    return panel(id).freshness() + " " + panel(id).markup().replaceAll("<[^>]*>", "");
  }

  String text(String id) {
    return state.form().of(input(id)).text();
  }

  String problem(String id) {
    return state.form().of(input(id)).shownProblem();
  }
}
