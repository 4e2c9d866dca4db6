package org.markovwords.app.topics.lecture;

import java.util.List;
import java.util.Set;
import org.markovwords.figure.segment.Focus;
import org.markovwords.figure.segment.Layer;

/**
 * All that an audience sees at one moment of a lecture.
 *
 * @param layers the layers of the lattice. They have the letters or the signs and never both, so
 *     that either can be large.
 * @param sentence prose, with formulas between dollar signs
 * @param displays the formulas that stand side by side under the word or the signs
 */
record Frame(Cue cue, Set<Layer> layers, Focus focus, String sentence, List<Display> displays) {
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

  /** Whether the frame comes before the first letter, so that its formulas have all the room. */
  boolean isIntroduction() {
    return !cue.part().isAboutSigns() && !hasRead(0);
  }
}
