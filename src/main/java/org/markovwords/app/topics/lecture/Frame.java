package org.markovwords.app.topics.lecture;

import java.util.List;
import java.util.Set;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.Layer;
import org.markovwords.text.notation.Formula;

/**
 * What the audience sees at one moment of a lecture.
 *
 * @param layers the layers of the lattice. They include the letters or the signs but never both, so
 *     that the labels can be large.
 * @param displays the formulas that stand side by side under the word or the signs
 * @param calculation one more formula under those, split where a narrow column may break it
 */
record Frame(
    Cue cue, Set<Layer> layers, Focus focus, List<Display> displays, List<Formula> calculation) {
  /** Whether this frame has uncovered the letter or the signs of the crossing with this index. */
  boolean hasRead(int index) {
    return index < focus.firstHidden();
  }

  Reading.Kind reading() {
    if (!cue.part().isAboutSigns()) {
      return Reading.Kind.LETTERS;
    }
    return cue.part() == Part.SIGNS ? Reading.Kind.SIGNS : Reading.Kind.RUNS;
  }

  /**
   * Whether the frame shows the line of the word or the signs. If not, the formulas take its space.
   */
  boolean showsReading() {
    return cue.part().isAboutSigns() || (hasRead(0) && calculation.isEmpty());
  }
}
