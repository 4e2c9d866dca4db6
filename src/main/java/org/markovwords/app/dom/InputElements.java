package org.markovwords.app.dom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Input;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.FieldHistory;
import org.markovwords.app.state.Form;
import org.markovwords.app.topics.Topics;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;

/** Keeps the input fields and their error messages in step with the {@link Form}. */
final class InputElements {
  private final Map<Input, String> texts = new HashMap<>();
  private final Map<Input, String> problems = new HashMap<>();
  private final Map<Input, Boolean> inUse = new HashMap<>();

  private final FieldHistory history = new FieldHistory();
  private final Consumer<Event> page;

  /** The field whose keystroke is being handled. */
  private @Nullable Input typedInto;

  private boolean restoring;

  InputElements(Consumer<Event> page) {
    this.page = page;
    for (Input input : Topics.INPUTS) {
      HTMLElement field = Dom.byId(input.id());
      Consumer<Event.Entering> enter =
          how -> {
            texts.put(input, value(field));
            typedInto = how == Event.Entering.TYPED ? input : null;
            page.accept(new Event.Entered(input, value(field), how));
            typedInto = null;
          };
      if (field.getTagName().equals("SELECT")) {
        Dom.on(field, "change", event -> enter.accept(Event.Entering.PICKED));
        continue;
      }
      Dom.on(
          field,
          "input",
          event -> enter.accept(isTyping(event) ? Event.Entering.TYPED : Event.Entering.PASTED));
      // An input method may end a composition after each character.
      Dom.on(
          field,
          "compositionend",
          event -> enter.accept(isTyping(event) ? Event.Entering.TYPED : Event.Entering.PASTED));
      Dom.on(field, "change", event -> enter.accept(Event.Entering.CONFIRMED));
      for (String type : List.of("keydown", "beforeinput")) {
        Dom.on(
            field,
            type,
            event -> {
              int direction = historyDirection(event);
              if (direction != 0) {
                event.preventDefault();
                restore(history.move(direction < 0));
              }
            });
      }
      Dom.on(
          alert(input),
          "click",
          event ->
              Dom.closest(event, "[data-reading]")
                  .ifPresent(
                      button ->
                          page.accept(
                              new Event.Entered(
                                  input,
                                  button.getAttribute("data-reading"),
                                  Event.Entering.PICKED))));
    }
  }

  /** After a pause, the next key begins a new step for Ctrl+Z. */
  void typingPaused() {
    history.endStep();
  }

  private void restore(Map<Input, String> earlier) {
    restoring = true;
    for (Input input : Topics.INPUTS) {
      String text = earlier.getOrDefault(input, "");
      if (!text.equals(texts.get(input))) {
        page.accept(new Event.Entered(input, text, Event.Entering.TYPED));
      }
    }
    restoring = false;
  }

  private static HTMLElement alert(Input input) {
    return Dom.byId(input.id() + "-problem");
  }

  void show(Form form, Link link) {
    for (Input input : Topics.INPUTS) {
      Form.Content content = form.of(input);
      HTMLElement field = Dom.byId(input.id());
      // Writing even the same text would move the caret and end a composition.
      if (!content.text().equals(texts.put(input, content.text()))) {
        write(field, content.text());
      }
      Dom.set(field, "style", "--length:" + content.text().length());
      // Rewriting an unchanged message would replace its buttons in the middle of a click.
      if (!content.shownProblem().equals(problems.getOrDefault(input, ""))) {
        problems.put(input, content.shownProblem());
        alert(input).setInnerHTML(content.shownProblem());
        field.setAttribute("aria-invalid", Boolean.toString(!content.shownProblem().isEmpty()));
      }
      boolean used = input.isInUse(link);
      if (used != inUse.getOrDefault(input, true)) {
        inUse.put(input, used);
        Dom.all(Dom.root(), "[data-input=" + input.id() + "]")
            .forEach(element -> Dom.flag(element, "hidden", !used));
      }
    }
    if (!restoring) {
      history.record(texts, typedInto);
    }
    Dom.say(Dom.byId("remark"), form.remarks());
  }

  @JSBody(params = "field", script = "return field.value;")
  private static native String value(HTMLElement field);

  @JSBody(
      params = {"field", "text"},
      script = "field.value = text;")
  private static native void write(HTMLElement field, String text);

  @JSBody(
      params = "event",
      script =
          "return !!event.isComposing || /^delete/.test(event.inputType) || !!event.data &&"
              + " event.data.length === 1;")
  private static native boolean isTyping(JSObject event);

  /** −1 for an undo, 1 for a redo, whether by key or by menu, and 0 for any other event. */
  @JSBody(
      params = "event",
      script =
          """
          var key = (event.ctrlKey || event.metaKey) && !event.altKey ? String(event.key).toLowerCase() : '';
          if (event.inputType === 'historyUndo' || key === 'z' && !event.shiftKey) return -1;
          return event.inputType === 'historyRedo' || key === 'z' || key === 'y' && event.ctrlKey ? 1 : 0;\
          """)
  private static native int historyDirection(JSObject event);
}
