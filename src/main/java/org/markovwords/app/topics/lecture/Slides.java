package org.markovwords.app.topics.lecture;

import java.util.List;
import org.markovwords.math.farey.Slope;
import org.markovwords.math.markov.Query;
import org.markovwords.support.Counts;
import org.markovwords.support.Refusal;
import org.markovwords.text.notation.Formula;
import org.markovwords.text.notation.Latex;

/**
 * Writes a lecture's storyboard as a beamer document. The steps of a walk along the segment are the
 * overlays of one beamer frame, or of one for each page if the figure has several pages. Each
 * beamer frame defines all that it uses, so that it can be copied into another talk.
 */
final class Slides {
  private static final int MOST_P_PLUS_Q = 30;

  private static final String PREAMBLE =
      """
      % The class takes the options aspectratio=169 and handout.
      % A frame can be copied into any talk that loads tikz.
      \\documentclass{beamer}
      \\usepackage{tikz}
      \\usefonttheme{serif}
      \\setbeamertemplate{navigation symbols}{}
      \\setbeamercolor{structure}{use=normal text, fg=normal text.fg!75!normal text.bg}
      \\setbeamerfont{frametitle}{size=\\large, shape=\\itshape}
      """;

  private Slides() {}

  static String write(Storyboard storyboard, boolean blackAndWhite, String address) {
    Board board = BeamerFrame.boardFor(storyboard);
    StringBuilder document = new StringBuilder(Latex.comment(address));
    document.append(PREAMBLE).append(title(storyboard.example().query()));
    List<Frame> frames = storyboard.frames();
    int first = 0;
    for (int next = 1; next <= frames.size(); next++) {
      if (next == frames.size() || !continues(board, frames.get(next - 1), frames.get(next))) {
        document.append("\n");
        document.append(new BeamerFrame(board, frames.subList(first, next), blackAndWhite).latex());
        first = next;
      }
    }
    return document.append("\n\\end{document}\n").toString();
  }

  static void requireShort(Slope slope) {
    if (slope.pPlusQ() > MOST_P_PLUS_Q) {
      throw new Refusal(
          "Slides have a page for each letter and sign, so their limit is p + q = "
              + MOST_P_PLUS_Q
              + ", and "
              + slope
              + " has "
              + Counts.grouped(slope.pPlusQ())
              + ". The stage, present=1, takes any slope.");
    }
  }

  /** Whether two frames are steps of one walk with the same part of the lattice in view. */
  private static boolean continues(Board board, Frame one, Frame next) {
    return one.cue().step() > 0
        && next.cue().step() > 0
        && board.inView(one).equals(board.inView(next));
  }

  private static String title(Query query) {
    return "\\title{Words for generalized Markov numbers}\n\\subtitle{The slope $"
        + query.slope()
        + "$, with $"
        + Latex.formula(Formula.of(Sentences.parameters(query.parameters())))
        + "$}\n"
        + """
        \\author{}
        \\date{\\small After Y.~Gyoda, arXiv:2605.26951}
        \\begin{document}

        \\begin{frame}
        \\titlepage
        \\end{frame}
        """;
  }
}
