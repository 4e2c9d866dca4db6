package org.markovwords.app.dom;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.AppAddress;
import org.markovwords.app.link.Embed;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.state.Effect;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.PageState;
import org.markovwords.app.state.Screen;
import org.markovwords.app.state.Timer;
import org.markovwords.app.state.Update;
import org.markovwords.app.topics.Topics;
import org.markovwords.support.Lazy;
import org.markovwords.support.Names;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Connects the state to the browser: passes each event to {@link Update}, shows the new state and
 * performs its effects.
 */
final class Page {
  /** The page's own HTML for "Download app", copied before any panel is rendered into it. */
  private final Lazy<String> source = Downloads.pageSource();

  private final Calculator calculator = Calculator.onPageThread();
  private final Deque<Event> waiting = new ArrayDeque<>();
  private final Map<Timer, Delay> timers = new EnumMap<>(Timer.class);
  private final ReadingPlace reading = new ReadingPlace();
  private final Address address = new Address(reading);
  private final Map<Lane, WorkerThread> workers = new EnumMap<>(Lane.class);
  private final PanelElements panels = new PanelElements(this::send);
  private final InputElements inputs = new InputElements(this::send);
  private final TableScroller table = new TableScroller(this::send);
  private final ExportDialog exports = new ExportDialog(this::send);
  private final Stage stage = new Stage(this);
  private PageState state = PageState.BLANK;
  private boolean handling;

  void start() {
    // An exception in any listener, timer or update of the document ends up here.
    Dom.on(
        Window.current(),
        "error",
        event -> Optional.ofNullable(uncaught(event)).map(Event.Failed::new).ifPresent(this::send));
    ShareDialog share = new ShareDialog(this, source);
    new DoubleClicks().listen();
    Buttons.listen(this::send, exports);
    Buttons.completeLinks(this::state);
    AnswerField.listen(this::send);
    Selection.listen();
    TabStops.listen();
    Highlight.listen();
    MapPointer.listen();
    Keyboard.listen(this::send);
    new Gestures(this).listen();
    new Player(this).listen();
    stage.listen();
    Dom.onClick("cancel", () -> send(Event.Command.CANCEL));
    Dom.onClick("resume", () -> send(Event.Command.RESUME));
    Dom.on(
        Dom.byId("page"),
        "click",
        event -> Dom.closest(event, "[data-share]").ifPresent(button -> share.open()));
    Dom.onClick(
        "download",
        () -> Downloads.save(AppAddress.FILE, Downloads.textBlob(source.get(), "text/html")));
    new Printing(this::changeMedium).listen();
    Dom.flag(Dom.byId("results"), "hidden", false);
    address.listen(this);
    Host.listen(this);
    Dom.flag(Dom.byId("not-started"), "hidden", true);
  }

  private void changeMedium(boolean onPaper) {
    if (onPaper) {
      panels.toPaper(link());
      send(Event.Command.PRINT);
    } else {
      panels.toScreen();
      table.restore();
    }
  }

  PageState state() {
    return state;
  }

  Link link() {
    return state.link();
  }

  boolean isEmbedded() {
    return link().get(Keys.EMBED);
  }

  /** Handles an event. One that is sent while another is being handled is queued. */
  void send(Event event) {
    waiting.add(event);
    if (handling) {
      return;
    }
    handling = true;
    try {
      while (!waiting.isEmpty()) {
        Event next = waiting.remove();
        Update.Step step = Update.next(state, next, job -> job.run(calculator));
        state = step.state();
        try {
          showInPlace(step.effects());
        } finally {
          step.effects().forEach(effect -> perform(effect, next));
        }
      }
    } finally {
      handling = false;
    }
  }

  /**
   * Shows the new state without losing the reader's place. An embed leaves scrolling to its host.
   */
  private void showInPlace(List<Effect> effects) {
    Screen screen = Screen.of(state);
    if (isEmbedded() || panels.isOnPaper()) {
      show(screen);
      return;
    }
    if (effects.stream()
        .anyMatch(effect -> effect instanceof Effect.WriteAddress written && written.newEntry())) {
      address.storePlace();
    }
    reading.keepDuring(
        () -> show(screen), screen.panels().values().stream().noneMatch(Screen.Appearance::busy));
  }

  private void show(Screen screen) {
    Link link = link();
    HTMLElement root = Dom.root();
    Dom.flag(root, "data-faulty", screen.faulty());
    Dom.say(Dom.byId("fault"), state.fault());
    Dom.set(root, "data-theme", Names.of(link.get(Keys.THEME)));
    Dom.set(root, "data-view", Names.of(link.get(Keys.VIEW)));
    Dom.flag(root, "data-text", link.get(Keys.VIEW).isText());
    Dom.flag(root, "data-boundary", link.get(Keys.SLOPE).isBoundary());
    Dom.flag(root, "data-embed", isEmbedded());
    Dom.flag(root, "data-locked", !state.isEditable());
    Dom.flag(root, "data-stale", screen.showsLastUsable());
    Dom.flag(Dom.byId("stale-note"), "hidden", !screen.showsLastUsable());
    Dom.say(Dom.byId("stale-note"), screen.staleNotice());
    Dom.say(Dom.byId("limit-problem"), screen.queryProblem());
    if (isEmbedded()) {
      Dom.set(
          Dom.byId("full-page"), "href", Embed.address(Address.page(), Topics.onFullPage(link)));
    }
    Dom.say(Dom.byId("link-problem"), state.linkProblem());
    Dom.say(Dom.byId("status-text"), screen.work());
    Dom.flag(Dom.byId("status"), "hidden", screen.work().isEmpty());
    Dom.flag(Dom.byId("cancelled"), "hidden", !screen.resumable());
    inputs.show(state.form(), link);
    panels.show(Topics.shownBy(link), screen);
    stage.show(link);
    table.show(link);
    exports.show(state.export());
  }

  private void perform(Effect effect, Event cause) {
    if (effect instanceof Effect.StartTimer start) {
      timers
          .computeIfAbsent(start.timer(), unused -> new Delay())
          .start(start.timer().milliseconds(), () -> elapsed(start.timer()));
    } else if (effect instanceof Effect.StartJob start) {
      worker(start.job().lane()).run(start.id(), start.job());
    } else if (effect instanceof Effect.StopWorker stop) {
      worker(stop.lane()).stop();
    } else if (effect instanceof Effect.ScrollTo scroll) {
      ReadingPlace.goTo(scroll.section());
    } else if (effect instanceof Effect.WriteAddress written) {
      if (cause instanceof Event.Entered entered && entered.how() == Event.Entering.TYPED) {
        address.writeAfterPaint(written);
      } else {
        address.write(written);
      }
    } else {
      switch ((Effect.Request) effect) {
        case AWAIT_PAINT -> Dom.afterPaint(() -> send(Event.Command.PAINTED));
        case MEASURE -> panels.measure();

        case ENTER_VIEW -> {
          Window.current().scrollTo(0, 0);
          Dom.byId("view-" + Names.of(link().get(Keys.VIEW))).focus();
        }
      }
    }
  }

  private WorkerThread worker(Lane lane) {
    return workers.computeIfAbsent(lane, unused -> new WorkerThread(this::send));
  }

  private void elapsed(Timer timer) {
    if (timer == Timer.IDLE) {
      inputs.typingPaused();
    }
    send(new Event.Elapsed(timer));
  }

  /** The message of an uncaught exception, or null for a mere notice such as ResizeObserver's. */
  @JSBody(params = "event", script = "return event.error ? String(event.error.message) : null;")
  private static native @Nullable String uncaught(JSObject event);
}
