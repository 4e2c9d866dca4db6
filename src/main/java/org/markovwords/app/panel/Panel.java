package org.markovwords.app.panel;

import java.util.List;
import java.util.function.Function;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** An element of the page, marked {@code data-panel}, and the function that fills it. */
public final class Panel implements Task {
  /** Makes a panel's markup, or throws a {@link Refusal} that is shown in its place. */
  @FunctionalInterface
  public interface Renderer {
    Markup render(Link link, Calculator calculator);
  }

  private final String name;
  private final Priority priority;
  private final Cost cost;
  private final List<Key<?>> keys;
  private final Renderer renderer;

  public Panel(String name, Priority priority, Cost cost, List<Key<?>> keys, Renderer renderer) {
    this.name = name;
    this.priority = priority;
    this.cost = cost;
    this.keys = keys;
    this.renderer = renderer;
  }

  /** A panel that computes nothing of any size. */
  public Panel(String name, Priority priority, List<Key<?>> keys, Function<Link, Markup> renderer) {
    this(name, priority, Cost.NONE, keys, (link, calculator) -> renderer.apply(link));
  }

  @Override
  public String id() {
    return name;
  }

  public Priority priority() {
    return priority;
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public List<Key<?>> keys() {
    return keys;
  }

  @Override
  public Answer answer(Link request, Calculator calculator) {
    return Answer.of(renderer.render(request, calculator).toString());
  }

  /** Its empty element. */
  public Markup slot(String className) {
    return start(className).end();
  }

  /** Starts its element, which the caller gives more attributes and ends. */
  public Markup start(String className) {
    Markup html = new Markup().start("div").with("data-panel", name);
    return className.isEmpty() ? html : html.with("class", className);
  }
}
