package org.markovwords.app.panel;

import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/**
 * The static markup of a view that is read from top to bottom: an opening, and steps with text
 * beside a figure.
 */
public final class ReadingLayout {
  /** Begins the mark that the build replaces by a file of webapp/text. */
  public static final String PLACEHOLDER_START = "{{text:";

  private ReadingLayout() {}

  /** The path below webapp/text of the file with a step's or a result's text. */
  public static String fileOf(View view, String name) {
    return Names.of(view) + "/" + name + ".md";
  }

  public static String placeholder(String file) {
    return PLACEHOLDER_START + file + "}}";
  }

  /** Stands for the text of a step or a result, until the build puts it in. */
  public static Markup text(View view, String name) {
    return new Markup().text(placeholder(fileOf(view, name)));
  }

  /** The title of a view, its first paragraphs, and its contents. */
  public static Markup opening(View view, String title, Markup contents) {
    return new Markup()
        .start("div", "opening")
        .with("data-of", Names.of(view))
        .start("div", "prose")
        .start("h2")
        .text(title)
        .end()
        .add(text(view, "opening"))
        .end()
        .start("nav")
        .with("aria-label", "Contents")
        .add(contents)
        .end()
        .end();
  }

  /**
   * A section with its heading, a button that shares it, its text, and its first panel as the
   * figure.
   */
  public static Markup step(Section section, Markup heading, Markup text) {
    return section
        .start(section.title())
        .with("class", "step")
        .start("div", "prose")
        .start("div", "title")
        .start("h2")
        .add(heading)
        .end()
        .start("button", "mark")
        .with("type", "button")
        .with("aria-label", "Share this: " + section.title())
        .with("data-go", Link.of(Keys.AT, section.anchor().orElseThrow()).toString())
        .with("data-share", "")
        .with("title", "Share this")
        .text("#")
        .end()
        .end()
        .add(text)
        .end()
        // The figure can receive the focus when a focused control inside it is removed.
        .add(section.panels().get(0).start("figure").with("tabindex", -1).end())
        .end();
  }

  /**
   * A link to a step, with its number before its title. Clicking it keeps the current t, k and σ.
   */
  public static Markup linkTo(View view, String anchor, String number, String title) {
    return Controls.link(Link.of(Keys.VIEW, view).with(Keys.AT, anchor))
        .start("span", "number")
        .text(number + " ")
        .end()
        .text(title)
        .end();
  }
}
