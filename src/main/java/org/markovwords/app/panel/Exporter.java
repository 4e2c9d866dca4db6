package org.markovwords.app.panel;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** Something that can be exported, such as the lattice figure, with a writer for each format. */
public final class Exporter implements Task {
  /** Makes a file, or throws a {@link Refusal}. */
  @FunctionalInterface
  public interface Writer {
    Answer write(Link link, Calculator calculator);
  }

  /**
   * A format in which the export is offered.
   *
   * @param coloured whether the file has figures, so that black and white is an option
   */
  public record Offer(Format format, boolean coloured, Writer writer) {
    public static Offer text(Format format, BiFunction<Link, Calculator, String> writer) {
      return new Offer(
          format, false, (link, calculator) -> Answer.of(writer.apply(link, calculator)));
    }
  }

  /**
   * The dialog's title for an export, and the export's part of the file name.
   *
   * @param followedByT whether the file name goes on with t, if t is among the export's keys
   */
  public record Naming(String title, String inFileName, boolean followedByT) {
    public Naming(String title, String inFileName) {
      this(title, inFileName, true);
    }
  }

  private final String name;
  private final Function<Link, Naming> naming;
  private final Cost cost;
  private final List<Key<?>> keys;
  private final List<Offer> offers;

  /** The keys must not include the width, so that an export is the same in every window. */
  public Exporter(
      String name,
      Function<Link, Naming> naming,
      Cost cost,
      List<Key<?>> keys,
      List<Offer> offers) {
    this.name = name;
    this.naming = naming;
    this.cost = cost;
    this.keys =
        Keys.join(keys, InternalKeys.FORMAT, InternalKeys.BLACK_AND_WHITE, InternalKeys.ADDRESS);
    this.offers = offers;
  }

  public Exporter(String name, String title, Cost cost, List<Key<?>> keys, List<Offer> offers) {
    this(name, link -> new Naming(title, name), cost, keys, offers);
  }

  /** The value of {@link InternalKeys#SUBJECT} that chooses this exporter. */
  public String name() {
    return name;
  }

  @Override
  public String id() {
    return "export-" + name;
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public List<Key<?>> keys() {
    return keys;
  }

  public List<Offer> offers() {
    return offers;
  }

  /** The offer for the link's format, or the first offer if there is none for it. */
  public Offer offer(Link link) {
    for (Offer offer : offers) {
      if (link.has(InternalKeys.FORMAT) && offer.format() == link.get(InternalKeys.FORMAT)) {
        return offer;
      }
    }
    return offers.get(0);
  }

  @Override
  public Answer answer(Link request, Calculator calculator) {
    return offer(request).writer().write(request, calculator);
  }

  public String title(Link link) {
    return naming.apply(link).title();
  }

  public String fileName(Link link) {
    Naming named = naming.apply(link);
    return "markov-"
        + named.inFileName()
        + (named.followedByT() && keys.contains(Keys.SLOPE)
            ? FileNames.slopes(List.of(link.get(Keys.SLOPE)))
            : "")
        + "."
        + offer(link).format().extension();
  }

  /** A button that opens the dialog for this export. */
  public Markup button(String label) {
    return button(label, Link.EMPTY);
  }

  /** The Copy button of a result that this writes. */
  public Markup copyButton() {
    String formats = Lists.join(", ", offers, offer -> offer.format().title());
    return Controls.copy(title(Link.EMPTY), formats, Link.of(InternalKeys.SUBJECT, name));
  }

  /** A button that also passes settings to the dialog, such as which result to export. */
  public Markup button(String label, Link settings) {
    return Controls.export(
        label, title(settings), Link.of(InternalKeys.SUBJECT, name).overlaidWith(settings));
  }
}
