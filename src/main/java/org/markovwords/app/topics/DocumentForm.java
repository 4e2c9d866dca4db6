package org.markovwords.app.topics;

import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.topics.sheet.SheetTopic;
import org.markovwords.text.notation.Markup;

/** The Export dialog's choice among the whole documents, and its field for a sheet's slopes. */
public final class DocumentForm {
  public static final String SLOPES_FIELD = "export-slopes";

  private static final List<String> SUBJECTS = List.of("example", "slides", "sheet", "solutions");

  private DocumentForm() {}

  /**
   * The form's markup, which is empty if the link exports something other than a document, such as
   * a figure.
   */
  public static Markup of(Link link) {
    Exporter chosen = Topics.exporter(link);
    if (!SUBJECTS.contains(chosen.name())) {
      return new Markup();
    }
    Markup choice = Controls.group("document", "choice");
    for (String subject : SUBJECTS) {
      Link change = Link.of(InternalKeys.SUBJECT, subject);
      Exporter document = Topics.exporter(change);
      choice.add(
          Controls.toggle(
              document.id() + "-choice",
              new Markup().text(document.title(link)),
              document.equals(chosen),
              change));
    }
    Markup html = new Markup().start("div", "documents").add(choice.end());
    if (chosen.keys().contains(SheetTopic.SLOPES)) {
      html.start("label", "note")
          .text("Slopes")
          .start("input")
          .with("id", SLOPES_FIELD)
          .with("autocomplete", "off")
          .with("placeholder", link.get(Keys.SLOPE) + ", or a list: 2/3, 3/4, 5/2")
          .with("value", SheetTopic.SLOPES.write(link.get(SheetTopic.SLOPES)))
          .end()
          .end();
    }
    return html.end();
  }
}
