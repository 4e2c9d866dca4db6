package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.markovwords.app.html.Messages;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Input;
import org.markovwords.app.topics.Topics;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** The text in each input field, with its error message if the text is invalid. */
public record Form(Map<Input, Content> contents) {
  static final Form EMPTY = new Form(Map.of());

  /**
   * The state of one field.
   *
   * @param remark how valid text was understood, such as "reduced to 3/5", or ""
   * @param problem the markup of the error message, or "" if the text is valid
   * @param shown whether that message is visible. It waits for a pause in the typing.
   */
  public record Content(String text, String remark, String problem, boolean shown) {
    static Content valid(String text, String remark) {
      return new Content(text, remark, "", false);
    }

    public String shownProblem() {
      return shown ? problem : "";
    }
  }

  /** The form after an edit, and the change that the edit makes to the link. */
  record Edit(Form form, Link change) {}

  public Content of(Input input) {
    return contents.getOrDefault(input, Content.valid("", ""));
  }

  /** Writes the link's values into some of the inputs. */
  Form filled(Link link, Predicate<Input> chosen) {
    Map<Input, Content> filled = new HashMap<>(contents);
    for (Input input : Topics.INPUTS) {
      if (chosen.test(input)) {
        filled.put(input, Content.valid(input.write(link), ""));
      }
    }
    return new Form(filled);
  }

  Edit entered(Event.Entered event, Link link) {
    Input input = event.input();
    try {
      Input.Parsed parsed = input.read(event.text(), link);
      Form form = with(input, Content.valid(event.text(), parsed.remark()));
      boolean typing = event.how() == Event.Entering.TYPED;
      return new Edit(
          form.filled(
              link.overlaidWith(parsed.change()),
              other ->
                  parsed.fillsAll()
                      && other.key().equals(input.key())
                      && !(typing && other.equals(input))),
          parsed.change());
    } catch (RuntimeException failure) {
      // Even a fault of the reader leaves the text in its field, so that it can be corrected.
      Refusal refusal =
          failure instanceof Refusal expected
              ? expected
              : new Refusal(Messages.fault(failure.getMessage()));
      String problem =
          Messages.problem(refusal, reading -> button(input, reading, link)).toString();
      boolean shown = event.how() == Event.Entering.CONFIRMED || of(input).shown();
      return new Edit(with(input, new Content(event.text(), "", problem, shown)), Link.EMPTY);
    }
  }

  /**
   * A button for one interpretation of ambiguous text. Throws a Refusal if that one is invalid too.
   * The button carries text and not a link, since the other fields may change before it is pressed.
   */
  private static Markup button(Input input, String reading, Link link) {
    input.read(reading, link);
    return new Markup()
        .start("button", "quiet")
        .with("type", "button")
        .with("data-reading", reading)
        .text("Use " + reading)
        .end();
  }

  Form withProblemsShown() {
    Map<Input, Content> shown = new HashMap<>();
    contents.forEach(
        (input, content) ->
            shown.put(
                input,
                new Content(
                    content.text(),
                    content.remark(),
                    content.problem(),
                    !content.problem().isEmpty())));
    return new Form(shown);
  }

  /** The keys of the visible fields that hold invalid text. */
  List<Key<?>> invalidKeys(Link link) {
    List<Key<?>> keys = new ArrayList<>();
    contents.forEach(
        (input, content) -> {
          if (!content.problem().isEmpty() && input.isInUse(link)) {
            keys.add(input.key());
          }
        });
    return keys;
  }

  private Form with(Input input, Content content) {
    Map<Input, Content> changed = new HashMap<>(contents);
    changed.put(input, content);
    return new Form(changed);
  }
}
