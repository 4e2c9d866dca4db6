package org.markovwords.app.dom;

import org.markovwords.app.link.AppAddress;
import org.markovwords.app.link.Embed;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.topics.ShareForm;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.support.Lazy;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/** The Share dialog: a link, and an iframe snippet with a live preview. */
final class ShareDialog {
  /** The snippet's height until the preview reports its real one. */
  private static final int FIRST_HEIGHT = 640;

  private final Page page;
  private final Lazy<String> previewPage;
  private final HTMLElement dialog = Dom.byId("share-dialog");
  private final HTMLInputElement location = (HTMLInputElement) Dom.byId("share-location");
  private final HTMLInputElement address = (HTMLInputElement) Dom.byId("share-link");
  private final HTMLInputElement latex = (HTMLInputElement) Dom.byId("share-latex");
  private final HTMLTextAreaElement snippet = (HTMLTextAreaElement) Dom.byId("share-snippet");
  private final Patch form = new Patch(Dom.byId("share-form"));
  private final HTMLElement preview = Dom.byId("share-preview");
  private final HTMLElement status = Dom.byId("share-status");
  private Link embed = Link.EMPTY;
  private int height = FIRST_HEIGHT;

  /** The preview runs a copy of the page's source, so it makes no request. */
  ShareDialog(Page page, Lazy<String> source) {
    this.page = page;
    previewPage =
        new Lazy<>(() -> Downloads.createObjectUrl(Downloads.textBlob(source.get(), "text/html")));
    // A copy on this computer may have any name, even that of the author's own index.html.
    location.setValue(Address.page().startsWith("http") ? Address.page() : AppAddress.FILE);
    Buttons.onChange(dialog, change -> show(embed.overlaidWith(change)));
    Dom.on(location, "input", event -> showText());
    Dom.onClick("share-copy-link", () -> Clipboard.copy(address.getValue(), address, status));
    Dom.onClick("share-copy-latex", () -> Clipboard.copy(latex.getValue(), latex, status));
    Dom.onClick("share-copy-snippet", () -> Clipboard.copy(snippet.getValue(), snippet, status));
    Dom.on(dialog, "close", event -> preview.setInnerHTML(""));
    Dom.on(Window.current(), "message", this::resize);
  }

  void open() {
    Dom.showModal(dialog);
    show(page.link().with(Keys.EMBED, true));
  }

  private void show(Link chosen) {
    embed = chosen;
    status.setTextContent("");
    form.fill(ShareForm.of(embed).toString());
    // A new frame each time: moving an old one to another address would add to the history.
    preview.setInnerHTML(Embed.snippet(previewPage.get(), Topics.shortest(embed), height));
    showText();
  }

  private void showText() {
    Link link = page.link().with(Exercise.QUIZ, embed.get(Exercise.QUIZ));
    AppAddress app = AppAddress.read(location.getValue());
    Dom.say(Dom.byId("share-warning"), app.warning());
    Dom.flag(Dom.byId("share-latex-warning"), "hidden", !app.isRelative());
    address.setValue(Embed.address(app.page(), Topics.shortest(link)));
    latex.setValue(Embed.forLatex(address.getValue()));
    snippet.setValue(Embed.snippet(app.page(), Topics.shortest(embed), height));
  }

  private void resize(MessageEvent event) {
    for (HTMLElement frame : Dom.all(preview, "iframe")) {
      int reported = Host.reportedHeight(event, frame);
      if (reported > 0) {
        height = reported;
        frame.setAttribute("height", Integer.toString(height));
        showText();
      }
    }
  }
}
