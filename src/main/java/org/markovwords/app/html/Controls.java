package org.markovwords.app.html;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.View;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.search.Place;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/**
 * Markup for buttons. Each has in {@code data-go} the keys that it changes, such as "shifted=1", so
 * one listener serves them all. A button with an id keeps the focus when its panel is rendered
 * again.
 */
public final class Controls {
  private Controls() {}

  public static Markup toggle(String id, Markup label, boolean pressed, Link change) {
    return button(id)
        .with("aria-pressed", pressed)
        .with("data-go", change.toString())
        .add(label)
        .end();
  }

  /** One button for each value of a key. */
  public static <E extends Enum<E>> Markup choice(
      Key<E> key, List<E> options, Function<E, String> title, Link link) {
    return choice(key.name(), key, options, title, link);
  }

  public static <E extends Enum<E>> Markup choice(
      String id, Key<E> key, List<E> options, Function<E, String> title, Link link) {
    Markup html = group(key.name(), "choice");
    for (E option : options) {
      html.add(
          toggle(
              id + "-" + Names.of(option),
              new Markup().text(title.apply(option)),
              link.get(key) == option,
              Link.of(key, option)));
    }
    return html.end();
  }

  /**
   * Two buttons, labelled with formulas, for a flag that chooses the plain or the shifted form.
   * Screen readers hear "shifted" after the second label.
   */
  public static Markup plainOrShifted(
      Key<Boolean> key, String name, String off, String on, Link link) {
    Markup html = group(name, "choice formulas");
    for (boolean value : List.of(false, true)) {
      Markup label =
          Typeset.formula(value ? on : off)
              .start("span", "unseen")
              .text(value ? " shifted" : "")
              .end();
      html.add(
          toggle(key.name() + "-" + value, label, link.get(key) == value, Link.of(key, value)));
    }
    return html.end();
  }

  /** One switch for each member that a set can have. */
  public static <E extends Enum<E>> Markup switches(
      String id, Key<Set<E>> key, List<E> options, Function<E, String> title, Set<E> chosen) {
    Markup html = group(key.name(), "switches");
    for (E option : options) {
      Set<E> toggled = new TreeSet<>(chosen);
      if (!toggled.remove(option)) {
        toggled.add(option);
      }
      html.add(
          toggle(
              id + "-" + Names.of(option),
              new Markup().text(title.apply(option)),
              chosen.contains(option),
              Link.of(key, toggled)));
    }
    return html.end();
  }

  /** A switch for a flag. */
  public static Markup flag(Key<Boolean> key, String label, Link link) {
    return new Markup()
        .start("div", "switches")
        .add(
            toggle(
                key.name(), new Markup().text(label), link.get(key), Link.of(key, !link.get(key))))
        .end();
  }

  /**
   * A button that is disabled when there is no change. It uses aria-disabled, so as to keep the
   * focus.
   *
   * @param keys its keyboard shortcuts, separated by spaces. They work while the focus is in its
   *     section.
   */
  public static Markup action(
      String id, String label, String name, String keys, Optional<Link> change) {
    Markup html = button(id).with("aria-label", name).with("title", name).with("data-keys", keys);
    return (change.isPresent()
            ? html.with("data-go", change.get().toString())
            : html.with("aria-disabled", true))
        .text(label)
        .end();
  }

  /** A button that reads as part of a sentence. */
  public static Markup inText(String label, Link change) {
    return new Markup()
        .start("button", "quiet")
        .with("type", "button")
        .with("data-go", change.toString())
        .text(label)
        .end();
  }

  /** A button in a sentence that offers another slope: "Try 2/5". */
  public static Markup trySlope(Slope slope) {
    return inText("Try " + slope, Link.of(Keys.SLOPE, slope));
  }

  /** Starts a link that changes some keys. The page completes its address when it is pointed at. */
  public static Markup link(Link change) {
    return new Markup().start("a").with("href", "#" + change).with("data-go", change.toString());
  }

  /** A link that opens a slope and σ in the Segment view. */
  public static Markup open(Place place, Link link, String label) {
    return open(opening(place), link, label);
  }

  /** A link that makes a change. Its address also has the t, k and σ of the current link. */
  public static Markup open(Link change, Link link, String label) {
    return new Markup()
        .start("a")
        .with("href", "#" + link.only(Keys.QUERY).overlaidWith(change).withoutDefaults())
        .with("data-go", change.toString())
        .text(label)
        .end();
  }

  public static Link opening(Place place) {
    return Link.of(Keys.SLOPE, place.slope())
        .with(Keys.SIGMA, place.sigma())
        .with(Keys.VIEW, View.SEGMENT);
  }

  public static Markup export(String label, String name, Link what) {
    return new Markup()
        .start("button", "quiet export")
        .with("type", "button")
        .with("aria-label", label + ": " + name)
        .with("data-export", what.toString())
        .text(label)
        .end();
  }

  /** The small button in a result's top right corner, which opens the dialog with its formats. */
  public static Markup copy(String name, String formats, Link what) {
    return new Markup()
        .start("button", "export copy")
        .with("type", "button")
        .with("aria-label", "Copy: " + name)
        .with("title", "Copy or show all, as " + formats)
        .with("data-export", what.toString())
        .end();
  }

  /** Starts a group, which the caller ends. */
  public static Markup group(String name, String className) {
    return new Markup().start("div", className).with("role", "group").with("aria-label", name);
  }

  private static Markup button(String id) {
    return new Markup().start("button").with("type", "button").with("id", id);
  }
}
