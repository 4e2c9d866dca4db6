package org.markovwords.app.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.markovwords.math.markov.Parameters;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/**
 * An immutable map from keys to values, written as in the address: {@code t=2/5&k=1,2,0}. A link
 * describes all that the page shows. One with only a few keys also serves as a change to another
 * link.
 */
public final class Link {
  public static final Link EMPTY = new Link(Map.of(), null);

  private static final String PUNCTUATION = ".,;:!?)]}>\"'”’»。";

  private final Map<Key<?>, Setting<?>> settings;

  /** The only keys that {@link #get} accepts, or null for no restriction. */
  private final @Nullable List<Key<?>> declared;

  /** A value and its name=value text. Links are compared by that text. */
  private record Setting<T>(T value, String text) {
    static <T> Setting<T> of(Key<T> key, T value) {
      return new Setting<>(value, key.pair(value));
    }

    static <T> Setting<T> read(Key<T> key, String text) {
      try {
        return of(key, key.read(text));
      } catch (Refusal refusal) {
        String trimmed = withoutTrailingPunctuation(text);
        if (trimmed.isEmpty() || trimmed.equals(text)) {
          throw refusal;
        }
        try {
          return of(key, key.read(trimmed));
        } catch (Refusal stillUnreadable) {
          throw refusal;
        }
      }
    }
  }

  /** A link that was copied out of a sentence may end in that sentence's punctuation. */
  static String withoutTrailingPunctuation(String text) {
    int end = text.length();
    while (end > 0 && PUNCTUATION.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  private Link(Map<Key<?>, Setting<?>> settings, @Nullable List<Key<?>> declared) {
    this.settings = settings;
    this.declared = declared;
  }

  public static <T> Link of(Key<T> key, T value) {
    return new Link(Map.of(key, Setting.of(key, value)), null);
  }

  /** Reads the given keys out of text. One that cannot be read is reported and left out. */
  public static Link parse(String text, List<Key<?>> keys, BiConsumer<Key<?>, Refusal> unreadable) {
    Map<Key<?>, Setting<?>> settings = new LinkedHashMap<>();
    for (String pair : Strings.pieces(text, "&")) {
      for (Key<?> key : keys) {
        if (pair.startsWith(key.name() + "=")) {
          try {
            settings.put(
                key, Setting.read(key, Percent.decode(pair.substring(key.name().length() + 1))));
          } catch (Refusal refusal) {
            unreadable.accept(key, refusal);
          }
        }
      }
    }
    return new Link(settings, null);
  }

  /** Reads text that {@link #toString} wrote. */
  public static Link parse(String text, List<Key<?>> keys) {
    return parse(
        text,
        keys,
        (key, refusal) -> {
          throw refusal;
        });
  }

  public <T> T get(Key<T> key) {
    @SuppressWarnings("unchecked") // A setting is stored only under its own key.
    Setting<T> setting = (Setting<T>) settings.get(key);
    if (setting != null) {
      return setting.value();
    } else if (declared != null && !declared.contains(key)) {
      throw new IllegalStateException("the key " + key.name() + " is read but not declared");
    }
    return key.defaultValue();
  }

  public boolean has(Key<?> key) {
    return settings.containsKey(key);
  }

  public <T> Link with(Key<T> key, T value) {
    return overlaidWith(of(key, value));
  }

  public Link overlaidWith(Link other) {
    Map<Key<?>, Setting<?>> merged = new LinkedHashMap<>(settings);
    merged.putAll(other.settings);
    return new Link(merged, declared);
  }

  /** Applies a change, and resets the keys that depend on what changed ({@link Key#resetBy}). */
  public Link after(Link change) {
    Link changed = overlaidWith(change);
    return filtered(key -> !changed.differs(this, key.resettingKeys())).overlaidWith(change);
  }

  public boolean differs(Link other, Key<?> key) {
    return !text(key).equals(other.text(key));
  }

  public boolean differs(Link other, List<Key<?>> keys) {
    for (int i = 0; i < keys.size(); i++) {
      if (differs(other, keys.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Like {@link #differs}, but ignores widths and scroll positions. */
  public boolean differsInContent(Link other, List<Key<?>> keys) {
    for (int i = 0; i < keys.size(); i++) {
      if (keys.get(i).role() != Key.Role.VIEWPORT && differs(other, keys.get(i))) {
        return true;
      }
    }
    return false;
  }

  private String text(Key<?> key) {
    Setting<?> setting = settings.get(key);
    return setting == null ? key.defaultPair() : setting.text();
  }

  /** This link restricted to some keys, in their order. */
  public Link only(List<Key<?>> keys) {
    Map<Key<?>, Setting<?>> kept = new LinkedHashMap<>();
    for (Key<?> key : keys) {
      Setting<?> setting = settings.get(key);
      if (setting != null) {
        kept.put(key, setting);
      }
    }
    return new Link(kept, declared);
  }

  /**
   * Like {@link #only}, but reading any other key throws. This catches a task with an undeclared
   * key.
   */
  public Link declaring(List<Key<?>> keys) {
    return new Link(only(keys).settings, keys);
  }

  public Link without(Key<?>... keys) {
    return filtered(key -> !List.of(keys).contains(key));
  }

  /** Drops the keys that have their default values, except t, k and σ. */
  public Link withoutDefaults() {
    return filtered(key -> Keys.QUERY.contains(key) || differs(EMPTY, key));
  }

  private Link filtered(Predicate<Key<?>> kept) {
    List<Key<?>> keys = new ArrayList<>(settings.keySet());
    keys.removeIf(key -> !kept.test(key));
    return only(keys);
  }

  /**
   * k and σ, or empty if k has over 2,000 digits. A task can always get them from its calculator.
   */
  public Optional<Parameters> shortParameters() {
    return get(Keys.K).shortEquation().map(equation -> new Parameters(equation, get(Keys.SIGMA)));
  }

  @Override
  public String toString() {
    return Lists.join("&", new ArrayList<>(settings.values()), Setting::text);
  }
}
