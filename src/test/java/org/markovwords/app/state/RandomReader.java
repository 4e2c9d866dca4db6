package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.topics.Topics;

/** Does one thing at random to a page. Some acts also test what they must leave unchanged. */
final class RandomReader {
  private static final List<String> TYPING =
      List.of(
          "slope=",
          "slope=2/5",
          "slope=3/5",
          "slope=1/100",
          "slope=1/1000",
          "slope=1/100000",
          "slope=1/1000000",
          "slope=2,5",
          "slope=1/0",
          "k1=0",
          "k1=1.000",
          "k1=4,5,6",
          "k1=1,000,000",
          "k2=3,4,5,6",
          "k3=1 000 000",
          "k2=200",
          "k2=7",
          "k2=-",
          "k2=10^99999",
          "k3=10^3000",
          "k3=0",
          "k1=10^3000/3",
          "k3=1-10^3000",
          "find=81",
          "find=",
          "max=10^20",
          "max=x",
          "height=9",
          "height=");

  private static final List<String> CLICKS =
      List.of(
          "t=5/8&k=1,1,1&sigma=123",
          "t=514229/832040",
          "sigma=231",
          "view=segment",
          "view=segment",
          "view=trees",
          "view=search",
          "view=beyond",
          "shifted=1",
          "layers=signs",
          "step=2",
          "ideal=1",
          "tree=gm",
          "table=slopes",
          "table=numbers",
          "sort=-number",
          "theme=dark",
          "view=guide&quiz=both",
          "attempt=4,1",
          "present=1",
          "present=0",
          "view=paper&at=2.9",
          "check-now=1");

  private RandomReader() {}

  static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  static void act(SimulatedBrowser browser, Random random) {
    switch (random.nextInt(20)) {
      case 0 -> typeKeys(browser, pick(TYPING, random).split("=", 2));
      case 1, 2, 3, 4 -> enter(browser, pick(TYPING, random).split("=", 2), random);
      case 5, 6, 7 -> click(browser, pick(CLICKS, random), random);
      case 8 -> browser.back();
      case 9, 10 -> browser.answer(pick(List.of(Lane.values()), random));
      case 11 -> browser.progress("half");
      case 12, 13 -> browser.ring(pick(List.of(Timer.values()), random));
      case 14 -> browser.send(pick(List.of(Event.Command.values()), random));
      case 15 -> cancel(browser, random);
      case 16 -> browser.settle();
      default -> actRarely(browser, random);
    }
  }

  /** Cancels, and now and then tests that a look-up and a detour start no search again. */
  private static void cancel(SimulatedBrowser browser, Random random) {
    boolean searching =
        browser.isWorking(Lane.SEARCH) && browser.state.worker(Lane.SEARCH).isAvailable();
    browser.send(Event.Command.CANCEL);
    if (searching && !browser.screen().faulty() && random.nextBoolean()) {
      List<Job> cancelled =
          browser
              .state
              .worker(Lane.SEARCH)
              .own(List.copyOf(browser.state.cache().cancelled().values()));
      int before = browser.started.size();
      browser.typeKeys("find", "81");
      browser.click("view=trees");
      browser.back();
      browser
          .settle()
          .started
          .subList(before, browser.started.size())
          .forEach(
              start ->
                  assertFalse(
                      cancelled.stream().anyMatch(start.job()::hasSameInput), start.toString()));
    }
  }

  private static void actRarely(SimulatedBrowser browser, Random random) {
    switch (random.nextInt(7)) {
      case 0 -> browser.crash();
      case 1 -> browser.tick(WorkerState.TICKS_TO_START);
      case 2 -> browser.send(new Event.Moved(Link.parse("row=" + random.nextInt(3), Topics.KEYS)));
      case 3 ->
          browser.send(
              new Event.ExportChosen(Link.of(InternalKeys.SUBJECT, "table"), "index.html"));
      case 5 -> browser.send(new Event.Failed("planted"));
      case 4 -> {
        browser.width = 300 + random.nextInt(900);
        browser.send(browser.measurement());
      }
      default -> {
        if (!browser.started.isEmpty()) {
          browser.deliver(pick(browser.started, random));
        }
      }
    }
  }

  private static void enter(SimulatedBrowser browser, String[] idAndText, Random random) {
    if (browser.state.isEditable()) {
      browser.send(
          new Event.Entered(
              SimulatedBrowser.input(idAndText[0]),
              idAndText[1],
              pick(List.of(Event.Entering.values()), random)));
    }
  }

  /** Types key by key. If the text ends up refused, the other fields must be as they were. */
  private static void typeKeys(SimulatedBrowser browser, String[] idAndText) {
    if (!browser.state.isEditable()) {
      return;
    }
    Input input = SimulatedBrowser.input(idAndText[0]);
    browser.type(input.id(), "");
    List<Input> others = Topics.INPUTS.stream().filter(other -> other != input).toList();
    Supplier<List<String>> values =
        () ->
            others.stream()
                .map(other -> browser.text(other.id()) + " " + other.write(browser.state.link()))
                .toList();
    List<String> before = values.get();
    browser.typeKeys(input.id(), idAndText[1]);
    if (!browser.state.form().of(input).problem().isEmpty()) {
      assertEquals(before, values.get(), idAndText[1]);
    }
  }

  /**
   * Clicks, and now and then tests that Back undoes a jump, down to the keys that no address has.
   */
  private static void click(SimulatedBrowser browser, String change, Random random) {
    if (random.nextInt(4) > 0) {
      browser.click(change);
      return;
    }
    Link before = browser.settle().state.link();
    int entries = browser.history.size();
    browser.click(change);
    if (browser.history.size() > entries) {
      browser.back();
      assertEquals(before.toString(), browser.state.link().toString());
    }
  }
}
