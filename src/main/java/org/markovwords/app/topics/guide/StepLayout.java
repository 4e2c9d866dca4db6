package org.markovwords.app.topics.guide;

import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Section;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** The elements of the guide that the build writes into index.html: all but its figures. */
final class StepLayout {
  private StepLayout() {}

  /** A step's section. The title and the contents stand before the first. */
  static Markup of(GuideStep step, Section section) {
    Markup text =
        new Markup()
            .start("div", "prose")
            .start("div", "title")
            .start("h2")
            .add(linkTo(step))
            .end()
            .start("button", "quiet")
            .with("type", "button")
            .with("aria-label", "Share this step: " + step.title())
            .with("data-go", Link.of(Keys.AT, Names.of(step)).toString())
            .with("data-share", "")
            .text("Share this step")
            .end()
            .end()
            .add(Prose.of(Essay.of(step)))
            .end();
    // It takes the focus when a control inside it goes away.
    Markup figure = section.panels().get(0).start("figure").with("tabindex", -1).end();
    return (step == GuideStep.EQUATION ? opening() : new Markup())
        .add(section.start(step.title()).with("class", "step").add(text).add(figure).end());
  }

  private static Markup opening() {
    Markup html =
        new Markup()
            .start("div", "opening")
            .start("div", "prose")
            .start("h2")
            .text("From a slope to a Markov number")
            .end()
            .add(Prose.of(Essay.OPENING))
            .end()
            .start("nav")
            .with("aria-label", "Steps of the guide");
    for (GuideStep step : GuideStep.values()) {
      html.add(linkTo(step));
    }
    return html.end().end();
  }

  /** A click keeps the current input, which the address then holds together with the step. */
  private static Markup linkTo(GuideStep step) {
    Link change = Link.of(Keys.VIEW, View.GUIDE).with(Keys.AT, Names.of(step));
    return new Markup()
        .start("a")
        .with("href", "#" + change)
        .with("data-go", change.toString())
        .start("span", "number")
        .text(step.number() + " ")
        .end()
        .text(step.title())
        .end();
  }
}
