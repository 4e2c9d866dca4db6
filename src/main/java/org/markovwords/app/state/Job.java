package org.markovwords.app.state;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.export.Export;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Part;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.support.Refusal;

/**
 * A panel to draw or a file to write. It is a link and a name, so it can be sent to a worker.
 *
 * @param panel the panel, or empty for the export that the link describes
 */
public record Job(Optional<Panel> panel, Link link) {
  private static final Key<Panel> PANEL = Key.choice("panel", Panel.values());

  /** Text that is too long to pass to the page's thread as a string. */
  public interface LongText {}

  /** What a job gave: its text, perhaps as a long one, or the reason that it has none. */
  public record Answer(boolean succeeded, String text, Optional<LongText> longText) {
    public Answer(boolean succeeded, String text) {
      this(succeeded, text, Optional.empty());
    }
  }

  public static Job draw(Panel panel, Link link) {
    return new Job(Optional.of(panel), link);
  }

  public static Job export(Link link) {
    return new Job(Optional.empty(), link);
  }

  /** The inverse of {@link #toString}. */
  public static Job parse(String message) {
    List<Key<?>> keys = InnerKeys.withPublic();
    keys.add(PANEL);
    Link link = Link.parse(message, keys);
    return link.has(PANEL) ? draw(link.get(PANEL), link.without(PANEL)) : export(link);
  }

  public Cost cost() {
    return panel.map(Panel::cost).orElseGet(() -> new Export(link).cost());
  }

  /** Whether its text can be read in pages. Markup and figures are of use only as a whole. */
  public boolean isPaged() {
    return panel.isEmpty() && !new Export(link).subject().isFigure();
  }

  /** What the reader is told is under way. */
  public String title() {
    return panel.flatMap(Panel::part).map(Part::title).orElse("Export");
  }

  public Answer run(Calculator calculator) {
    try {
      return new Answer(
          true,
          panel.isPresent()
              ? panel.get().render(link, calculator).toString()
              : new Export(link).text(calculator));
    } catch (Refusal refusal) {
      return new Answer(false, refusal.reason());
    } catch (RuntimeException failure) {
      // In a browser this is how running out of memory or of integer size arrives.
      return new Answer(false, "The browser could not finish this: " + failure.getMessage());
    }
  }

  @Override
  public String toString() {
    return panel.map(drawn -> link.with(PANEL, drawn)).orElse(link).toString();
  }
}
