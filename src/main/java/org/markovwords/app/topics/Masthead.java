package org.markovwords.app.topics;

import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.NamedExample;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Theme;
import org.markovwords.app.link.View;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Panel;
import org.markovwords.app.panel.Priority;
import org.markovwords.app.topics.lecture.LectureTopic;
import org.markovwords.math.markov.Query;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;

/**
 * The panels that every view has: the tabs, the equation, the query in words, the choice of theme
 * and the stage.
 */
public final class Masthead {
  public static final List<Panel> PANELS =
      List.of(
          new Panel("tabs", Priority.IMMEDIATE, List.of(Keys.VIEW), Masthead::tabs),
          new Panel("examples", Priority.DEBOUNCED, Keys.QUERY, NamedExample::buttons),
          new Panel("equation", Priority.IMMEDIATE, Cost.NONE, Keys.PARAMETERS, Masthead::equation),
          new Panel("query", Priority.IMMEDIATE, Cost.NONE, Keys.QUERY, Masthead::query),
          new Panel("themes", Priority.DEBOUNCED, List.of(Keys.THEME), Masthead::themes),
          LectureTopic.STAGE,
          LectureTopic.BUTTONS);

  private Masthead() {}

  private static Markup tabs(Link link) {
    return Controls.choice(Keys.VIEW, List.of(View.values()), View::title, link);
  }

  private static Markup equation(Link link, Calculator calculator) {
    return Typeset.formula(Formulas.equation(calculator.parameters(link)));
  }

  private static Markup themes(Link link) {
    return Controls.choice(
        Keys.THEME, List.of(Theme.AUTO, Theme.LIGHT, Theme.DARK), Theme::title, link);
  }

  /** The query in words, for an embed whose fields are locked and for print. */
  private static Markup query(Link link, Calculator calculator) {
    Query query = calculator.query(link);
    return Typeset.formula("t = " + query.slope() + ",\\quad k = {}")
        .add(PageNotation.INSTANCE.integers(query.equation().coefficients()))
        .add(Typeset.formula(",\\quad σ = " + query.parameters().sigma()));
  }
}
