package org.markovwords.app.dom;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Percent;
import org.markovwords.app.panel.Answer;
import org.markovwords.app.state.Event;
import org.markovwords.app.state.Export;
import org.markovwords.app.topics.DocumentForm;
import org.markovwords.app.topics.sheet.SheetTopic;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.HTMLTextAreaElement;

/** The Export dialog, which shows a file for the reader to select, copy or download. */
final class ExportDialog {
  /** A text box with much more than this is slow to lay out, so long text comes in pages. */
  private static final int PAGE_LENGTH = 20_000;

  private static final Answer WORKING =
      Answer.of(Answer.Status.CANCELLED, "Working… Close this to cancel.");

  private final Consumer<Event> page;
  private final Patch form = new Patch(Dom.byId("export-form"));
  private final HTMLElement dialog = Dom.byId("export-dialog");
  private final HTMLTextAreaElement box = (HTMLTextAreaElement) Dom.byId("export-text");
  private final HTMLElement picture = Dom.byId("export-picture");
  private final HTMLElement status = Dom.byId("export-status");
  private Optional<Export> shown = Optional.empty();

  /** The subject and options of the latest export. The next export starts with the same format. */
  private Link settings = Link.EMPTY;

  private String text = "";
  private Optional<BlobText> longText = Optional.empty();
  private boolean isFigure;
  private int start;

  ExportDialog(Consumer<Event> page) {
    this.page = page;
    Buttons.onChange(dialog, change -> request(settings.overlaidWith(change)));
    Dom.on(
        dialog,
        "input",
        event ->
            Dom.closest(event, "#" + DocumentForm.SLOPES_FIELD)
                .ifPresent(field -> enterSlopes(((HTMLInputElement) field).getValue())));
    Dom.onClick("export-copy", this::copy);
    Dom.onClick("export-save", this::save);
    Dom.onClick("export-earlier", () -> showPage(start - PAGE_LENGTH));
    Dom.onClick("export-later", () -> showPage(start + PAGE_LENGTH));
    Dom.on(dialog, "close", event -> page.accept(Event.Command.CLOSE_EXPORT));
  }

  void open(Link what) {
    request(settings.only(List.of(InternalKeys.FORMAT)).overlaidWith(what));
    Dom.showModal(dialog);
  }

  private void request(Link chosen) {
    settings = chosen;
    page.accept(new Event.ExportChosen(settings, Address.pageToShare()));
  }

  /** The slopes go into the page's link, so that they are still there for the solutions. */
  private void enterSlopes(String typed) {
    try {
      page.accept(new Event.Moved(Link.of(SheetTopic.SLOPES, SheetTopic.SLOPES.read(typed))));
      request(settings);
      show(export().answer().orElse(WORKING));
    } catch (Refusal unreadable) {
      show(Answer.of(Answer.Status.REFUSED, unreadable.reason()));
    }
  }

  void show(Optional<Export> export) {
    if (export.equals(shown)) {
      return;
    }
    shown = export;
    if (export.isEmpty()) {
      Dom.close(dialog);
      return;
    }
    Dom.byId("export-title").setTextContent(export().exporter().title(export().link()));
    form.fill(DocumentForm.of(export().link()).add(export().form()).toString());
    show(export().answer().orElse(WORKING));
  }

  private Export export() {
    return shown.orElseThrow();
  }

  private void show(Answer answer) {
    boolean hasText = answer.isDone() && export().format() != Format.PNG;
    text = answer.isDone() ? answer.text() : "";
    longText = answer.longText().map(held -> (BlobText) held);
    isFigure = !answer.picture().isEmpty();
    status.setTextContent(answer.isDone() ? "" : answer.text());
    Dom.say(Dom.byId("export-note"), answer.note());
    Dom.flag(picture, "hidden", !isFigure);
    if (isFigure) {
      picture.setAttribute("src", "data:image/svg+xml," + Percent.encode(answer.picture(), ""));
    }
    Dom.flag(box, "hidden", !hasText);
    Dom.flag(Dom.byId("export-copy"), "hidden", !hasText);
    Dom.flag(Dom.byId("export-save"), "hidden", !answer.isDone());
    Dom.flag(Dom.byId("export-pages"), "hidden", !hasText || fitsOnePage());
    showPage(0);
  }

  /**
   * A figure's source is never paged. Its short lines are quick to lay out, and a part of it is
   * useless.
   */
  private int pageLength() {
    return isFigure ? length() : PAGE_LENGTH;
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
      Optional<Export> asked = shown;
      read(
          from,
          end,
          piece -> {
            if (asked.equals(shown) && start == from) {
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

  private void copy() {
    longText.ifPresentOrElse(
        held -> Clipboard.copy(held, box, fitsOnePage(), status),
        () -> Clipboard.copy(text, box, fitsOnePage(), status));
  }

  private void save() {
    Link link = export().link();
    String name = export().exporter().fileName(link);
    if (export().format() == Format.PNG) {
      Downloads.png(
          text,
          link.get(InternalKeys.ADDRESS),
          png -> Downloads.save(name, png),
          () ->
              status.setTextContent(
                  "This browser could not draw the PNG. The SVG file has the same picture."));
    } else {
      Downloads.save(name, longText.orElseGet(() -> BlobText.of(text)).blob());
    }
    // A sandboxed frame blocks downloads silently.
    status.setTextContent(
        link.get(Keys.EMBED)
            ? "If no file arrives, this site blocks downloads. Copy the text, or open the full"
                + " page."
            : "");
  }
}
