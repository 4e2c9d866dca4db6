package org.markovwords.app.dom;

import org.markovwords.app.link.Embed;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.Widget;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;

/** Opens in a new tab what an embed cannot show, or gives the address if its host forbids that. */
final class NewTabs {
  private final Page page;
  private final HTMLInputElement address = (HTMLInputElement) Dom.byId("refused-address");
  private final HTMLElement status = Dom.byId("refused-status");

  NewTabs(Page page) {
    this.page = page;
  }

  void listen() {
    Dom.onClick("refused-copy", () -> Clipboard.copy(address.getValue(), address, status));
    Dom.<MouseEvent>intercept(
        "click",
        event -> {
          if (page.isEmbedded() && !event.getCtrlKey() && !event.getMetaKey()) {
            Dom.closest(event, "#full-page, #page [data-go]:not([data-share])")
                .ifPresent(control -> follow(control, event));
          }
        });
  }

  private void follow(HTMLElement control, MouseEvent event) {
    boolean isChange = control.hasAttribute("data-go");
    Link change = isChange ? Buttons.read(control, "data-go") : Link.EMPTY;
    // A tree's vertex or an arrow key is no link, and in a locked widget it just does nothing.
    boolean isLink =
        Dom.closest(event, "a, tr").isPresent() || change.has(Keys.VIEW) || change.has(Keys.AT);
    if (!isChange || (isLink && !new Widget(page.link()).canFollow(change))) {
      event.preventDefault();
      event.stopPropagation();
      open(Embed.address(Address.page(), Topics.onFullPage(page.link().after(change))));
    }
  }

  private void open(String target) {
    if (!openTab(target)) {
      address.setValue(target);
      status.setTextContent("");
      Dom.showModal(Dom.byId("refused-dialog"));
    }
  }

  /** With "noopener" a browser would not tell whether the tab opened, so the tie is cut after. */
  @JSBody(
      params = "address",
      script =
          """
          var tab = null;
          try { tab = window.open(address, '_blank'); tab.opener = null; } catch (e) {}
          return !!tab;\
          """)
  private static native boolean openTab(String address);
}
