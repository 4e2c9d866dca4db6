package org.markovwords.app.state;

import java.util.Map;
import java.util.OptionalInt;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Section;

/**
 * Something that happens to the page. A "change" is a {@link Link} (a map of settings) with only
 * the keys to set.
 */
public sealed interface Event {
  /**
   * The page was opened, or Back or Forward was pressed. The parts are those after ? and #.
   *
   * @param entry the number of the history entry, if the reader has been there before
   */
  record Arrived(String search, String fragment, OptionalInt entry) implements Event {
    static final Arrived BARE = new Arrived("", "", OptionalInt.empty());
  }

  /** The text of an input field has changed, or was confirmed. */
  record Entered(Input input, String text, Entering how) implements Event {}

  /** A button or a link was pressed. */
  record Chosen(Link change) implements Event {}

  /** Like {@link Chosen}, but one of a rapid series, as in a drag. The address is debounced. */
  record Moved(Link change) implements Event {}

  /** The widths of the visible sections were measured, in pixels, for the screen or for print. */
  record Measured(Map<Section, Integer> widths, boolean printed) implements Event {
    static final Measured NOTHING = new Measured(Map.of(), false);
  }

  /** A timer has run out. */
  record Elapsed(Timer timer) implements Event {}

  /**
   * The export dialog was opened, or a choice was made in it. {@code page} is the app's address.
   */
  record ExportChosen(Link settings, String page) implements Event {}

  /** The worker reports its progress on the job with this id. */
  record Progressed(int job, String stage) implements Event {}

  /** The worker has finished the job with this id. */
  record Answered(int job, Answer answer) implements Event {}

  /** The worker could not be started for the job with this id, or died during it. */
  record Crashed(int job) implements Event {}

  /** An exception escaped from a listener or from updating the document. */
  record Failed(String message) implements Event {}

  /** The events that carry no data. */
  enum Command implements Event {
    CANCEL,
    RESUME,
    CLOSE_EXPORT,
    PAINTED,
    PRINT
  }

  /** How text came into an input field. */
  enum Entering {
    /**
     * By a keystroke, or by an input method that is still composing. The field is not rewritten.
     */
    TYPED,
    /** All at once, by a paste or at the end of a composition. */
    PASTED,
    /** The text is unchanged, and the reader has left the field or pressed Enter. */
    CONFIRMED,
    /** From a menu, or from the readings that the message about an ambiguous text offers. */
    PICKED
  }
}
