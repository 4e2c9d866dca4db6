package org.markovwords.app.topics.guide;

import org.markovwords.app.html.Prose;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Section;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** The guide's static markup, which the build writes into index.html. Panels fill in the figures. */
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
// The figure is focusable, to take over from a control that disappears.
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

  /** A link to a step. Clicking it keeps the current t, k and σ. */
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
