package org.markovwords.math.reduction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.markovwords.math.arithmetic.Int;
import org.markovwords.math.markov.Equation;
import org.markovwords.math.markov.Parameters;
import org.markovwords.math.markov.Permutation;
import org.markovwords.math.reduction.Sector.Point;
import org.markovwords.math.words.Generator;

/** Cuts the trees of an equation into disjoint cones, and leaves out mirror images. */
final class Cover {
  private Cover() {}

  /**
   * The first cone on each branch that has at least this precision. Up to symmetry, each solution
   * is in one of them, or its largest number is an edge of one.
   *
   * @param most the cutting stops once there are more cones than this, and the list is then partial
   */
  static List<Cone> cut(Equation equation, int precision, int most) {
    List<Cone> cones = new ArrayList<>();
    Deque<Cone> uncut = new ArrayDeque<>(roots(equation));
    while (!uncut.isEmpty() && cones.size() <= most) {
      Cone cone = uncut.pop();
      if (cone.precision() >= precision) {
        cones.add(cone);
      } else {
        cone.halves().forEach(uncut::push);
      }
    }
    return cones;
  }

  /**
   * With the labels named u, v, w, the three trees lie between u and v, v and w, and w and u. If
   * k_u = k_v, the first is its own mirror image, and the third is that of the second. If k_w is
   * the same too, the second is also an image of the first.
   */
  private static List<Cone> roots(Equation equation) {
    Parameters first = new Parameters(equation, Permutation.IDENTITY);
    for (Permutation sigma : Permutation.values()) {
      Parameters other = new Parameters(equation, sigma);
      if (other.k(Generator.X).equals(other.k(Generator.Z))) {
        first = other;
      }
    }
    Parameters second = following(first);
    Cone uv = Cone.root(new Sector(first, Point.of(1, 0), Point.of(0, 1)));
    Cone vw = Cone.root(new Sector(second, Point.of(0, 1), Point.of(-1, 1)));
    Cone wu = Cone.root(new Sector(following(second), Point.of(-1, 1), Point.of(-1, 0)));
    Int kv = first.k(Generator.Z);
    if (!kv.equals(first.k(Generator.X))) {
      return List.of(uv, vw, wu);
    }
    Cone half = uv.halves().get(1);
    return kv.equals(first.k(Generator.Y)) ? List.of(half) : List.of(half, vw);
  }

  /** The tree that begins where a tree ends, and ends at the label of that tree's middle. */
  private static Parameters following(Parameters tree) {
    List<Integer> labels = tree.sigma().oneLine();
    return new Parameters(
        tree.equation(),
        Permutation.withValues(List.of(labels.get(2), labels.get(0), labels.get(1))).orElseThrow());
  }
}
