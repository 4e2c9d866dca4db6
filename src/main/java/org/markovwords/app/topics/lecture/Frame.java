package org.markovwords.app.topics.lecture;

import java.util.List;
import java.util.Set;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.Layer;
import org.markovwords.text.notation.Formula;

/**
 * All that an audience sees at one moment of a lecture.
 *
 * @param layers the layers of the lattice. They have the letters or the signs and never both, so
 *     that either can be large.
 * @param displays the formulas that stand side by side under the word or the signs
 * @param calculation one more formula under those, in the pieces into which a column breaks it
 */
record Frame(
    Cue cue, Set<Layer> layers, Focus focus, List<Display> displays, List<Formula> calculation) {
  /** Whether the crossing with this index has been read in the current walk. */
  boolean hasRead(int index) {
    return index < focus.firstHidden();
  }

  Reading.Kind reading() {
    if (!cue.part().isAboutSigns()) {
      return Reading.Kind.LETTERS;
    }
    return cue.part() == Part.SIGNS ? Reading.Kind.SIGNS : Reading.Kind.RUNS;
  }

  /** Whether the word or the signs have a place. If not, the formulas have all the room. */
  boolean showsReading() {
    return cue.part().isAboutSigns() || (hasRead(0) && calculation.isEmpty());
  }
}
