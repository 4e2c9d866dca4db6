package org.markovwords.app.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.state.Job;

/**
 * Runs light jobs at once and queues the others for the background. Each panel, and the export, has
 * at most one job that counts: the latest. The answer to any other is dropped.
 */
public final class Dispatcher implements Background.Listener {
  /** An outdated job gets this long to end by itself, which keeps what the thread has cached. */
  private static final int PATIENCE_MILLISECONDS = 500;

  private final Background background;
  private final Consumer<Optional<String>> status;
  private final Calculator onPageThread = Calculator.onPageThread();
  private final List<Ticket> waiting = new ArrayList<>();
  private @Nullable Ticket running;
  private boolean hasBackground = true;
  private int finished;

  private static final class Ticket {
    final Job job;
    final Consumer<Job.Answer> receiver;
    boolean counts = true;

    Ticket(Job job, Consumer<Job.Answer> receiver) {
      this.job = job;
      this.receiver = receiver;
    }
  }

  /** The status is what is under way, or empty when nothing is. */
  public Dispatcher(Background background, Consumer<Optional<String>> status) {
    this.background = background;
    this.status = status;
  }

  public void submit(Job job, Consumer<Job.Answer> receiver) {
    withdraw(job.panel());
    if (!hasBackground || job.cost().isLight(job.link())) {
      receiver.accept(job.run(onPageThread));
    } else {
      // Checks can take hours, so everything else goes before them.
      boolean checksWait =
          !waiting.isEmpty() && waiting.get(waiting.size() - 1).job.cost() == Cost.CHECKS;
      waiting.add(waiting.size() - (checksWait ? 1 : 0), new Ticket(job, receiver));
      Ticket current = running;
      if (current != null && current.counts && current.job.link().get(InnerKeys.CHECK_NOW)) {
        waiting.add(new Ticket(current.job, current.receiver));
        outdate(current);
      }
    }
    advance();
  }

  /** Forgets the job of a panel, or of the export. */
  public void withdraw(Optional<Panel> panel) {
    waiting.removeIf(ticket -> ticket.job.panel().equals(panel));
    Ticket current = running;
    if (current != null && current.counts && current.job.panel().equals(panel)) {
      outdate(current);
    }
  }

  /** Whether a panel's job is still to be answered. */
  public boolean isPending(Optional<Panel> panel) {
    List<Ticket> open = openTickets();
    open.removeIf(ticket -> !ticket.job.panel().equals(panel));
    return !open.isEmpty();
  }

  private List<Ticket> openTickets() {
    List<Ticket> open = new ArrayList<>(waiting);
    if (running != null && running.counts) {
      open.add(0, running);
    }
    return open;
  }

  private void outdate(Ticket ticket) {
    ticket.counts = false;
    background.later(
        PATIENCE_MILLISECONDS,
        () -> {
          if (ticket.equals(running)) {
            background.stop();
            running = null;
            advance();
          }
        });
  }

  /** Stops all work, and tells each receiver so. */
  public void cancel() {
    background.stop();
    abandon(job -> new Job.Answer(false, "Cancelled."));
  }

  @Override
  public void progressed(String stage) {
    Ticket current = running;
    if (current != null) {
      int total = finished + 1 + waiting.size();
      status.accept(
          Optional.of(
              current.job.title()
                  + (total > 1 ? " (" + (finished + 1) + " of " + total + ")" : "")
                  + (stage.isEmpty() ? "" : ": " + stage)));
    }
  }

  @Override
  public void answered(Job.Answer answer) {
    Ticket done = running;
    running = null;
    if (done != null && done.counts) {
      finished++;
      done.receiver.accept(answer);
    }
    advance();
  }

  @Override
  public void unavailable() {
    hasBackground = false;
    abandon(job -> job.run(onPageThread));
  }

  private void abandon(Function<Job, Job.Answer> answer) {
    List<Ticket> open = openTickets();
    waiting.clear();
    running = null;
    open.forEach(ticket -> ticket.receiver.accept(answer.apply(ticket.job)));
    advance();
  }

  private void advance() {
    if (running == null && waiting.isEmpty()) {
      finished = 0;
      status.accept(Optional.empty());
    } else if (running == null) {
      Ticket next = waiting.remove(0);
      running = next;
      progressed("");
      background.run(next.job, this);
    }
  }
}
