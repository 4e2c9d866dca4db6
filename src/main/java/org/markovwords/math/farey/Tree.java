package org.markovwords.math.farey;

/**
 * A binary tree in which the vertex (a, b, c) has the children (a, ·, b) and (b, ·, c). Each tree
 * of the paper has this shape, and differs only in its root and in the rule for the new middle.
 */
public interface Tree<T> {
  Triple<T> root();

  T middleOfLeftChild(T a, T b, T c);

  T middleOfRightChild(T a, T b, T c);

  default Triple<T> child(Triple<T> vertex, Turn turn) {
    T a = vertex.left();
    T b = vertex.middle();
    T c = vertex.right();
    return turn == Turn.LEFT
        ? new Triple<>(a, middleOfLeftChild(a, b, c), b)
        : new Triple<>(b, middleOfRightChild(a, b, c), c);
  }

  /** Takes a run step by step. A tree that has a closed form for a run overrides this. */
  default Triple<T> descend(Triple<T> start, Run run) {
    Triple<T> vertex = start;
    for (int step = 0; step < run.length(); step++) {
      vertex = child(vertex, run.turn());
    }
    return vertex;
  }

  default Triple<T> vertex(FareyPath path) {
    Triple<T> vertex = root();
    for (Run run : path.runs()) {
      vertex = descend(vertex, run);
    }
    return vertex;
  }

  /** What the tree attaches to a slope. 0/1 and 1/0 get the outer entries of the root. */
  default T at(Slope slope) {
    if (slope.isBoundary()) {
      return slope.equals(Slope.ZERO) ? root().left() : root().right();
    }
    return vertex(FareyPath.to(slope)).middle();
  }
}
