package org.markovwords.app.panel;

import java.util.Optional;

/**
 * The result of running a panel or an exporter.
 *
 * @param text a panel's markup or a file's content if the status is DONE, and otherwise a message
 * @param picture an SVG preview of an exported figure, or the empty string
 * @param note what an export leaves out, the id of a field that is refused, or the empty string
 * @param longText stands in for {@code text} when that is too long to post from the worker
 */
public record Answer(
    Status status, String text, String picture, String note, Optional<LongText> longText) {
  /** How a task ended. */
  public enum Status {
    DONE,
    /** The input has no such result, or is beyond a limit. */
    REFUSED,
    CANCELLED,
    /** The task threw an unexpected exception, or the worker died. */
    FAILED;

    /** Whether running the same task again could give another answer. */
    public boolean isRetryable() {
      return this == CANCELLED || this == FAILED;
    }
  }

  /** A handle to text that the browser stores outside the page's thread. */
  public interface LongText {}

  public static Answer of(String text) {
    return of(Status.DONE, text);
  }

  public static Answer of(Status status, String text) {
    return new Answer(status, text, "", "", Optional.empty());
  }

  public boolean isDone() {
    return status == Status.DONE;
  }
}
