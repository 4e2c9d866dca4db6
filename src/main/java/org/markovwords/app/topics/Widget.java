package org.markovwords.app.topics;

import java.util.List;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Section;

/**
 * The app embedded in another page, with the sections that the author's link chose. An embed has no
 * Back button, so no click may replace those sections.
 */
public record Widget(Link link) {
  /** Whether the widget can show where a link leads. If not, the link opens the full page. */
  public boolean canFollow(Link change) {
    Link target = link.after(change);
    if (!link.get(Keys.EDIT) && target.differs(link, Keys.QUERY)) {
      return false;
    } else if (!change.has(Keys.VIEW) && !change.has(Keys.AT)) {
      return true;
    }
    // A link to another view is followed in place only if it sets the slope, leaves the same
    // sections shown, and one of their panels depends on the slope.
    List<Section> sections = Topics.shownBy(link);
    return change.has(Keys.SLOPE)
        && Topics.shownBy(target).equals(sections)
        && sections.stream()
            .anyMatch(
                section ->
                    section.panels().stream().anyMatch(panel -> panel.keys().contains(Keys.SLOPE)));
  }
}
