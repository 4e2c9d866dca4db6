package org.markovwords.cli;

import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.markovwords.math.search.Collision;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.PlainText;

/**
 * Reports a search's progress, and its partial result if Ctrl+C or a job scheduler stops it. Both
 * go to standard error, so that no script mistakes a partial result for a complete one.
 */
final class LongRun implements AutoCloseable {
  private static final long MILLISECONDS_BETWEEN_REPORTS = 5000;

  private final long start = System.nanoTime();
  private final Timer timer = new Timer(true);
  private final double firstShare;
  private volatile double share;

  /** Whether the run is over, by its end or by its interruption. */
  private final AtomicBoolean ended = new AtomicBoolean();

  /**
   * Starts the reports.
   *
   * @param firstShare the fraction of the search that an earlier run has done
   * @param whenStopped gives the message to print on interruption. It runs in a shutdown hook and
   *     delays the exit, so it must be quick.
   */
  LongRun(double firstShare, Supplier<String> whenStopped) {
    this.firstShare = firstShare;
    share = firstShare;
    TimerTask report =
        new TimerTask() {
          @Override
          public void run() {
            Output.message(progress());
          }
        };
    timer.schedule(report, MILLISECONDS_BETWEEN_REPORTS, MILLISECONDS_BETWEEN_REPORTS);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(whenStopped)));
  }

  void reached(double newShare) {
    share = newShare;
  }

  private String progress() {
    double now = share;
    String searched = (int) (100 * now) + "% searched";
    if (now == firstShare || now == 1) {
      return searched;
    }
    long left = Math.round((System.nanoTime() - start) / 1e9 * (1 - now) / (now - firstShare));
    return searched + ", about " + (left < 120 ? left + " s" : left / 60 + " min") + " left";
  }

  private void stop(Supplier<String> whenStopped) {
    if (end()) {
      Output.message(whenStopped.get());
    }
  }

  /**
   * Stops the reports. Returns true to the first caller only, so that either the result or the
   * interruption message is printed, and never both.
   */
  boolean end() {
    timer.cancel();
    return !ended.getAndSet(true);
  }

  @Override
  public void close() {
    end();
  }

  /** How many collisions there are, and then each on a line. */
  static String listed(List<Collision> collisions, String none) {
    StringBuilder text = new StringBuilder(collisions.isEmpty() ? none : "" + collisions.size());
    for (Collision collision : collisions) {
      text.append("\n")
          .append(collision.number())
          .append(" is the largest in ")
          .append(Lists.join(" and ", collision.triples(), new PlainText()::integers));
    }
    return text.toString();
  }
}
