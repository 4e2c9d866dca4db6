package org.markovwords.app.dom;

import java.util.function.Consumer;
import org.markovwords.app.link.Link;
import org.markovwords.app.state.Event;
import org.markovwords.app.topics.search.SearchTopic;
import org.markovwords.app.topics.search.TablePanels;
import org.teavm.jso.dom.html.HTMLElement;

/**
 * Virtual scrolling: keeps the table's scroll position and the link's first visible row in step.
 */
final class TableScroller {
  private final HTMLElement scroller = Dom.byId("table-scroller");
  private int row;

  /** Whether the link has moved to a row that the table, still to be rendered, may not have yet. */
  private boolean following;

  TableScroller(Consumer<Event> page) {
    Dom.on(
        scroller,
        "scroll",
        event -> {
          if (!following) {
            row = (scroller.getScrollTop() + TablePanels.ROW_HEIGHT / 2) / TablePanels.ROW_HEIGHT;
            page.accept(new Event.Moved(Link.of(SearchTopic.ROW, row)));
          }
        });
  }

  void show(Link link) {
    if (following || link.get(SearchTopic.ROW) != row) {
      row = link.get(SearchTopic.ROW);
      following = scroller.hasAttribute("aria-busy");
      restore();
    }
  }

  /** Moves the scrollbar to the first row in view. Printing makes a browser forget its place. */
  void restore() {
    scroller.setScrollTop(row * TablePanels.ROW_HEIGHT);
  }
}
