package org.markovwords.lattice;

import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * Walks through the triangles along a segment. The segment enters each through an edge, and the
 * side of the opposite vertex tells by which edge it leaves.
 */
final class CrossingWalk implements Iterator<Crossing> {
  private static final Edge FIRST_EDGE = new Edge(new Point(-1, 0), Point.ORIGIN);

  private final Segment segment;
  private final int first;
  private final int end;
  private Edge edge = FIRST_EDGE;
  private int index;

  CrossingWalk(Segment segment, Stretch stretch) {
    this.segment = segment;
    this.first = segment.whole().from();
    this.end = stretch.to();
    if (stretch.from() >= 2) {
      int diagonal = (stretch.from() - 2) / 4;
      edge = segment.diagonal(diagonal);
      index = 4 * diagonal + 2;
    }
    while (index < stretch.from()) {
      advance();
    }
  }

  @Override
  public boolean hasNext() {
    return index < end;
  }

  @Override
  public Crossing next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return advance();
  }

  private Crossing advance() {
    int at = index++;
    Edge entered = edge;
    if (at % 2 == 0) {
      return new Crossing.OfEdge(at, entered, segment.sideOfMidpoint(edge.left(), edge.right()));
    }
    Point apex = entered.apex();
    boolean apexOnLeft = segment.sideOfMidpoint(apex, apex) == Side.LEFT;
    edge = apexOnLeft ? new Edge(apex, entered.right()) : new Edge(entered.left(), apex);
    // With two vertices on the left, the left part is a quadrilateral. L_t begins at a vertex
    // of its first triangle, which is − by definition.
    return new Crossing.OfTriangle(at, entered, apexOnLeft || at == first ? Sign.MINUS : Sign.PLUS);
  }
}
