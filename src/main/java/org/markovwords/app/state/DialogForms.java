package org.markovwords.app.state;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Format;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Theme;
import org.markovwords.app.panel.Section;
import org.markovwords.app.topics.Topics;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.figure.segment.Layer;
import org.markovwords.text.notation.Markup;

/** The choices in the Export and Share dialogs. */
public final class DialogForms {
  private DialogForms() {}

  public static Markup exportForm(Export export) {
    List<Format> formats = new ArrayList<>();
    export.exporter().offers().forEach(offer -> formats.add(offer.format()));
    Markup html = Controls.choice(InnerKeys.FORMAT, formats, Format::title, export.link());
    if (export.exporter().offer(export.link()).coloured()) {
      html.add(Controls.flag(InnerKeys.BLACK_AND_WHITE, "Black and white", export.link()));
    }
    return html;
  }

  /** The author's choices for an embed. The ids differ from those of the page behind it. */
  public static Markup shareForm(Link embed) {
    return labelled("Panels", sections(embed))
        .add(
            labelled(
                "Layers",
                Controls.switches(
                    "share-layers",
                    SegmentTopic.LAYERS,
                    List.of(Layer.values()),
                    Layer::title,
                    embed.get(SegmentTopic.LAYERS))))
        .add(
            labelled(
                "Theme",
                Controls.choice(
                    "share-theme", Keys.THEME, List.of(Theme.values()), Theme::title, embed)))
        .add(labelled("Readers", Controls.flag(Keys.EDIT, "May edit the inputs", embed)));
  }

  private static Markup sections(Link embed) {
    List<Section> shown = Topics.shownBy(embed);
    Markup html = Controls.group("panels", "switches");
    for (Section section : Topics.SECTIONS) {
      List<Section> toggled = new ArrayList<>(Topics.SECTIONS);
      toggled.removeIf(other -> shown.contains(other) == other.equals(section));
      html.add(
          Controls.toggle(
              "share-panels-" + section.name(),
              new Markup().text(section.title()),
              shown.contains(section),
              Link.of(Topics.EMBEDDED, toggled)));
    }
    return html.end();
  }

  private static Markup labelled(String label, Markup controls) {
    return new Markup().start("span", "note").text(label).end().add(controls);
  }
}
