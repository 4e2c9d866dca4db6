package org.markovwords.app.topics;

import java.util.ArrayList;
import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Theme;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Section;
import org.markovwords.app.topics.exercise.Exercise;
import org.markovwords.app.topics.exercise.Quiz;
import org.markovwords.app.topics.segment.SegmentTopic;
import org.markovwords.figure.segment.Layer;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Markup;

/** The controls of the Share dialog, with which an author chooses what an embed shows. */
public final class ShareForm {
  private ShareForm() {}

  /**
   * The ids start with "share-", since the page behind the dialog has some of the same controls.
   */
  public static Markup of(Link embed) {
    Markup html =
        labelled(
            "Exercise",
            Controls.choice(
                "share-quiz", Exercise.QUIZ, List.of(Quiz.values()), Quiz::title, embed));
    // An exercise takes the place of the panels, and chooses its own layers.
    if (embed.get(Exercise.QUIZ) == Quiz.OFF) {
      Markup layers =
          Controls.switches(
              "share-layers",
              SegmentTopic.LAYERS,
              List.of(Layer.values()),
              Layer::title,
              embed.get(SegmentTopic.LAYERS));
      html.add(labelled("Panels", sections(embed, View.SEGMENT))).add(labelled("Layers", layers));
    }
    View view = embed.get(Keys.VIEW);
    if (view.isText()) {
      html.add(labelled(view == View.GUIDE ? "Steps" : "Results", sections(embed, view)));
    }
    return html.add(
            labelled(
                "Theme",
                Controls.choice(
                    "share-theme", Keys.THEME, List.of(Theme.values()), Theme::title, embed)))
        .add(labelled("Readers", Controls.flag(Keys.EDIT, "May edit the inputs", embed)));
  }

  /**
   * Switches for the sections of {@code view} if it is Paper or Guide, and otherwise for the
   * sections of all views but those two.
   */
  private static Markup sections(Link embed, View view) {
    List<Section> shown = Topics.shownBy(embed);
    List<Section> offered = new ArrayList<>(Topics.SECTIONS);
    offered.removeIf(section -> view.isText() ? section.view() != view : section.view().isText());
    Markup html =
        Controls.group(view.isText() ? "parts of the " + Names.of(view) : "panels", "switches");
    for (Section section : offered) {
      List<Section> toggled = new ArrayList<>(Topics.SECTIONS);
      toggled.removeIf(other -> shown.contains(other) == other.equals(section));
      html.add(
          Controls.toggle(
              "share-panels-" + section.name(),
              new Markup().text(section.title()),
              shown.contains(section),
              // The last section stays on, since an empty list would mean the default ones.
              Link.of(Topics.EMBEDDED, toggled.isEmpty() ? shown : toggled)));
    }
    return html.end();
  }

  private static Markup labelled(String label, Markup controls) {
    return new Markup().start("span", "note").text(label).end().add(controls);
  }
}
