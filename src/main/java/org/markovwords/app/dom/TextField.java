package org.markovwords.app.dom;

import java.util.function.Function;
import org.markovwords.app.html.Messages;
import org.markovwords.app.link.Link;
import org.markovwords.support.Refusal;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** An input with its message. A message waits for a pause, so that typing sees no red flash. */
final class TextField {
  private static final int PAUSE_MILLISECONDS = 700;

  private final HTMLInputElement input;
  private final HTMLElement alert;
  private final Function<String, Link> reader;
  private final Delay pause = new Delay();
  private String problem = "";

  /** The reader turns text into a change of link, or refuses it. */
  TextField(String id, Function<String, Link> reader) {
    input = (HTMLInputElement) Dom.byId(id);
    alert = Dom.byId(id + "-problem");
    this.reader = reader;
  }

  HTMLInputElement input() {
    return input;
  }

  void listen(Page page) {
    Dom.on(input, "input", event -> read(page));
    Dom.on(
        input,
        "change",
        event -> {
          read(page);
          showProblem();
        });
  }

  private void read(Page page) {
    Link change = Link.EMPTY;
    try {
      change = reader.apply(input.getValue());
      clearProblem();
    } catch (Refusal refusal) {
      problem = Messages.problem(refusal, reader).toString();
      pause.start(PAUSE_MILLISECONDS, this::showProblem);
    }
    page.change(change, Page.Cause.TYPING);
  }

  void write(String text) {
    input.setValue(text);
    clearProblem();
  }

  boolean hasProblem() {
    return !problem.isEmpty();
  }

  private void clearProblem() {
    if (hasProblem()) {
      problem = "";
      showProblem();
    }
  }

  private void showProblem() {
    pause.cancel();
    // Writing the same message again would take its buttons from under the pointer.
    if (!problem.equals(alert.getAttribute("data-shown"))) {
      alert.setAttribute("data-shown", problem);
      alert.setInnerHTML(problem);
    }
    input.setAttribute("aria-invalid", Boolean.toString(hasProblem()));
  }
}
