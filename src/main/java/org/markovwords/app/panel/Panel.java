package org.markovwords.app.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InnerKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.link.Part;
import org.markovwords.app.topics.Masthead;
import org.markovwords.app.topics.checks.ChecksPanel;
import org.markovwords.app.topics.cohn.CohnPanel;
import org.markovwords.app.topics.cohn.CompletedPanel;
import org.markovwords.app.topics.fence.FencePanel;
import org.markovwords.app.topics.results.ResultPanels;
import org.markovwords.app.topics.search.LookUpPanel;
import org.markovwords.app.topics.search.TablePanels;
import org.markovwords.app.topics.segment.LatticePanels;
import org.markovwords.app.topics.segment.WalkPanels;
import org.markovwords.app.topics.segment.WordAndSigns;
import org.markovwords.app.topics.spectrum.SpectrumPanel;
import org.markovwords.app.topics.trees.TreePanels;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Markup;

/** A place in index.html, marked {@code data-panel}, and the function that fills it. */
public enum Panel {
  TABS(null, Cost.NONE, List.of(), Keys.VIEW),
  EQUATION(null, Cost.NONE, Keys.PARAMETERS),
  QUERY(null, Cost.NONE, Keys.QUERY),
  THEMES(null, Cost.NONE, List.of(), Keys.THEME),
  LATTICE(Part.LATTICE, Cost.NONE, Keys.LATTICE, InnerKeys.WIDTH),
  LAYERS(Part.LATTICE, Cost.NONE, List.of(), Keys.SHIFTED, Keys.LAYERS),
  STEPS(Part.LATTICE, Cost.NONE, Keys.LATTICE, InnerKeys.WIDTH),
  ZOOM(Part.LATTICE, Cost.NONE, Keys.LATTICE, InnerKeys.WIDTH),
  LEGEND(Part.LATTICE, Cost.NONE, Keys.PARAMETERS),
  WORD(Part.WORD, Cost.NONE, Keys.QUERY, Keys.SHIFTED, Keys.STEP),
  NUMBERS(Part.NUMBERS, Cost.EXAMPLE, Keys.QUERY),
  MATRICES(Part.MATRICES, Cost.EXAMPLE, Keys.QUERY),
  SIGNS(Part.SIGNS, Cost.EXAMPLE, Keys.QUERY, Keys.SHIFTED, Keys.STEP),
  WALK(Part.LATTICE, Cost.WALK, Keys.QUERY, Keys.SHIFTED, Keys.STEP),
  POSITION(Part.POSITION, Cost.EXAMPLE, Keys.QUERY),
  FENCE(Part.FENCE, Cost.EXAMPLE, Keys.QUERY, Keys.SHIFTED_FENCE, Keys.IDEAL, InnerKeys.WIDTH),
  COHN(Part.COHN, Cost.EXAMPLE, Keys.QUERY),
  COMPLETED(Part.COMPLETED, Cost.EXAMPLE, Keys.QUERY),
  SPECTRUM(Part.SPECTRUM, Cost.EXAMPLE, Keys.QUERY),
  CHECKS(Part.CHECKS, Cost.CHECKS, Keys.QUERY, InnerKeys.CHECK_NOW),
  TREE_TOOLS(Part.TREE, Cost.NONE, Keys.QUERY, Keys.TREE),
  TREE(Part.TREE, Cost.EXAMPLE, Keys.QUERY, Keys.TREE, InnerKeys.WIDTH),
  VERTEX(Part.TREE, Cost.EXAMPLE, Keys.QUERY, Keys.TREE),
  LOOKUP(Part.LOOKUP, Cost.SEARCH, Keys.PARAMETERS, Keys.FIND),
  TABLE_KINDS(Part.TABLE, Cost.NONE, List.of(), Keys.TABLE),
  SUMMARY(Part.TABLE, Cost.SEARCH, Keys.TABLE_CONTENT),
  ROWS(Part.TABLE, Cost.SEARCH, Keys.TABLE_CONTENT, Keys.SORT, InnerKeys.ROW),
  PLOT(Part.PLOT, Cost.SEARCH, Keys.TABLE_CONTENT, InnerKeys.WIDTH);

  private final @Nullable Part part;
  private final Cost cost;

  @SuppressWarnings("ImmutableEnumChecker") // The list never changes, and neither do keys.
  private final List<Key<?>> keys = new ArrayList<>();

  Panel(@Nullable Part part, Cost cost, List<Key<?>> shared, Key<?>... own) {
    this.part = part;
    this.cost = cost;
    keys.addAll(shared);
    keys.addAll(List.of(own));
  }

  /** The part that it belongs to. The frame of the page belongs to none. */
  public Optional<Part> part() {
    return Optional.ofNullable(part);
  }

  public Cost cost() {
    return cost;
  }

  /** All of a link that this panel depends on. While that stays the same, so does the panel. */
  public Link request(Link link) {
    return link.only(keys);
  }

  public Markup render(Link link, Calculator calculator) {

    try {
      return fill(link, calculator);
    } catch (Refusal refusal) {
      return Typeset.absent(refusal.reason());
    }
  }

  private Markup fill(Link link, Calculator calculator) {
    return switch (this) {
      case TABS -> Masthead.tabs(link);
      case EQUATION -> Masthead.equation(link);
      case QUERY -> Masthead.query(link);
      case THEMES -> Masthead.themes(link);
      case LATTICE -> LatticePanels.figure(link);
      case LAYERS -> LatticePanels.layers(link);
      case STEPS -> WalkPanels.buttons(link);
      case ZOOM -> LatticePanels.zoom(link);
      case LEGEND -> LatticePanels.legend(link);
      case WORD -> WordAndSigns.word(link, calculator);
      case NUMBERS -> ResultPanels.numbers(link, calculator);
      case MATRICES -> ResultPanels.matrices(link, calculator);
      case SIGNS -> WordAndSigns.signs(link, calculator);
      case WALK -> WalkPanels.progress(link, calculator);
      case POSITION -> ResultPanels.position(link, calculator);
      case FENCE -> FencePanel.render(link, calculator);
      case COHN -> CohnPanel.render(link, calculator);
      case COMPLETED -> CompletedPanel.render(link, calculator);
      case SPECTRUM -> SpectrumPanel.render(link, calculator);
      case CHECKS -> ChecksPanel.render(link, calculator);
      case TREE_TOOLS -> TreePanels.tools(link);
      case TREE -> TreePanels.figure(link, calculator);
      case VERTEX -> TreePanels.vertex(link, calculator);
      case LOOKUP -> LookUpPanel.render(link, calculator);
      case TABLE_KINDS -> TablePanels.kinds(link);
      case SUMMARY -> TablePanels.summary(link, calculator);
      case ROWS -> TablePanels.rows(link, calculator);
      case PLOT -> TablePanels.plot(link, calculator);
    };
  }
}
