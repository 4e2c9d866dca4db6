package org.markovwords.app.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** The name of one setting in a link, with its default and the way it is read and written. */
public final class Key<T> {
  private final String name;
  private final T fallback;
  private final Function<String, T> reader;
  private final Function<T, String> writer;

  private Key(String name, T fallback, Function<String, T> reader, Function<T, String> writer) {
    this.name = name;
    this.fallback = fallback;
    this.reader = reader;
    this.writer = writer;
  }

  public static Key<String> text(String name, String fallback) {
    return of(name, fallback, text -> text, text -> text);
  }

  public static Key<Integer> number(String name, int fallback, Function<String, Integer> reader) {
    return of(name, fallback, reader, value -> Integer.toString(value));
  }

  public static <T> Key<T> of(
      String name, T fallback, Function<String, T> reader, Function<T, String> writer) {
    return new Key<>(name, fallback, reader, writer);
  }

  /** A key that takes 1 or 0. */
  public static Key<Boolean> flag(String name, boolean fallback) {
    List<String> spellings = List.of("0", "1", "false", "true");
    return of(
        name,
        fallback,
        text -> spellings.indexOf(oneOf(text, spellings, spelling -> spelling)) % 2 == 1,
        on -> on ? "1" : "0");
  }

  /** A key that takes the name of a constant, the first being the default. */
  public static <E extends Enum<E>> Key<E> choice(String name, E[] constants) {
    return of(name, constants[0], text -> oneOf(text, List.of(constants), Names::of), Names::of);
  }

  /** A key that takes any number of names, with commas between them. */
  public static <E extends Enum<E>> Key<Set<E>> choices(
      String name, E[] constants, Set<E> fallback) {
    return set(name, fallback, text -> oneOf(text, List.of(constants), Names::of), Names::of);
  }

  static <E extends Comparable<E>> Key<Set<E>> set(
      String name, Set<E> fallback, Function<String, E> reader, Function<E, String> writer) {
    return of(
        name,
        fallback,
        text -> {
          Set<E> items = new TreeSet<>();
          Strings.pieces(text, ", ").forEach(piece -> items.add(reader.apply(piece)));
          return items;
        },
        items -> Lists.join(",", new ArrayList<>(new TreeSet<>(items)), writer));
  }

  static <E> E oneOf(String text, List<E> options, Function<E, String> name) {
    for (E option : options) {
      if (name.apply(option).equals(text)) {
        return option;
      }
    }
    throw new Refusal(Strings.quote(text) + " is none of " + Lists.join(", ", options, name) + ".");
  }

  /** Reads an integer that fits an {@code int}. */
  public static int integer(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException notAnInteger) {
      throw new Refusal(Strings.quote(text) + " is not a small whole number.");
    }
  }

  public String name() {
    return name;
  }

  T fallback() {
    return fallback;
  }

  T read(String text) {
    return reader.apply(text);
  }

  /** The text name=value. */
  String pair(T value) {
    return name.concat("=").concat(Percent.encode(writer.apply(value), "/,-._"));
  }
}
