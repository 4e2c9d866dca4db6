package org.markovwords.app.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.View;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/**
 * A group of panels that an embed can show or leave out. Its elements are marked {@code data-part}.
 * All its figures get the width of the first panel that declares the width key.
 *
 * @param name the section's value for the link key {@code panels}
 * @param inDefaultEmbed whether an embed of its view shows it when {@code panels} is not given
 * @param layout gives the section's empty elements for each region of index.html
 */
public record Section(
    String name,
    String title,
    View view,
    boolean inDefaultEmbed,
    List<Panel> panels,
    BiFunction<Section, Region, Markup> layout) {
  /** The placeholders of index.html, in reading order. */
  public enum Region {
    FIGURE,
    LEGEND,
    /** Beside the figure: the word, and what follows from it. */
    STORY,
    /** Under the story. */
    SEQUEL,
    /** Under the figure: the second way to the number. */
    SIGNS,
    CHAPTERS
  }

  /** A section of one panel, on the first screen of the Segment view. */
  public static Section onFirstScreen(Region place, String title, Panel panel) {
    return new Section(
        panel.id(),
        title,
        View.SEGMENT,
        false,
        List.of(panel),
        (section, region) ->
            region == place
                ? section.start(title).with("data-panel", panel.id()).end()
                : new Markup());
  }

  /** A chapter: a full-width section with a heading, and its panels stacked beside that. */
  public static Section chapter(
      String name, String title, View view, String heading, Panel... panels) {
    return chapter(
        name,
        title,
        view,
        heading,
        List.of(panels),
        () -> {
          Markup html = new Markup();
          List.of(panels).forEach(panel -> html.add(panel.slot("")));
          return html;
        });
  }

  /** A chapter whose body has more than its panels. */
  public static Section chapter(
      String name,
      String title,
      View view,
      String heading,
      List<Panel> panels,
      Supplier<Markup> body) {
    return new Section(
        name,
        title,
        view,
        false,
        panels,
        (section, region) ->
            region != Region.CHAPTERS
                ? new Markup()
                : section
                    .start(title)
                    .with("class", "chapter")
                    .start("h2")
                    .add(Typeset.prose(heading))
                    .end()
                    .start("div")
                    .add(body.get())
                    .end()
                    .end());
  }

  /** A copy of this section that an embed of its view shows by default. */
  public Section embeddedByDefault() {
    return new Section(name, title, view, true, panels, layout);
  }

  /**
   * The name without its view's prefix, as the key {@code at} has it: "guide-signs" gives "signs".
   * Empty if there is no such prefix.
   */
  public Optional<String> anchor() {
    String prefix = Names.of(view) + "-";
    return name.startsWith(prefix)
        ? Optional.of(name.substring(prefix.length()))
        : Optional.empty();
  }

  /**
   * Starts an element of this section. It is focusable, so that it can receive the focus when a
   * focused control inside it is removed.
   */
  public Markup start(String label) {
    return new Markup()
        .start("section")
        .with("data-part", name)
        .with("aria-label", label)
        .with("tabindex", -1)
        .with("hidden", "");
  }

  /** Each section is declared once, so its name identifies it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Section section && name.equals(section.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
