package org.markovwords.app.topics;

import java.util.List;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Theme;
import org.markovwords.app.link.View;
import org.markovwords.math.markov.Query;
import org.markovwords.text.notation.Formulas;
import org.markovwords.text.notation.Markup;

/** What stands around the results: the tabs, the equation and the choice of theme. */
public final class Masthead {
  private Masthead() {}

  public static Markup tabs(Link link) {
    return Controls.choice(Keys.VIEW, List.of(View.values()), View::title, link);
  }

  public static Markup equation(Link link) {
    return Typeset.formula(Formulas.equation(link.query().parameters()));
  }

  public static Markup themes(Link link) {
    return Controls.choice(
        Keys.THEME, List.of(Theme.AUTO, Theme.LIGHT, Theme.DARK), Theme::title, link);
  }

  /** The query in words, for an embed whose fields are locked and for print. */
  public static Markup query(Link link) {
    Query query = link.query();
    return Typeset.formula("t = " + query.slope() + ",\u2003k = ")
        .add(PageNotation.INSTANCE.integers(query.equation().coefficients()))
        .add(Typeset.formula(",\u2003σ = " + query.parameters().sigma()));
  }
}
