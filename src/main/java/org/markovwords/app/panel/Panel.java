package org.markovwords.app.panel;

import java.util.List;
import java.util.function.Function;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** A function from a link to markup, which fills the element whose {@code data-panel} is its id. */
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

  /** A cheap panel that needs no calculator, such as a row of buttons. */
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

  /** The panel's empty element, for index.html. */
  public Markup slot(String className) {
    return start(className).end();
  }

  /** Starts the panel's element. The caller adds attributes and ends it. */
  public Markup start(String className) {
    Markup html = new Markup().start("div").with("data-panel", name);
    return className.isEmpty() ? html : html.with("class", className);
  }
}
