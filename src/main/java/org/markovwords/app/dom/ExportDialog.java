package org.markovwords.app.dom;

import java.util.Optional;
import org.markovwords.app.export.Export;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Percent;
import org.markovwords.app.link.Subject;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.state.DialogForms;
import org.markovwords.app.state.Job;
import org.markovwords.app.work.Dispatcher;
import org.markovwords.support.Counts;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/** Shows any export in full, to read, select, copy or download. */
final class ExportDialog {
  /** A text box with much more than this is slow to lay out, so long text comes in pages. */
  private static final int PAGE_LENGTH = 20_000;

  private final Page page;
  private final Dispatcher dispatcher;
  private final HTMLElement dialog = Dom.byId("export-dialog");
  private final HTMLTextAreaElement box = (HTMLTextAreaElement) Dom.byId("export-text");
  private final HTMLElement picture = Dom.byId("export-picture");
  private final HTMLElement status = Dom.byId("export-status");
  private Export export = new Export(Link.EMPTY);
  private String text = "";
  private Optional<BlobText> longText = Optional.empty();
  private int start;

  ExportDialog(Page page, Dispatcher dispatcher) {
    this.page = page;
    this.dispatcher = dispatcher;
    Buttons.onChange(dialog, change -> request(export.link().overlaidWith(change)));
    Dom.onClick(
        "export-copy",
        () -> read(0, length(), all -> Clipboard.copy(all, box, fitsOnePage(), status)));
    Dom.onClick("export-save", this::save);
    Dom.onClick("export-earlier", () -> showPage(start - PAGE_LENGTH));
    Dom.onClick("export-later", () -> showPage(start + PAGE_LENGTH));
    Dom.on(dialog, "close", event -> dispatcher.withdraw(Optional.empty()));
  }

  void open(Link what) {
    Subject subject = what.get(InnerKeys.SUBJECT);
    Panel figure =
        switch (subject) {
          case FENCE -> Panel.FENCE;
          case TREE -> Panel.TREE;
          case PLOT -> Panel.PLOT;
          default -> Panel.LATTICE;
        };
    Format format =
        subject.formats().contains(export.format()) ? export.format() : subject.formats().get(0);
    request(
        page.linkAsDrawn(figure)
            .overlaidWith(what)
            .with(InnerKeys.FORMAT, format)
            .with(InnerKeys.PAGE, Address.pageToShare())
            .without(InnerKeys.CHECK_NOW));
    Dom.showModal(dialog);
  }

  private void request(Link link) {
    export = new Export(link);
    Dom.byId("export-title").setTextContent(export.title());
    Dom.fill(Dom.byId("export-form"), DialogForms.exportForm(link).toString());
    show(new Job.Answer(false, "Working… Close this to cancel."));
    dispatcher.submit(Job.export(link), this::show);
  }

  private void show(Job.Answer answer) {
    boolean image = export.format() == Format.SVG || export.format() == Format.PNG;
    boolean hasText = answer.succeeded() && export.format() != Format.PNG;
    text = answer.succeeded() ? answer.text() : "";
    longText = answer.longText().map(held -> (BlobText) held);
    status.setTextContent(answer.succeeded() ? "" : answer.text());
    Dom.flag(picture, "hidden", !(answer.succeeded() && image));
    if (answer.succeeded() && image) {
      picture.setAttribute("src", "data:image/svg+xml," + Percent.encode(text, ""));
    }
    Dom.flag(box, "hidden", !hasText);
    Dom.flag(Dom.byId("export-copy"), "hidden", !hasText);
    Dom.flag(Dom.byId("export-save"), "hidden", !answer.succeeded());
    Dom.flag(Dom.byId("export-pages"), "hidden", !hasText || fitsOnePage());
    showPage(0);
  }

  /** A figure has line breaks, which make it quick to lay out, and is of no use in pieces. */
  private int pageLength() {
    return export.subject().isFigure() ? length() : PAGE_LENGTH;
  }

  private boolean fitsOnePage() {
    return length() <= pageLength();
  }

  private int length() {
    return longText.map(BlobText::length).orElse(text.length());
  }

  private void read(int from, int to, BlobText.Receiver receiver) {
    longText.ifPresentOrElse(
        held -> held.read(from, to, receiver), () -> receiver.accept(text.substring(from, to)));
  }

  private void showPage(int from) {
    if (from == 0 || (from > 0 && from < length())) {
      start = from;
      int end = Math.min(length(), from + pageLength());
      Export shown = export;
      read(
          from,
          end,
          piece -> {
            if (shown.equals(export) && start == from) {
              box.setValue(piece);
              Dom.byId("export-range")
                  .setTextContent(
                      "Characters "
                          + Counts.grouped(from + 1)
                          + " to "
                          + Counts.grouped(end)
                          + " of "
                          + Counts.grouped(length()));
            }
          });
    }
  }

  private void save() {
    String name = export.fileName();
    if (export.format() == Format.PNG) {
      Downloads.png(text, export.address(), png -> Downloads.save(name, png));
    } else {
      Downloads.save(name, longText.orElseGet(() -> BlobText.of(text)).blob());
    }
    // A sandbox drops a download without a word.
    status.setTextContent(
        page.isEmbedded()
            ? "If no file arrives, this site blocks downloads. Copy the text, or open the full"
                + " page."
            : "");
  }
}
