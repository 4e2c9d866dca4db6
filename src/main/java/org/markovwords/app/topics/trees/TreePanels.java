package org.markovwords.app.topics.trees;

import java.util.List;
import java.util.Optional;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.ResultBlock;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.tree.TreeFigure;
import org.markovwords.figure.tree.TreeKind;
import org.markovwords.math.farey.FareyPath;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.farey.Turn;
import org.markovwords.math.markov.Example;
import org.markovwords.math.markov.Limits;
import org.markovwords.text.notation.Markup;
import org.markovwords.text.notation.ResultField;

/** The trees around the current slope, and the ways to move in them. */
final class TreePanels {
  private TreePanels() {}

  static Markup tools(Link link) {
    Slope slope = link.get(Keys.SLOPE);
    Optional<FareyPath> path =
        slope.isBoundary() ? Optional.empty() : Optional.of(FareyPath.to(slope));
    Optional<Link> parent =
        path.filter(own -> !own.isRoot()).flatMap(own -> choose(own.parent().slope()));
    // From 0/1 and 1/0 either child leads into the tree, at its root.
    Optional<Link> root = slope.isBoundary() ? choose(Slope.ONE) : Optional.empty();
    Markup moves =
        Controls.group("Move in the tree", "buttons")
            .add(Controls.action("tree-parent", "↑ Parent", "Parent", "ArrowUp", parent))
            .add(
                Controls.action(
                    "tree-left",
                    "← Left",
                    "Left child",
                    "ArrowLeft",
                    path.flatMap(own -> choose(own.then(Turn.LEFT, 1).slope())).or(() -> root)))
            .add(
                Controls.action(
                    "tree-right",
                    "Right →",
                    "Right child",
                    "ArrowRight",
                    path.flatMap(own -> choose(own.then(Turn.RIGHT, 1).slope())).or(() -> root)));
    return Controls.choice(TreesTopic.TREE, List.of(TreeKind.values()), TreeKind::title, link)
        .add(moves.end())
        .add(TreesTopic.EXPORTER.button("Export"));
  }

  private static Optional<Link> choose(Slope slope) {
    return slope.pPlusQ() <= Limits.P_PLUS_Q
        ? Optional.of(Link.of(Keys.SLOPE, slope))
        : Optional.empty();
  }

  static Scene scene(Link link, Calculator calculator, int width) {
    return TreeFigure.draw(link.get(TreesTopic.TREE), calculator.example(link).query(), width);
  }

  /**
   * The tree, whose vertices choose their slopes. Its one tab stop is the current vertex, or the
   * root at 0/1 and 1/0.
   */
  static Markup figure(Link link, Calculator calculator) {
    Slope current = link.get(Keys.SLOPE);
    Markup tree =
        SvgWriter.controls(
            scene(link, calculator, link.get(InternalKeys.WIDTH)),
            (meaning, svg) -> {
              Slope slope = ((Meaning.OfSlope) meaning).slope();
              choose(slope)
                  .ifPresent(
                      change ->
                          svg.with("id", "vertex-" + slope.p() + "-" + slope.q())
                              .with("role", "button")
                              .with(
                                  "tabindex",
                                  slope.equals(current.isBoundary() ? Slope.ONE : current) ? 0 : -1)
                              .with("aria-current", slope.equals(current))
                              .with("data-go", change.toString()));
            });
    return new Markup().start("div").with("data-tab-stop", "").add(tree).end();
  }

  /** The rule of the tree, and the current vertex in full. */
  static Markup vertex(Link link, Calculator calculator) {
    Example example = calculator.example(link);
    Markup html = Typeset.note(rule(link.get(TreesTopic.TREE)));
    if (example.slope().isBoundary()) {
      return html.add(
          Typeset.absent(
              example.slope() + " is an outer entry of the root, and the middle of no vertex."));
    }
    html.add(
        ResultBlock.row(
            ResultBlock.of(ResultField.PATH, example)
                .add(ResultBlock.of(ResultField.FAREY_TRIPLE, example))));
    return html.add(
        switch (link.get(TreesTopic.TREE)) {
          case FAREY -> new Markup();
          case GM -> ResultBlock.of(ResultField.TRIPLE, example);
          case WORD -> triple("ω", ResultField.WORD, example);
          case COHN -> triple("c", ResultField.COHN_WORD, example);
          case MATRIX -> triple("M", ResultField.MONODROMY, example);
          case COHN_MATRIX -> triple("C", ResultField.COHN_MATRIX, example);
        });
  }

  private static Markup triple(String letter, ResultField field, Example example) {
    Triple<Slope> slopes = example.interior().orElseThrow().fareyTriple();
    Triple<Markup> values =
        new Triple<>(
                Example.of(example.query().at(slopes.left())),
                example,
                Example.of(example.query().at(slopes.right())))
            .map(entry -> field.write(entry, PageNotation.INSTANCE).orElseThrow());
    Markup lines =
        ResultBlock.line(letter + "_r", values.left())
            .add(ResultBlock.line(field, values.middle()))
            .add(ResultBlock.line(letter + "_s", values.right()));
    return new Markup().start("div", "result").add(ResultBlock.row(lines)).end();
  }

  private static String rule(TreeKind kind) {
    return switch (kind) {
      case FAREY ->
          "The children of $(r, t, s)$ are $(r, r ⊕ t, t)$ and $(t, t ⊕ s, s)$, where $⊕$ adds"
              + " numerators and denominators (Section 2.1).";
      case GM ->
          "In the generalized Markov (GM) tree a child drops an outer number, and puts in the"
              + " middle the other root of the equation in that variable (Section 2.2).";
      case WORD ->
          "The children of $(a, b, c)$ are $(a, bcb^{-1}, b)$ and $(b, b^{-1}ab, c)$. Each vertex"
              + " shows its middle word (Theorem 3.6).";
      case COHN ->
          "The children of $(a, b, c)$ are $(a, ab, b)$ and $(b, bc, c)$. Each vertex shows its"
              + " middle word (Section 4.1).";
      case MATRIX ->
          "The children of $(A, B, C)$ are $(A, BCB^{-1}, B)$ and $(B, B^{-1}AB, C)$. Each vertex"
              + " shows its middle matrix (Section 3.2).";
      case COHN_MATRIX ->
          "The new middle matrices are $C_rC_t - D_s$ and $C_tC_s - D_r$. The correction $D_s$ has"
              + " the rows $(k_s, Kk_s)$ and $(0, k_s)$, where $k_s$ is the coefficient of $s$ and"
              + " $K = 3 + k_1 + k_2 + k_3$ (Section 5.1).";
    };
  }
}
