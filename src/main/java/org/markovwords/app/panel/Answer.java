package org.markovwords.app.panel;

import java.util.Optional;

/**
 * What a task gave.
 *
 * @param text the markup of a panel or the content of a file, or else the reason that there is none
 * @param picture an SVG file that shows what an exported figure looks like, or nothing
 * @param note what an export leaves out, or nothing
 * @param longText the text, if it is too long to pass to the page's thread as a string
 */
public record Answer(
    Status status, String text, String picture, String note, Optional<LongText> longText) {
  /** How a task ended. */
  public enum Status {
    DONE,
    /** The input has no such result, or is beyond a limit. */
    REFUSED,
    /** The task was cancelled or failed, and may be tried again. */
    UNFINISHED
  }

  /** Text that the browser holds outside the page's thread. */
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
