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
import org.junit.jupiter.api.Test;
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
      browser.open(RandomReader.pick(ADDRESSES, random));
      try {
        for (int event = random.nextInt(24); event >= 0; event--) {
          RandomReader.act(browser, random);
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
