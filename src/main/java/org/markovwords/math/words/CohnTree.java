package org.markovwords.math.words;

import org.markovwords.math.farey.Tree;
import org.markovwords.math.farey.Triple;

/** The Cohn word tree (Section 4.1): (a, b, c) has the children (a, ab, b) and (b, bc, c). */
public enum CohnTree implements Tree<CohnWord> {
  INSTANCE;

  @Override
  public Triple<CohnWord> root() {
    return new Triple<>(CohnLetter.P, CohnLetter.Q, CohnLetter.R).map(CohnWord::of);
  }

  @Override
  public CohnWord middleOfLeftChild(CohnWord a, CohnWord b, CohnWord c) {
    return a.times(b);
  }

  @Override
  public CohnWord middleOfRightChild(CohnWord a, CohnWord b, CohnWord c) {
    return b.times(c);
  }
}
