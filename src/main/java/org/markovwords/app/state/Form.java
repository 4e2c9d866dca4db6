package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.markovwords.app.html.Messages;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Input;
import org.markovwords.app.topics.Topics;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/**
 * The text in each input field, with its error message if the text is invalid.
 *
 * @param spill present while a list such as 4,5,6 is being typed into one of the fields of k
 */
public record Form(Map<Input, Content> contents, Optional<Spill> spill) {
  static final Form EMPTY = new Form(Map.of(), Optional.empty());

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

    private Content withProblemShown() {
      return new Content(text, remark, problem, !problem.isEmpty());
    }
  }

  /**
   * What a list has overwritten while it is typed into one field. The next key there takes the list
   * back, since 1,000,0 may be on its way to 1,000,000, which is no triple.
   *
   * @param value the key's value before the list
   * @param contents the key's fields before the list
   */
  record Spill(Input source, Link value, Map<Input, Content> contents) {}

  /** The form after an edit, and the change that the edit makes to the link. */
  record Edit(Form form, Link change) {}

  public Content of(Input input) {
    return contents.getOrDefault(input, Content.valid("", ""));
  }

  /** How the texts were understood, where that is not obvious. */
  public String remarks() {
    List<Input> remarked = new ArrayList<>(Topics.INPUTS);
    remarked.removeIf(input -> of(input).remark().isEmpty());
    return Lists.join(" ", remarked, input -> of(input).remark());
  }

  /** Writes the link's values into some of the inputs. */
  Form filled(Link link, Predicate<Input> chosen) {
    Map<Input, Content> filled = new HashMap<>(contents);
    for (Input input : Topics.INPUTS) {
      if (chosen.test(input)) {
        filled.put(input, Content.valid(input.write(link), ""));
      }
    }
    return new Form(filled, spill.filter(open -> !chosen.test(open.source())));
  }

  Edit entered(Event.Entered event, Link link) {
    Input input = event.input();

    if (event.how() == Event.Entering.CONFIRMED
        && event.text().equals(of(input).text())
        && spillOf(input).isEmpty()) {
      return new Edit(with(Map.of(input, of(input).withProblemShown())), Link.EMPTY);
    }
    Edit takenBack = withoutSpillOf(input);
    Link before = link.overlaidWith(takenBack.change());
    Form form = takenBack.form();
    try {
      Input.Parsed parsed = input.read(event.text(), before);
      return new Edit(form.accepting(event, parsed, before), parsed.change());
    } catch (RuntimeException failure) {
      // Even a fault of the reader leaves the text in its field, so that it can be corrected.
      Refusal refusal =
          failure instanceof Refusal expected
              ? expected
              : new Refusal(Messages.fault(failure.getMessage()));
      String problem =
          Messages.problem(refusal, reading -> button(input, reading, before)).toString();
      boolean shown = event.how() == Event.Entering.CONFIRMED || of(input).shown();
      return new Edit(
          form.with(Map.of(input, new Content(event.text(), "", problem, shown))),
          takenBack.change());
    }
  }

  /**
   * Refuses a field's text after all, when evaluating it has found a fault that reading did not.
   */
  Edit refused(Input input, String reason) {
    if (!of(input).problem().isEmpty()) {
      return new Edit(this, Link.EMPTY); // The reader has typed on, and that text has its message.
    }
    Edit takenBack = withoutSpillOf(input);
    Content content = new Content(of(input).text(), "", new Markup().text(reason).toString(), true);
    return new Edit(takenBack.form().with(Map.of(input, content)), takenBack.change());
  }

  private Optional<Spill> spillOf(Input input) {
    return spill.filter(open -> open.source().equals(input));
  }

  /** Takes back a list that is being typed into this field. One in another field stands. */
  private Edit withoutSpillOf(Input input) {
    Form closed = new Form(contents, Optional.empty());
    return spillOf(input)
        .map(own -> new Edit(closed.with(own.contents()), own.value()))
        .orElse(new Edit(closed, Link.EMPTY));
  }

  private Form accepting(Event.Entered event, Input.Parsed parsed, Link before) {
    Input input = event.input();
    Map<Input, Content> ofKey = new HashMap<>(contents);
    ofKey.keySet().removeIf(other -> !other.key().equals(input.key()));
    // A remark is on the key's whole value, so it ends when another field changes that.
    ofKey.replaceAll((other, old) -> new Content(old.text(), "", old.problem(), old.shown()));
    Content asTyped = Content.valid(event.text(), parsed.remark());
    if (!parsed.fillsAll()) {
      return with(ofKey).with(Map.of(input, asTyped));
    }
    Form spread = filled(parsed.change(), ofKey::containsKey);
    if (event.how() != Event.Entering.TYPED) {
      return spread.with(Map.of(input, Content.valid(spread.of(input).text(), parsed.remark())));
    }
    Spill opened = new Spill(input, before.only(List.of(input.key())), ofKey);
    return new Form(spread.contents, Optional.of(opened)).with(Map.of(input, asTyped));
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
    Map<Input, Content> shown = new HashMap<>(contents);
    shown.replaceAll((input, content) -> content.withProblemShown());
    return with(shown);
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

  private Form with(Map<Input, Content> changed) {
    Map<Input, Content> all = new HashMap<>(contents);
    all.putAll(changed);
    return new Form(all, spill);
  }
}
