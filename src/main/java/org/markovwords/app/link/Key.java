package org.markovwords.app.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.markovwords.support.Lists;
import org.markovwords.support.Names;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** The name of one setting in a link, with its default and the way it is read and written. */
public final class Key<T> {
  /** Whether a key appears in the address, and how a change of it affects the history. */
  public enum Role {
    /** In the address. A change adds a history entry, so Back undoes it. */
    NAVIGATION,
    /** In the address. A change replaces the current history entry. */
    SETTING,
    /** Not in the address. */
    INTERNAL,
    /** Not in the address. A width or scroll position, whose change makes no result stale. */
    VIEWPORT
  }

  private final String name;
  private final T defaultValue;
  private final Function<String, T> reader;
  private final Function<T, String> writer;
  private final Role role;
  private final List<Key<?>> resetBy;
  private @Nullable String defaultPair;

  private Key(
      String name,
      T defaultValue,
      Function<String, T> reader,
      Function<T, String> writer,
      Role role,
      List<Key<?>> resetBy) {
    this.name = name;
    this.defaultValue = defaultValue;
    this.reader = reader;
    this.writer = writer;
    this.role = role;
    this.resetBy = resetBy;
  }

  public static Key<String> text(String name, String defaultValue) {
    return of(name, defaultValue, text -> text, text -> text);
  }

  public static Key<Integer> number(
      String name, int defaultValue, Function<String, Integer> reader) {
    return of(name, defaultValue, reader, value -> Integer.toString(value));
  }

  public static <T> Key<T> of(
      String name, T defaultValue, Function<String, T> reader, Function<T, String> writer) {
    return new Key<>(name, defaultValue, reader, writer, Role.SETTING, List.of());
  }

  /** A key that takes 1 or 0. */
  public static Key<Boolean> flag(String name, boolean defaultValue) {
    List<String> spellings = List.of("0", "1", "false", "true");
    return of(
        name,
        defaultValue,
        text -> spellings.indexOf(oneOf(text, spellings, spelling -> spelling)) % 2 == 1,
        on -> on ? "1" : "0");
  }

  /** A key that takes the name of a constant, the first being the default. */
  public static <E extends Enum<E>> Key<E> choice(String name, E[] constants) {
    return of(name, constants[0], text -> oneOf(text, List.of(constants), Names::of), Names::of);
  }

  /** A key that takes any number of names, with commas between them. */
  public static <E extends Enum<E>> Key<Set<E>> choices(
      String name, E[] constants, Set<E> defaultValue) {
    return set(name, defaultValue, text -> oneOf(text, List.of(constants), Names::of), Names::of);
  }

  /** A key that takes the names of any of the options, and keeps them in the options' order. */
  public static <E> Key<List<E>> selection(
      String name, List<E> options, Function<E, String> writer) {
    return of(
        name,
        List.of(),
        text -> {
          List<E> named = new ArrayList<>();
          Strings.pieces(text, ", ").forEach(piece -> named.add(oneOf(piece, options, writer)));
          List<E> selected = new ArrayList<>(options);
          selected.retainAll(named);
          return selected;
        },
        selected -> Lists.join(",", selected, writer));
  }

  public static <E extends Comparable<E>> Key<Set<E>> set(
      String name, Set<E> defaultValue, Function<String, E> reader, Function<E, String> writer) {
    return of(
        name,
        defaultValue,
        text -> {
          Set<E> items = new TreeSet<>();
          Strings.pieces(text, ", ").forEach(piece -> items.add(reader.apply(piece)));
          return items;
        },
        items -> Lists.join(",", new ArrayList<>(new TreeSet<>(items)), writer));
  }

  public static <E> E oneOf(String text, List<E> options, Function<E, String> name) {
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

  /** A copy of this key with another role. The default is SETTING. */
  public Key<T> as(Role other) {
    return new Key<>(name, defaultValue, reader, writer, other, resetBy);
  }

  /** A copy of this key that is reset to its default whenever one of the others changes. */
  public Key<T> resetBy(List<Key<?>> others) {
    return new Key<>(name, defaultValue, reader, writer, role, others);
  }

  public List<Key<?>> resettingKeys() {
    return resetBy;
  }

  public Role role() {
    return role;
  }

  public String name() {
    return name;
  }

  T defaultValue() {
    return defaultValue;
  }

  public T read(String text) {
    return reader.apply(text);
  }

  public String write(T value) {
    return writer.apply(value);
  }

  String defaultPair() {
    if (defaultPair == null) {
      defaultPair = pair(defaultValue);
    }
    return defaultPair;
  }

  /** The key and a value as a link spells them: name=value. */
  String pair(T value) {
    return name.concat("=").concat(Percent.encode(writer.apply(value), "/,-._"));
  }
}
