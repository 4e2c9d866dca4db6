package org.markovwords.app.dom;

import java.util.function.Consumer;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Percent;
import org.markovwords.app.state.Event;
import org.markovwords.app.topics.Topics;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLInputElement;

/**
 * Submits the exercise's typed answer on Enter or Check. The field's {@code data-answer} holds an
 * unfinished key=value pair, to which the text is appended.
 */
final class AnswerField {
  private AnswerField() {}

  static void listen(Consumer<Event> page) {
    Dom.<KeyboardEvent>on(
        Dom.byId("page"),
        "keydown",
        event -> {
          if (event.getKey().equals("Enter")) {
            Dom.closest(event, "#typed-answer").ifPresent(unused -> send(page));
          }
        });
    Dom.on(
        Dom.byId("page"),
        "click",
        event -> Dom.closest(event, "#check-answer").ifPresent(unused -> send(page)));
  }

  private static void send(Consumer<Event> page) {
    HTMLInputElement field = (HTMLInputElement) Dom.byId("typed-answer");
    String change = field.getAttribute("data-answer");
    field.focus();
    field.select(); // After a wrong answer, typing replaces it.
    page.accept(
        new Event.Chosen(Link.parse(change + Percent.encode(field.getValue(), ""), Topics.KEYS)));
    if (!change.equals(field.getAttribute("data-answer"))) {
      field.setValue(""); // The same element now asks the next question.
    }
  }
}
