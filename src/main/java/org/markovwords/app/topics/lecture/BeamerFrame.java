package org.markovwords.app.topics.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.markovwords.figure.scene.Overlays;
import org.markovwords.figure.scene.Scene;
import org.markovwords.figure.scene.TikzWriter;
import org.markovwords.figure.scene.Vec;
import org.markovwords.support.Lists;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Latex;

/**
 * One beamer frame environment, with an overlay (a slide) for each of some consecutive {@link
 * Frame}s of a lecture. The text is in boxes of fixed height, so that nothing moves between slides,
 * and TeX scales the picture to the remaining space.
 */
record BeamerFrame(Board board, List<Frame> slides, boolean blackAndWhite) {
  /** The text is set in \small, which is 10 pt. */
  private static final double POINTS_PER_PIXEL = 10 / Board.EM;

  /**
   * WIDTH and HEIGHT are the size of the {@link Board} in its pixels, chosen to fit both aspect
   * ratios. The width is that of a 4:3 slide, less a tenth since TeX's letters are wider than the
   * page's. The height is that of a 16:9 slide.
   */
  private static final double WIDTH = 365;

  private static final double HEIGHT = 275;

  /**
   * The height of the text column beside a picture, in board pixels. It leaves room for a beamer
   * theme's header and footer.
   */
  private static final double COLUMN = 255;

  /**
   * Figure pixels per board pixel. A projected slide is seen larger than a window, so its figure
   * may have labels of 8 pt instead of 9 pt.
   */
  private static final double FINENESS = 1.25;

  /** The height reserved for the frame's title and the gaps between the boxes, in points. */
  private static final int TITLE = 48;

  /**
   * The factor on the board's height for the word or the signs, since TeX's underbraces are deeper
   * than the page's.
   */
  private static final double DEEPER_BRACES = 1.12;

  /** The glue between two boxes. It shares the spare height evenly, whatever the boxes hold. */
  private static final String NEXT_BOX = "\\par\\nointerlineskip\\vfill\n";

  /** Centres a sentence in lines of about one length, so that no word stands alone. */
  private static final String BALANCED =
      "  \\leftskip=0pt plus 12em \\rightskip=\\leftskip \\pretolerance=10000\n";

  static Board boardFor(Storyboard storyboard) {
    return Board.of(storyboard, WIDTH, HEIGHT, FINENESS);
  }

  String latex() {
    return "\\begin{frame}{"
        + last().cue().part().title()
        + "}\n"
        + SlideText.colours(blackAndWhite)
        + (last().cue().part().isAboutSigns() ? SlideText.HEAVY_SIGNS : "")
        + "\\small\\centering\\setlength{\\fboxsep}{1.5pt}\n"
        + (board.beside() ? besidePicture() : aroundPicture())
        + "\\end{frame}\n";
  }

  private Frame last() {
    return slides.get(slides.size() - 1);
  }

  private double readingHeight() {
    return DEEPER_BRACES * board.readingHeight();
  }

  private String aroundPicture() {
    double text = Board.SENTENCE + readingHeight() + Board.DISPLAY;
    return box(Board.SENTENCE, sentences())
        + picture(TITLE + POINTS_PER_PIXEL * text)
        + results(Board.DISPLAY);
  }

  private String besidePicture() {
    double share = board.textWidth() / WIDTH;
    double sentence = 2 * Board.SENTENCE;
    return minipage(1 - share - Board.GUTTER / WIDTH, picture(TITLE))
        + "\\hfill\n"
        + minipage(
            share, box(sentence, sentences()) + results(COLUMN - sentence - readingHeight()));
  }

  private String results(double displayHeight) {
    return !last().showsReading()
        ? box(readingHeight() + displayHeight, displays()) + "\\vfill\n"
        : box(readingHeight(), reading()) + box(displayHeight, displays());
  }

  private static String minipage(double share, String body) {
    return "\\begin{minipage}{"
        + Vec.format(share)
        + "\\linewidth}\\centering\n"
        + body
        + "\\end{minipage}%\n";
  }

  private static String box(double height, String body) {
    return "\\parbox[c]["
        + Vec.format(POINTS_PER_PIXEL * height, 0)
        + "pt]{\\linewidth}{\\centering\n"
        + body
        + "}"
        + NEXT_BOX;
  }

  /** The picture, scaled to fit the line width and the text height less {@code taken} points. */
  private String picture(double taken) {
    List<Scene> scenes = slides.stream().map(board::figure).toList();
    Scene first = scenes.get(0);
    return "\\pgfmathsetmacro{\\mwscale}{min(\\linewidth/"
        + Vec.format(TikzWriter.POINTS_PER_PIXEL * first.width() + 1, 0)
        + ", (\\textheight-"
        + Vec.format(taken, 0)
        + ")/"
        + Vec.format(TikzWriter.POINTS_PER_PIXEL * first.height(), 0)
        + ")}\n\\scalebox{\\mwscale}{%\n"
        + TikzWriter.overlaid(scenes, blackAndWhite, SlideText::heavy)
        + "}"
        + NEXT_BOX;
  }

  /** The overlay specification of the slides that pass a test. */
  private String overlay(Predicate<Frame> shown) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < slides.size(); i++) {
      if (shown.test(slides.get(i))) {
        numbers.add(i + 1);
      }
    }
    return Overlays.specification(numbers, slides.size());
  }

  /** One line of LaTeX for each distinct text, in an \only for the slides that have that text. */
  private String inTurn(Function<Frame, String> text) {
    List<String> texts = slides.stream().map(text).distinct().toList();
    return Lists.join(
        "",
        texts,
        own ->
            texts.size() == 1
                ? "  " + own + "%\n"
                : "  \\only"
                    + overlay(slide -> text.apply(slide).equals(own))
                    + "{"
                    + own
                    + "}%\n");
  }

  private String sentences() {
    return BALANCED + inTurn(slide -> SlideText.sentence(board.sentence(slide, !blackAndWhite)));
  }

  private String displays() {
    return inTurn(
        slide -> {
          double scale = board.displayScale(slide);
          return Lists.join(
              "\\par\\smallskip",
              board.rows(slide),
              row -> line(scale, Lists.join(" \\qquad ", row, SlideText::display)));
        });
  }

  /** A formula alone on its line. One that is wider than was estimated goes into the margins. */
  private static String line(double scale, String formula) {
    if (formula.isEmpty()) {
      return "";
    }
    String math = "$" + formula + "$";
    return "\\makebox[\\linewidth]{"
        + (scale != 1 ? "\\scalebox{" + Vec.format(scale) + "}{" + math + "}" : math)
        + "}";
  }

  private String reading() {
    Board.Lines set = board.reading(last());
    StringBuilder latex = new StringBuilder();
    for (Reading line : last().hasRead(0) ? set.lines() : List.<Reading>of()) {
      String opening = latex.length() > 0 ? "" : SlideText.formula(board.opening(last()));
      latex.append("  ").append(line(set.scale(), opening + groups(line)));
      latex.append("\\par\\smallskip\n");
    }
    return latex.toString();
  }

  private String groups(Reading line) {
    return Lists.join(
        "",
        line.groups(),
        group -> {
          String items = Lists.join("", group.items(), this::item);
          return !group.length().isEmpty()
              ? "\n    \\underbrace{"
                  + items
                  + "\\,}_{\\textstyle "
                  + Latex.formula(Formula.of(group.length()))
                  + "}"
              : items;
        });
  }

  /**
   * The letter or the signs of one crossing, uncovered on the slide that reaches it. A crossing
   * that only a later beamer frame reaches is a phantom, so that the line does not shift.
   */
  private String item(Reading.Item item) {
    String latex =
        last().cue().part().isAboutSigns()
            ? "\\," + SlideText.signs(item.formula())
            : SlideText.formula(item.formula());
    if (!last().hasRead(item.index())) {
      return "\\phantom{" + latex + "}";
    }
    String overlay = overlay(slide -> slide.hasRead(item.index()));
    return overlay.isEmpty() ? latex : "\n    \\visible" + overlay + "{" + latex + "}";
  }
}
