package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.markovwords.app.html.Messages;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Input;
import org.markovwords.app.topics.Topics;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** The text in each input, and what is wrong with it. */
public record Form(Map<Input, Content> contents) {
  static final Form EMPTY = new Form(Map.of());

  /**
   * What an input holds.
   *
   * @param problem the markup of its message, or nothing if it can be read
   * @param announced whether the message is shown. It waits for a pause, so that typing sees no
   *     red.
   */
  public record Content(String text, String remark, String problem, boolean announced) {
    static Content readable(String text, String remark) {
      return new Content(text, remark, "", false);
    }

    public String shownProblem() {
      return announced ? problem : "";
    }
  }

  /** A form after some text was entered, and the change of link that the text makes. */
  record Edit(Form form, Link change) {}

  public Content of(Input input) {
    return Objects.requireNonNull(contents.get(input));
  }

  /** Writes the link's values into some of the inputs. */
  Form filled(Link link, Predicate<Input> chosen) {
    Map<Input, Content> filled = new HashMap<>(contents);
    for (Input input : Topics.INPUTS) {
      if (chosen.test(input)) {
        filled.put(input, Content.readable(input.write(link), ""));
      }
    }
    return new Form(filled);
  }

  Edit entered(Event.Entered event, Link link) {
    Input input = event.input();
    try {
      Input.Parsed parsed = input.read(event.text(), link);
      Form form = with(input, Content.readable(event.text(), parsed.remark()));
      boolean typing = event.how() == Event.Entering.TYPED;
      return new Edit(
          form.filled(
              link.overlaidWith(parsed.change()),
              other ->
                  parsed.fillsAll()
                      && other.key().equals(input.key())
                      && !(typing && other.equals(input))),
          parsed.change());
    } catch (Refusal refusal) {
      String problem =
          Messages.problem(refusal, reading -> button(input, reading, link)).toString();
      boolean announced = event.how() == Event.Entering.CONFIRMED || of(input).announced();
      return new Edit(with(input, new Content(event.text(), "", problem, announced)), Link.EMPTY);
    }
  }

  /** The button holds text and not a change of link, since the other inputs may change first. */
  private static Markup button(Input input, String reading, Link link) {
    input.read(reading, link);
    return new Markup()
        .start("button", "quiet")
        .with("type", "button")
        .with("data-reading", reading)
        .text("Use " + reading)
        .end();
  }

  Form withProblemsAnnounced() {
    Map<Input, Content> announced = new HashMap<>();
    contents.forEach(
        (input, content) ->
            announced.put(
                input,
                new Content(
                    content.text(),
                    content.remark(),
                    content.problem(),
                    !content.problem().isEmpty())));
    return new Form(announced);
  }

  /** The keys whose values in the link are not what the inputs say, since those cannot be read. */
  List<Key<?>> unreadableKeys(Link link) {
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
