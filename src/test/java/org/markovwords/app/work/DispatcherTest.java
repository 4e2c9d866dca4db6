package org.markovwords.app.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.state.Job;

class DispatcherTest {
  private final List<Job> started = new ArrayList<>();
  private final List<Runnable> timers = new ArrayList<>();
  private final List<String> received = new ArrayList<>();
  private int stops;
  private Optional<String> status = Optional.empty();

  private final Dispatcher dispatcher =
      new Dispatcher(
          new Background() {
            @Override
            public void run(Job job, Listener listener) {
              started.add(job);
            }

            @Override
            public void stop() {
              stops++;
            }

            @Override
            public void later(int milliseconds, Runnable action) {
              timers.add(action);
            }
          },
          work -> status = work);

  private void submit(Panel panel, String fragment) {
    dispatcher.submit(
        Job.draw(panel, Link.parse(fragment, InnerKeys.withPublic())),
        answer -> received.add(answer.text()));
  }

  @Test
  void lightWorkIsDoneAtOnce() {
    submit(Panel.NUMBERS, "t=2/5&k=1,2,0");
    assertTrue(received.get(0).contains("8227"));
    assertEquals(List.of(), started);
  }

  @Test
  void aLateAnswerNeverReplacesANewerOne() {
    submit(Panel.NUMBERS, "t=1/100000");
    submit(Panel.NUMBERS, "t=2/5&k=1,2,0");
    dispatcher.answered(new Job.Answer(true, "late"));
    timers.forEach(Runnable::run);
    assertEquals(1, received.size());
    assertEquals(0, stops);
    assertEquals(Optional.empty(), status);
  }

  @Test
  void newInputStopsOldWorkThatDrags() {
    submit(Panel.NUMBERS, "t=1/100000");
    submit(Panel.NUMBERS, "t=1/200000");
    submit(Panel.NUMBERS, "t=1/300000");
    timers.forEach(Runnable::run);
    assertEquals(1, stops);
    assertEquals(
        List.of(100_000, 300_000),
        started.stream().map(job -> job.link().get(Keys.SLOPE).q()).toList());
  }

  @Test
  void slowChecksGiveWayAndStartAgain() {
    submit(Panel.CHECKS, "t=1/100000&check-now=1");
    submit(Panel.FENCE, "t=1/100000");
    timers.forEach(Runnable::run);
    dispatcher.answered(new Job.Answer(true, "fence"));
    assertEquals(
        List.of(Panel.CHECKS, Panel.FENCE, Panel.CHECKS),
        started.stream().map(job -> job.panel().orElseThrow()).toList());
  }

  @Test
  void cancellingTellsEveryReceiver() {
    submit(Panel.NUMBERS, "t=1/100000");
    submit(Panel.MATRICES, "t=1/100000");
    dispatcher.progressed("half");
    assertEquals(Optional.of("Numbers (1 of 2): half"), status);
    dispatcher.cancel();
    assertEquals(List.of("Cancelled.", "Cancelled."), received);
  }

  @Test
  void withNoBackgroundThePageDoesTheWork() {
    submit(Panel.NUMBERS, "t=1/3000");
    dispatcher.unavailable();
    assertTrue(received.get(0).contains("digits"));
  }

  @Test
  void aJobSurvivesBeingSent() {
    Job job =
        Job.draw(Panel.TREE_TOOLS, Link.of(Keys.FIND, "a+b &c=%41").with(InnerKeys.WIDTH, 333));
    Job sent = Job.parse(job.toString());
    assertEquals(
        List.of(job.panel(), "a+b &c=%41", 333),
        List.of(sent.panel(), sent.link().get(Keys.FIND), sent.link().get(InnerKeys.WIDTH)));
  }
}
