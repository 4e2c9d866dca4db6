package org.markovwords.app.state;

import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Part;
import org.markovwords.app.link.Subject;
import org.markovwords.app.link.Theme;
import org.markovwords.figure.segment.Layer;
import org.markovwords.text.notation.Markup;

/** The choices in the Export and Share dialogs. */
public final class DialogForms {

  private DialogForms() {}

  public static Markup exportForm(Link export) {
    Subject subject = export.get(InnerKeys.SUBJECT);
    Markup html = Controls.choice(InnerKeys.FORMAT, subject.formats(), Format::title, export);
    if (subject.isFigure()
        || (subject == Subject.EXAMPLE && export.get(InnerKeys.FORMAT) == Format.LATEX)) {
      html.add(flag(InnerKeys.BLACK_AND_WHITE, "Black and white", export));
    }
    return html;
  }

  /** The author's choices for an embed. The ids differ from those of the page behind it. */
  public static Markup shareForm(Link embed) {
    return labelled(
            "Panels",
            Controls.switches(
                "share-panels",
                Keys.PANELS,
                List.of(Part.values()),
                Part::title,
                Part.shownBy(embed)))
        .add(
            labelled(
                "Layers",
                Controls.switches(
                    "share-layers",
                    Keys.LAYERS,
                    List.of(Layer.values()),
                    Layer::title,
                    embed.get(Keys.LAYERS))))
        .add(
            labelled(
                "Theme",
                Controls.choice(
                    "share-theme", Keys.THEME, List.of(Theme.values()), Theme::title, embed)))
        .add(labelled("Readers", flag(Keys.EDIT, "May edit the inputs", embed)));
  }

  private static Markup flag(Key<Boolean> key, String label, Link link) {
    return new Markup()
        .start("div", "switches")
        .add(
            Controls.toggle(
                key.name(), new Markup().text(label), link.get(key), Link.of(key, !link.get(key))))
        .end();
  }

  private static Markup labelled(String label, Markup controls) {
    return new Markup().start("span", "note").text(label).end().add(controls);
  }
}
