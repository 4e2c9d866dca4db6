package org.markovwords.app.topics.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.markovwords.app.html.Controls;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.InternalKeys;
import org.markovwords.app.link.Key;
import org.markovwords.app.link.Keys;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.panel.Cost;
import org.markovwords.app.panel.Exporter;
import org.markovwords.app.panel.FigureFiles;
import org.markovwords.app.topics.segment.ChosenSegment;
import org.markovwords.app.topics.segment.StillFigure;
import org.markovwords.figure.scene.Meaning;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.segment.Arrangement;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.LatticeFigure;
import org.markovwords.figure.segment.Layer;
import org.markovwords.figure.segment.Layout;
import org.markovwords.figure.segment.Omissions;
import org.markovwords.figure.segment.Pane;
import org.markovwords.figure.segment.Ribbon;
import org.markovwords.figure.segment.Room;
import org.markovwords.math.farey.FareyTree;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.farey.Triple;
import org.markovwords.math.lattice.PreSnakeDecomposition;
import org.markovwords.math.lattice.Segment;
import org.markovwords.math.lattice.Stretch;
import org.markovwords.math.markov.Query;
import org.markovwords.text.notation.Markup;

/**
 * Proposition 3.9: the segments of the Farey neighbours r and s in the strip of t, and their words
 * over ω_t.
 */
final class NeighboursPanel {
  /** The part of a long ribbon that is in view. */
  enum Spot {
    SQUARE("The square"),
    FIRST("First flip"),
    SECOND("Second flip");

    private final String title;

    Spot(String title) {
      this.title = title;
    }
  }

  static final Key<Spot> PLACE = Key.choice("spot", Spot.values()).resetBy(List.of(Keys.SLOPE));

  static final Exporter EXPORTER =
      new Exporter(
          "neighbours",
          "The neighbours’ segments",
          Cost.NONE,
          Keys.join(Keys.QUERY, PLACE),
          FigureFiles.of(NeighboursPanel::exported));

  /** A ribbon is narrowed in steps of one part in so many. */
  private static final int NARROWINGS = 20;

  private NeighboursPanel() {}

  static Markup render(Link link, Calculator calculator) {
    Slope slope = link.get(Keys.SLOPE);
    int width = link.get(InternalKeys.WIDTH);
    PreSnakeDecomposition parts = PreSnakeDecomposition.of(slope);
    Triple<Slope> triple = FareyTree.tripleOf(slope);
    Content content = content(link, calculator);
    Layout layout =
        aimed(
            room ->
                StillFigure.layOut(
                    content, link.with(InternalKeys.WIDTH, room), link.get(Keys.EMBED)),
            width,
            link);
    Markup picture =
        SvgWriter.picture(
            LatticeFigure.draw(layout, Focus.NONE),
            (meaning, svg) -> {
              if (meaning instanceof Meaning.OfCrossing at
                  && !parts.middle().contains(at.index())) {
                Slope part = parts.left().contains(at.index()) ? triple.left() : triple.right();
                svg.with("data-go", Link.of(Keys.SLOPE, part).toString());
              }
            });
    Markup html = StillFigure.framed(layout, picture);
    if (layout instanceof Ribbon ribbon && !ribbon.isWhole()) {
      List<Spot> spots = new ArrayList<>(List.of(Spot.FIRST, Spot.SQUARE, Spot.SECOND));
      spots.removeIf(spot -> stretch(spot, parts).length() == 0);
      html.start("div", "tools").add(Controls.choice(PLACE, spots, spot -> spot.title, link)).end();
    }
    return html.add(NeighbourWords.of(triple, parts, width))
        .add(explanation(triple))
        .add(
            layout instanceof Ribbon
                ? Typeset.note("At this scale the three segments are too near to be told apart.")
                : new Markup())
        .start("div", "tools")
        .add(EXPORTER.button("Export figure"))
        .end();
  }

  private static Markup explanation(Triple<Slope> triple) {
    boolean first = triple.left().isBoundary();
    boolean last = triple.right().isBoundary();
    Markup html = new Markup().start("p", "note");
    if (first && last) {
      return html.add(
              Typeset.prose(
                  "None of the three cases applies at 1/1, where both neighbours are boundary"
                      + " slopes. The identity still holds: $x^{-1}·xyz·z^{-1} = y$. "))
          .add(Controls.trySlope(Query.PAPER.slope()))
          .end();
    }
    String which =
        first
            ? "Case (1): $L_r$ is the first horizontal edge."
            : last ? "Case (2): $L_s$ is the last vertical edge." : "Case (3).";
    return html.add(
            Typeset.prose(
                which
                    + " The thin violet lines are $L_r$ and $L_s$, the dark square lies between"
                    + " them, and a letter that flips is boxed. "))
        .start("span", "on-screen if-editable")
        .text("Click a part to go down into its slope.")
        .end()
        .end();
  }

  static Content content(Link link, Calculator calculator) {
    Segment segment = Segment.plain(ChosenSegment.requireInterior(link, "segment"));
    return new Content(
        segment, calculator.parameters(link), Set.of(Layer.LETTERS, Layer.PARTS, Layer.NEIGHBOURS));
  }

  /**
   * The layout for a width, scrolled to the chosen spot if it is a ribbon. A ribbon that is in view
   * whole cannot scroll, so it is narrowed until no row ends inside the middle square.
   */
  static Layout aimed(IntFunction<Layout> atWidth, int width, Link link) {
    PreSnakeDecomposition parts = PreSnakeDecomposition.of(link.get(Keys.SLOPE));
    Stretch spot = stretch(link.get(PLACE), parts);
    for (int room = width; ; room -= width / NARROWINGS) {
      Layout layout = atWidth.apply(room);
      if (!(layout instanceof Ribbon ribbon)) {
        return layout;
      }
      // With an even number of rows, the middle of the view is the end of one.
      int rows = ribbon.panes().size();
      int halfRow = rows % 2 == 0 ? ribbon.inView().length() / (2 * rows) : 0;
      Ribbon centred =
          ribbon.centredOn(
              Math.min(parts.right().to() - 1, (spot.from() + spot.to() - 1) / 2 + halfRow));
      if (!cuts(centred, parts.middle()) || room <= width / 2) {
        return centred;
      }
    }
  }

  /** Whether some row has just one of the two triangles that flank a square's diagonal. */
  private static boolean cuts(Ribbon ribbon, Stretch square) {
    int diagonal = (square.from() + square.to() - 1) / 2;
    return ribbon.panes().stream()
        .map(Pane::stretch)
        .anyMatch(row -> row.contains(diagonal - 1) != row.contains(diagonal + 1));
  }

  private static Stretch stretch(Spot spot, PreSnakeDecomposition parts) {
    return switch (spot) {
      case FIRST -> parts.left();
      case SQUARE -> parts.middle();
      case SECOND -> parts.right();
    };
  }

  private static Scene exported(Link link, Calculator calculator) {
    Content content = content(link, calculator);
    Layout layout =
        aimed(
            room -> Arrangement.AUTO.layOut(content, Room.onPaper(room)), Scene.PAPER_WIDTH, link);
    return LatticeFigure.draw(layout, Focus.NONE).noting(Omissions.of(layout));
  }
}
