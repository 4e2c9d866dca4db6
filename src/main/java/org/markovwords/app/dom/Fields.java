package org.markovwords.app.dom;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.topics.search.TableKind;
import org.markovwords.math.markov.Label;
import org.markovwords.math.markov.Limits;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Refusal;
import org.markovwords.text.reading.Coefficients;
import org.markovwords.text.reading.Numeral;
import org.markovwords.text.reading.PermutationReader;
import org.markovwords.text.reading.SlopeReader;
import org.markovwords.text.reading.Typed;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLSelectElement;

/** The inputs of the page, each tied to its key. */
final class Fields {
  private final Page page;
  private final TextField slope =
      new TextField("slope", text -> Link.of(Keys.SLOPE, SlopeReader.read(text)));
  private final TextField find = new TextField("find", Fields::readFind);
  private final TextField max =
      new TextField("max", text -> Link.of(Keys.MAX, Numeral.readBound(text)));
  private final TextField height =
      new TextField("height", text -> Link.of(Keys.HEIGHT, Numeral.readHeight(text)));
  private final Map<Label, TextField> coefficients = new TreeMap<>();
  private final HTMLSelectElement sigma = (HTMLSelectElement) Dom.byId("sigma");

  Fields(Page page) {
    this.page = page;
    for (Label label : Label.values()) {
      coefficients.put(
          label, new TextField("k" + label.number(), text -> readCoefficient(text, label)));
    }
  }

  void listen() {
    for (TextField field : List.of(slope, find, max, height)) {
      field.listen(page);
    }
    Dom.on(slope.input(), "input", event -> remark());
    Dom.on(
        sigma,
        "change",
        event ->
            page.change(
                Link.of(Keys.SIGMA, PermutationReader.read(sigma.getValue())), Page.Cause.CHOICE));
    for (TextField field : coefficients.values()) {
      field.listen(page);
      Dom.on(field.input(), "input", event -> spreadTriple(field, isKeystroke(event)));
      Dom.on(field.input(), "change", event -> spreadTriple(field, false));
    }
  }

  private static Link readFind(String text) {
    Typed.requireLength(text, "text");
    return Link.of(Keys.FIND, text);
  }

  private Link readCoefficient(String text, Label label) {
    return Link.of(
        Keys.K,
        Coefficients.isList(text)
            ? Coefficients.read(text)
            : page.link().get(Keys.K).with(label, Coefficients.readOne(text, label)));
  }

  /** A triple in one field goes to all three. While it is being typed, its own field is left. */
  private void spreadTriple(TextField source, boolean stillTyping) {
    if (!source.hasProblem() && Coefficients.isList(source.input().getValue())) {
      coefficients.forEach(
          (label, field) -> {
            if (!(stillTyping && field.equals(source))) {
              field.write(page.link().get(Keys.K).of(label).text());
            }
          });
      page.show();
    }
  }

  private void remark() {
    Dom.byId("slope-remark")
        .setTextContent(
            slope.hasProblem()
                ? ""
                : SlopeReader.readWithRemark(slope.input().getValue()).remark());
  }

  /** Writes the values of some keys into their fields. */
  void write(Link link, Predicate<Key<?>> changed) {
    if (changed.test(Keys.SLOPE)) {
      slope.write(link.get(Keys.SLOPE).toString());
      remark();
    }
    if (changed.test(Keys.K)) {
      coefficients.forEach((label, field) -> field.write(link.get(Keys.K).of(label).text()));
    }
    if (changed.test(Keys.FIND)) {
      find.write(link.get(Keys.FIND));
    }
    if (changed.test(Keys.MAX)) {
      max.write(link.get(Keys.MAX).text());
    }
    if (changed.test(Keys.HEIGHT)) {
      height.write(link.get(Keys.HEIGHT).toString());
    }
    sigma.setValue(link.get(Keys.SIGMA).toString());
  }

  /** Whether a field that is in use holds text that cannot be read. */
  boolean hasProblem() {
    List<TextField> inUse = new ArrayList<>(coefficients.values());
    if (page.link().get(Keys.VIEW) == View.SEARCH) {
      inUse.add(page.link().get(Keys.TABLE) == TableKind.SLOPES ? height : max);
    } else {
      inUse.add(slope);
    }
    inUse.removeIf(field -> !field.hasProblem());
    return !inUse.isEmpty();
  }

  /** Says so if values that can each be read are too much together. Tells whether they are fine. */
  boolean reportLimits(Query query) {
    String reason = "";
    try {
      Limits.require(query);
    } catch (Refusal refusal) {
      reason = refusal.reason();
    }
    HTMLElement alert = Dom.byId("limit-problem");
    if (!reason.equals(alert.getTextContent())) {
      alert.setTextContent(reason);
    }
    return reason.isEmpty();
  }

  @JSBody(
      params = "event",
      script = "return /^delete/.test(event.inputType) || !!event.data && event.data.length === 1;")
  private static native boolean isKeystroke(Event event);
}
