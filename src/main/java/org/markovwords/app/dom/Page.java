package org.markovwords.app.dom;

import java.util.List;
import org.markovwords.app.link.Arrival;
import org.markovwords.app.link.Embed;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.topics.search.TablePanels;
import org.markovwords.app.work.Dispatcher;
import org.markovwords.support.Names;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;

/** Holds the link that is the page's state. Every event changes it, and the page then follows. */
final class Page {
  /** How a change came about, which decides what becomes of the fields and the history. */
  enum Cause {
    TYPING,
    CHOICE,
    /** One of many small changes, as in a drag. */
    MOTION
  }

  /** Taken before anything changes the document. */
  private final String source = Downloads.pageSource();

  private final Address address = new Address();
  private final Status status = new Status();
  private final Dispatcher dispatcher = new Dispatcher(new WorkerThread(), status::show);
  private final Panels panels = new Panels(dispatcher);
  private final Fields fields = new Fields(this);
  private Link link = Link.EMPTY;

  void start() {
    ExportDialog exports = new ExportDialog(this, dispatcher);
    ShareDialog share = new ShareDialog(this, source);
    Buttons.listen(this, exports);
    Highlight.listen();
    Keyboard.listen();
    new Gestures(this).listen();
    new Player(this).listen();
    fields.listen();
    status.listen(
        dispatcher::cancel,
        () -> {
          panels.retry();
          show();
        });
    Dom.onClick("share", share::open);
    Dom.onClick(
        "download",
        () -> Downloads.save("markov-words.html", Downloads.textBlob(source, "text/html")));
    HTMLElement table = Dom.byId("table-scroller");
    Dom.on(
        table,
        "scroll",
        event ->
            change(
                Link.of(
                    InnerKeys.ROW,
                    (table.getScrollTop() + TablePanels.ROW_HEIGHT / 2) / TablePanels.ROW_HEIGHT),
                Cause.MOTION));
    address.onArrival(this::arrive);
    arrive(address.read());
    panels.onResize(this::show);
    Host.listen(this);
  }

  Link link() {
    return link;
  }

  /** The state with the width at which a panel is drawn. */
  Link linkAsDrawn(Panel panel) {
    return panels.withWidth(panel, link);
  }

  boolean isEmbedded() {
    return link.get(Keys.EMBED);
  }

  boolean isEditable() {
    return !isEmbedded() || link.get(Keys.EDIT);
  }

  private void arrive(Arrival arrival) {
    link = arrival.link();
    Dom.byId("link-problem").setTextContent(String.join(" ", arrival.problems()));
    fields.write(link, key -> true);
    Address.entitle(link);
    show();
  }

  void change(Link change, Cause cause) {
    Link before = link;
    Link changed = link.after(change);
    if (!isEditable() && changed.differs(before, Keys.QUERY)) {
      return;
    }
    link = changed;
    if (cause == Cause.CHOICE) {
      fields.write(link, change::has);
    }
    if (link.differs(before, Keys.TABLE_CONTENT) || link.differs(before, List.of(Keys.SORT))) {
      link = link.without(InnerKeys.ROW);
      if (before.get(InnerKeys.ROW) > 0) {
        Dom.byId("table-scroller").setScrollTop(0);
      }
    }
    show(cause == Cause.TYPING);
    if (!isEmbedded() && link.differs(before, Keys.ALL)) {
      Dom.byId("link-problem").setTextContent("");
      address.write(before, link, cause);
      if (link.get(Keys.VIEW) != before.get(Keys.VIEW)) {
        Window.current().scrollTo(0, 0);
        Dom.byId("view-" + Names.of(link.get(Keys.VIEW))).focus();
      }
    }
  }

  /** Brings the page into line with the link. */
  void show() {
    show(false);
  }

  private void show(boolean typing) {
    HTMLElement root = Dom.root();
    Dom.set(root, "data-theme", Names.of(link.get(Keys.THEME)));
    Dom.set(root, "data-table", Names.of(link.get(Keys.TABLE)));
    Dom.flag(root, "data-boundary", link.get(Keys.SLOPE).isBoundary());
    Dom.flag(root, "data-embed", isEmbedded());
    Dom.flag(root, "data-locked", !isEditable());
    if (isEmbedded()) {
      Dom.byId("full-page").setAttribute("href", Embed.address(Address.page(), link.onFullPage()));
    }
    boolean withinLimits = fields.reportLimits(link.query());
    Dom.flag(root, "data-stale", !withinLimits || fields.hasProblem());
    panels.show(link, withinLimits, typing);
  }
}
