package org.markovwords.app.state;

import java.util.Map;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.panel.Input;
import org.markovwords.app.panel.Section;

/** Something that happens to the page. */
public sealed interface Event {
  /** The page was opened, or Back or Forward was pressed. The parts are those after ? and #. */
  record Arrived(String search, String fragment) implements Event {}

  /** An input now holds this text. */
  record Entered(Input input, String text, Entering how) implements Event {}

  /** A button or a link was pressed. */
  record Chosen(Link change) implements Event {}

  /** One of many small changes, as in a drag. */
  record Moved(Link change) implements Event {}

  /** The pixels that the figures of some sections may take. */
  record Measured(Map<Section, Integer> widths) implements Event {}

  /** A timer has run out. */
  record Elapsed(Timer timer) implements Event {}

  /** The export dialog was opened, or a choice was made in it. The page is the app's address. */
  record ExportChosen(Link settings, String page) implements Event {}

  /** The worker has come this far with the job of this number. */
  record Progressed(int job, String stage) implements Event {}

  /** The worker has ended the job of this number. */
  record Answered(int job, Answer answer) implements Event {}

  /** The worker could not be started, or died, with the job of this number. */
  record Crashed(int job) implements Event {}

  /** The events that carry no data. */
  enum Command implements Event {
    CANCEL,
    RESUME,
    CLOSE_EXPORT,
    PRINT
  }

  /** How text came into an input. */
  enum Entering {
    /** By a key, or by an input method that is still composing. The field must be left alone. */
    TYPED,
    /** All at once, by a paste or at the end of a composition. */
    PASTED,
    /** It was there already, and the reader has left the field or pressed Enter. */
    CONFIRMED,
    /** From a menu, or as one of the readings that a message offered. */
    PICKED
  }
}
