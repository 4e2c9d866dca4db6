package org.markovwords.app.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Lane;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.topics.QueryCheck;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.lecture.LectureTopic;
import org.markovwords.math.markov.Label;
import org.markovwords.support.Refusal;

/**
 * Plays random sequences of events. Each panel here answers with the text of its own job, so what
 * it shows tells which input it belongs to.
 */
class EventSequenceTest {
  private static final List<String> ADDRESSES =
      List.of(
          "",
          "t=1/5000",
          "t=55/89&k=0,200,0&step=3",
          "t=1/1000000&k=0,200,0",
          "view=search&find=81",
          "view=trees&t=1/3000",
          "embed=1&panels=fence,table",
          "embed=1&edit=0",
          "t=2/5&k=10^3000/3,2,0",
          "view=beyond&k=0,1-10^3000,0",
          "t=%3F&k=1,2");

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

  private static final Map<String, Map<Key<?>, String>> ORIGINS = new HashMap<>();

  private static final List<String> INVALID_K = List.of("10^3000/3", "1-10^3000");
  private static final String CANCELLED = "<p class=\"absent\">";

  private static Answer echo(Job job, boolean inWorker) {
    if (job.task() != QueryCheck.TASK) {
      return Answer.of(job.toString());
    }
    // A stand-in for the limits, which recognises the two invalid long k by their text.
    String link = job.link().only(Keys.QUERY).toString();
    int pPlusQ = job.link().get(Keys.SLOPE).pPlusQ();
    for (Label label : Label.values()) {
      String k = job.link().get(Keys.K).text(label);
      if (inWorker && INVALID_K.contains(k)) {
        return QueryCheck.refusing("k" + label.number(), "Not whole.");
      }
    }
    boolean tooLarge =
        INVALID_K.stream().anyMatch(job.link().get(Keys.K).toString()::contains)
            || (link.contains("%5E") && pPlusQ > 100)
            || (link.contains(",200,") && pPlusQ > 1_000_000);
    return tooLarge ? Answer.of(Answer.Status.REFUSED, "Too large.") : Answer.of("");
  }

  @Test
  void thePageStaysTrueToOneInput() {
    Map<Screen.Freshness, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      SimulatedBrowser browser = new SimulatedBrowser(EventSequenceTest::echo);
      browser.hasWorker = random.nextInt(10) > 0;
      browser.open(pick(ADDRESSES, random));
      try {
        for (int event = random.nextInt(24); event >= 0; event--) {
          act(browser, random);
          assertTrue(
              browser.state.fault().isEmpty() || browser.state.fault().endsWith("planted"),
              browser.state.fault());
          assertFreshnessIsTrue(browser);
          assertNothingIsRepeatedOrHeldUp(browser);
          browser
              .screen()
              .panels()
              .values()
              .forEach(panel -> seen.merge(panel.freshness(), 1, Integer::sum));
        }
        assertFinishesAndEqualsAFreshLoad(browser);
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("seed " + seed + ": " + failure, failure);
      }
    }
    assertTrue(
        seen.get(Screen.Freshness.STALE) > 10_000 && seen.get(Screen.Freshness.HIDDEN) > 10_000,
        seen.toString());
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  private static void act(SimulatedBrowser browser, Random random) {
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

  /** No message stands twice, and a look-up that is due has a worker, whatever the search does. */
  private static void assertNothingIsRepeatedOrHeldUp(SimulatedBrowser browser) {
    List<String> messages =
        browser.screen().panels().values().stream()
            .map(Screen.Appearance::markup)
            .filter(markup -> markup.startsWith(CANCELLED))
            .toList();
    assertEquals(Set.copyOf(messages).size(), messages.size(), messages.toString());
    Screen.Appearance lookUp = browser.panel("lookup");
    assertTrue(
        lookUp == null
            || !lookUp.busy()
            || browser.isWorking(Lane.GENERAL)
            || !browser.state.fault().isEmpty());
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

  /** The settings that a panel's content was made for, apart from the window. */
  private static Map<Key<?>, String> origin(Panel panel, Screen.Appearance appearance) {
    return ORIGINS.computeIfAbsent(appearance.markup(), markup -> origin(panel, markup));
  }

  private static Map<Key<?>, String> origin(Panel panel, String markup) {
    Map<Key<?>, String> origin = new HashMap<>();
    if (markup.startsWith(panel.id() + " ")) {
      Link link = Job.parse(markup).link();
      panel.keys().stream()
          .filter(key -> key.role() != Key.Role.VIEWPORT)
          .forEach(key -> origin.put(key, value(link, key)));
    }
    return origin;
  }

  private static <T> String value(Link link, Key<T> key) {
    return key.write(link.get(key));
  }

  private static void assertFreshnessIsTrue(SimulatedBrowser browser) {
    Link link = browser.state.link();
    Set<Key<?>> unreadable = new HashSet<>();
    for (Input input : Topics.INPUTS) {
      try {
        Link typed = input.read(browser.text(input.id()), link).change();
        boolean refusedLate = browser.state.form().of(input).problem().equals("Not whole.");
        if (refusedLate) {
          assertTrue(INVALID_K.contains(input.write(typed)), input.id());
          unreadable.add(input.key());
        } else {
          assertEquals(input.write(typed), input.write(link), input.id());
        }
      } catch (Refusal refusal) {
        unreadable.add(input.isInUse(link) ? input.key() : null);
      }
    }
    Map<Key<?>, String> stale = new HashMap<>();
    browser
        .screen()
        .panels()
        .forEach(
            (panel, appearance) ->
                origin(panel, appearance)
                    .forEach(
                        (key, value) -> {
                          if (appearance.freshness() == Screen.Freshness.CURRENT) {
                            assertEquals(
                                value(link, key), value, panel.id() + " is shown as current");
                            assertFalse(
                                unreadable.contains(key), panel.id() + " is shown as current");
                          } else {
                            assertEquals(
                                stale.computeIfAbsent(key, unused -> value),
                                value,
                                panel.id() + " is stale");
                          }
                        }));
    String notice = browser.screen().staleNotice();
    Map.of(Keys.SLOPE, "t=", Keys.K, "k=(", Keys.SIGMA, "σ=")
        .forEach(
            (key, name) ->
                assertTrue(
                    notice.isEmpty()
                        || !stale.containsKey(key)
                        || notice.replace(" ", "").contains(name + stale.get(key)),
                    notice));
  }

  private static boolean hasUnfinishedPanel(SimulatedBrowser browser) {
    return !List.of("", "Too large.").contains(browser.screen().queryProblem())
        || browser.screen().panels().values().stream()
            .anyMatch(panel -> panel.markup().startsWith(CANCELLED));
  }

  private static void assertFinishesAndEqualsAFreshLoad(SimulatedBrowser browser) {
    if (!browser.state.fault().isEmpty()) {
      assertTrue(browser.settle().screen().faulty() && browser.screen().resumable());
      browser.send(Event.Command.RESUME);
    }
    browser.settle();
    assertFreshnessIsTrue(browser);
    assertTrue(browser.screen().panels().values().stream().noneMatch(Screen.Appearance::busy));
    assertTrue(browser.state.export().map(export -> export.answer().isPresent()).orElse(true));
    assertEquals(hasUnfinishedPanel(browser), browser.screen().resumable());
    browser.send(Event.Command.RESUME);
    assertFalse(hasUnfinishedPanel(browser.settle()));

    // An embed keeps its address, and the inner keys are in none.
    Link link = browser.state.link();
    SimulatedBrowser fresh = new SimulatedBrowser(EventSequenceTest::echo);
    fresh.width = browser.width;
    // Only a page with no worker is left with an invalid k in its link.
    fresh.hasWorker = INVALID_K.stream().noneMatch(link.get(Keys.K).toString()::contains);
    fresh.open(link.get(Keys.EMBED) ? Topics.shortest(link).toString() : browser.address());
    fresh.send(new Event.Moved(link.only(Topics.keysWith(Key.Role.INTERNAL, Key.Role.VIEWPORT))));
    fresh.settle();
    boolean allReadable =
        Topics.INPUTS.stream()
            .allMatch(input -> browser.state.form().of(input).problem().isEmpty());
    assertEquals(Topics.shortest(link).toString(), Topics.shortest(fresh.state.link()).toString());
    assertEquals(fresh.screen().panels().keySet(), browser.screen().panels().keySet());
    fresh
        .screen()
        .panels()
        .forEach(
            (panel, expected) -> {
              Screen.Appearance actual = browser.screen().panels().get(panel);
              // The closed stage is empty, whatever the keys of other views may be.
              boolean closed =
                  panel.keys().contains(LectureTopic.PRESENT) && !link.get(LectureTopic.PRESENT);
              if (!closed
                  && (actual.freshness() == Screen.Freshness.CURRENT
                      || (allReadable && expected.freshness() == Screen.Freshness.CURRENT))) {
                assertEquals(expected.freshness(), actual.freshness(), panel.id());
                assertEquals(request(panel, expected), request(panel, actual));
              }
            });
  }

  /** A key that is set to its default and one that is absent ask for the same. */
  private static String request(Panel panel, Screen.Appearance appearance) {
    return origin(panel, appearance).isEmpty()
        ? appearance.markup()
        : Job.parse(appearance.markup()).link().withoutDefaults().toString();
  }
}
