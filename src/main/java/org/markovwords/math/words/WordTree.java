package org.markovwords.math.words;

import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;

/** The word tree (Section 3.1): (a, b, c) has the children (a, bcb⁻¹, b) and (b, b⁻¹ab, c). */
public enum WordTree implements Tree<Word> {
  INSTANCE;

  @Override
  public Triple<Word> root() {
    return new Triple<>(Word.of(Letter.X), Word.of(Letter.Y), Word.of(Letter.Z));
  }

  @Override
  public Word middleOfLeftChild(Word a, Word b, Word c) {
    return b.times(c).times(b.inverse());
  }

  @Override
  public Word middleOfRightChild(Word a, Word b, Word c) {
    return b.inverse().times(a).times(b);
  }
}
