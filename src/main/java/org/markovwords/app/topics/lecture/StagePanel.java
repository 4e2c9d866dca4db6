package org.markovwords.app.topics.lecture;

import java.util.List;
import org.markovwords.app.html.PageNotation;
import org.markovwords.app.html.Typeset;
import org.markovwords.app.link.Link;
import org.markovwords.app.panel.Calculator;
import org.markovwords.app.topics.lecture.Display.Plain;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.SvgWriter;
import org.markovwords.figure.scene.Vec;
import org.markovwords.support.Names;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Markup;

/** One frame of a storyboard in HTML, at a size that fills the window. */
final class StagePanel {
  /**
   * The shorter side of the stage, in board pixels. The smallest legible label is 12 of them, which
   * is about a thirtieth of the window's height, controls included.
   */
  private static final double SIDE = 338;

  /** The padding of the board in stage.css. */
  private static final double SIDE_MARGIN = 10;

  private static final double TOP_MARGIN = 8;

  private StagePanel() {}

  static Markup render(Link link, Calculator calculator) {
    Storyboard storyboard = LectureTopic.storyboard(link, calculator);
    Frame frame = storyboard.frame(storyboard.outline().upTo(link.get(LectureTopic.FRAME)));
    double width = link.get(LectureTopic.STAGE_WIDTH);
    double height = link.get(LectureTopic.STAGE_HEIGHT);
    double pixel = Math.min(width, height) / SIDE;
    Board board =
        Board.of(storyboard, width / pixel - 2 * SIDE_MARGIN, height / pixel - TOP_MARGIN, 1);
    Scene figure = board.figure(frame);
    return new Markup()
        .start("div", board.beside() ? "board beside" : "board")
        .with(
            "style",
            "--pixel:"
                + Vec.format(pixel, 3)
                + "px;--figure-width:"
                + Vec.format(figure.width())
                + ";--text-width:"
                + Vec.format(board.textWidth())
                + ";--reading:"
                + Vec.format(board.readingHeight()))
        .start("p", "board-sentence")
        .announced()
        .add(Typeset.prose(board.sentence(frame, true)))
        .end()
        .start("div", "board-figure")
        .with("data-part", "lattice")
        .add(SvgWriter.picture(figure))
        .end()
        .add(frame.showsReading() ? reading(board, frame) : new Markup())
        .add(displays(board, frame))
        .end();
  }

  /**
   * The word or the signs uncovered so far. Each line has its final width from the start, so that
   * nothing moves as it fills.
   */
  private static Markup reading(Board board, Frame frame) {
    Board.Lines set = board.reading(frame);
    Markup html = scaled("board-reading of-" + Names.of(frame.reading()), set.scale());
    Formula opening = frame.hasRead(0) ? board.opening(frame) : Formula.EMPTY;
    for (Reading line : set.lines()) {
      double width = Mark.Text.width(opening, 1) + line.width();
      html.start("p").with("style", "width:" + Vec.format(width) + "em");
      html.add(Typeset.formula(opening));
      opening = Formula.EMPTY;
      line.groups().forEach(group -> html.add(group(group, frame)));
      html.end();
    }
    return html.end();
  }

  private static Markup group(Reading.Group group, Frame frame) {
    Markup items = new Markup();
    for (Reading.Item item : group.items()) {
      if (frame.hasRead(item.index())) {
        items
            .start("span", item.index() == frame.focus().index() ? "item now" : "item")
            .add(Typeset.formula(item.formula()))
            .end();
      }
    }
    if (group.length().isEmpty()) {
      return items;
    }
    return new Markup()
        .start("span", "block")
        .start("span", "run")
        .add(items)
        .end()
        .start("span", "brace")
        .text(group.length())
        .end()
        .end();
  }

  private static Markup displays(Board board, Frame frame) {
    Markup html = scaled("board-displays", board.displayScale(frame));
    for (List<Display> row : board.rows(frame)) {
      html.start("div");
      for (Display display : row) {
        html.start("p");
        display.terms().forEach(term -> html.add(term(term)));
        html.end();
      }
      html.end();
    }
    return html.end();
  }

  private static Markup scaled(String className, double scale) {
    return new Markup()
        .start("div", className)
        .with("translate", "no")
        .with("style", "font-size:" + Vec.format(scale, 3) + "em");
  }

  private static Markup term(Display.Term term) {
    if (term instanceof Display.Ratio ratio) {
      return Typeset.fraction(term(ratio.numerator()), term(ratio.denominator()));
    } else if (term instanceof Display.Array array) {
      return Typeset.matrix(array.entries().stream().map(StagePanel::term).toList(), false);
    }
    Plain plain = (Plain) term;
    Markup formula = Typeset.formula(plain.formula());
    return plain.boxed() ? PageNotation.marked(formula) : formula;
  }
}
