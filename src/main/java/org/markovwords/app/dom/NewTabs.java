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

/**
 * Opens the full page in a new tab for a link that an embed cannot follow itself. If the host page
 * blocks new tabs, a dialog shows the address to copy.
 */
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
    // Only links open a tab. A tree's vertex or an arrow button is not a link, and does nothing in
    // a widget whose query is locked.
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

  /**
   * Opens a tab, and returns whether that worked. With "noopener", window.open always returns null,
   * so the opener is cleared afterwards instead.
   */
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
