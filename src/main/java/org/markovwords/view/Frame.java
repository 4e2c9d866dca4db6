package org.markovwords.view;

import java.util.List;
import java.util.function.Function;
import org.markovwords.figure.Layer;
import org.markovwords.link.Format;
import org.markovwords.link.InnerKeys;
import org.markovwords.link.Key;
import org.markovwords.link.Keys;
import org.markovwords.link.Link;
import org.markovwords.link.Part;
import org.markovwords.link.Subject;
import org.markovwords.link.Theme;
import org.markovwords.link.View;
import org.markovwords.markov.Query;
import org.markovwords.markov.Refusal;
import org.markovwords.notation.Formulas;
import org.markovwords.notation.Markup;
import org.markovwords.reading.Ambiguity;

/** What stands around the results: the tabs, the equation, messages, and the dialogs' forms. */
public final class Frame {
  private Frame() {}

  static Markup tabs(Link link) {
    return Controls.choice(Keys.VIEW, List.of(View.values()), View::title, link);
  }

  static Markup equation(Link link) {
    return Typeset.formula(Formulas.equation(link.query().parameters()));
  }

  static Markup themes(Link link) {
    return Controls.choice(
        Keys.THEME, List.of(Theme.AUTO, Theme.LIGHT, Theme.DARK), Theme::title, link);
  }

  /** The query in words, for an embed whose fields are locked and for print. */
  static Markup query(Link link) {
    Query query = link.query();
    return Typeset.formula("t = " + query.slope() + ",\u2003k = ")
        .add(PageNotation.INSTANCE.integers(query.equation().coefficients()))
        .add(Typeset.formula(",\u2003σ = " + query.parameters().sigma()));
  }

  /** A message, with a button for each reading of an ambiguous text that gives a change. */
  public static Markup problem(Refusal refusal, Function<String, Link> choosing) {
    Markup html = new Markup().text(refusal.reason());
    if (refusal instanceof Ambiguity ambiguity) {
      for (String reading : ambiguity.readings()) {
        try {
          Link change = choosing.apply(reading);
          html.text(" ").add(Controls.inText("Use " + reading, change));
        } catch (Refusal unusable) {
          html.text(" " + reading + ": " + unusable.reason());
        }
      }
    }
    return html;
  }

  /** Stands in for a panel whose work was stopped or has failed. */
  public static Markup stopped(String reason) {
    return Typeset.absent(reason);
  }

  public static Markup exportForm(Link export) {
    Subject subject = export.get(InnerKeys.SUBJECT);
    Markup html = Controls.choice(InnerKeys.FORMAT, subject.formats(), Format::title, export);
    if (subject.formats().contains(Format.SVG)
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
