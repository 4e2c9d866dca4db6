package org.markovwords.app.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Lists;
import org.markovwords.support.Refusal;
import org.markovwords.support.Strings;

/** Values for some keys. A whole one is the state of the page, and a partial one is a change. */
public final class Link {
  public static final Link EMPTY = new Link(Map.of());

  private final Map<Key<?>, Setting<?>> settings;

  /** A value with its text, which is written once since links are compared by it. */
  private record Setting<T>(T value, String text) {
    static <T> Setting<T> of(Key<T> key, T value) {
      return new Setting<>(value, key.pair(value));
    }

    static <T> Setting<T> read(Key<T> key, String text) {
      return of(key, key.read(text));
    }
  }

  private Link(Map<Key<?>, Setting<?>> settings) {
    this.settings = settings;
  }

  public static <T> Link of(Key<T> key, T value) {
    return EMPTY.with(key, value);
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
    return new Link(settings);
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
    return setting == null ? key.fallback() : setting.value();
  }

  public boolean has(Key<?> key) {
    return settings.containsKey(key);
  }

  public <T> Link with(Key<T> key, T value) {
    return overlaidWith(new Link(Map.of(key, Setting.of(key, value))));
  }

  public Link overlaidWith(Link other) {
    Map<Key<?>, Setting<?>> merged = new LinkedHashMap<>(settings);
    merged.putAll(other.settings);
    return new Link(merged);
  }

  /** This state after a change. What was chosen in one figure does not carry over to another. */
  public Link after(Link change) {
    Link changed = overlaidWith(change);
    Link kept = this;
    if (changed.differs(this, List.of(Keys.SLOPE, Keys.SHIFTED))) {
      kept = kept.without(Keys.ZOOM, Keys.STEP);
    }
    if (changed.differs(this, List.of(Keys.SLOPE, Keys.K, Keys.SIGMA, Keys.SHIFTED_FENCE))) {
      kept = kept.without(Keys.IDEAL);
    }
    if (changed.differs(this, Keys.QUERY)) {
      kept = kept.without(InnerKeys.CHECK_NOW);
    }
    return kept.overlaidWith(change);
  }

  public boolean differs(Link other, List<Key<?>> keys) {
    for (Key<?> key : keys) {
      if ((has(key) || other.has(key)) && !text(key).equals(other.text(key))) {
        return true;
      }
    }
    return false;
  }

  private <T> String text(Key<T> key) {
    Setting<?> setting = settings.get(key);
    return setting == null ? key.pair(key.fallback()) : setting.text();
  }

  /** These keys alone, in this order. */
  public Link only(List<Key<?>> keys) {
    Map<Key<?>, Setting<?>> kept = new LinkedHashMap<>();
    for (Key<?> key : keys) {
      Setting<?> setting = settings.get(key);
      if (setting != null) {
        kept.put(key, setting);
      }
    }
    return new Link(kept);
  }

  public Link without(Key<?>... keys) {
    List<Key<?>> rest = new ArrayList<>(settings.keySet());
    rest.removeAll(List.of(keys));
    return only(rest);
  }

  /** The form to show and to share: the query, and those other keys that are not at default. */
  public Link shortest() {
    List<Key<?>> needed = new ArrayList<>(Keys.ALL);
    needed.removeIf(key -> !Keys.QUERY.contains(key) && !differs(EMPTY, List.of(key)));
    return only(needed);
  }

  /** The same state as the full page shows it. */
  public Link onFullPage() {
    return without(Keys.EMBED, Keys.PANELS, Keys.EDIT, Keys.THEME).shortest();
  }

  public Query query() {
    return new Query(get(Keys.SLOPE), new Parameters(get(Keys.K).equation(), get(Keys.SIGMA)));
  }

  @Override
  public String toString() {
    return Lists.join("&", new ArrayList<>(settings.values()), Setting::text);
  }
}
