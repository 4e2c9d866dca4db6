package org.markovwords.app.topics.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.markovwords.figure.segment.Content;
import org.markovwords.figure.segment.Layer;
import org.markovwords.math.lattice.Crossing;
import org.markovwords.math.lattice.Segment;

/**
 * Which frames a lecture has, and their order. A long segment gives millions of frames, so each
 * frame's neighbours are computed and no list is stored.
 */
record Outline(Content content) {
  List<Part> parts() {
    List<Part> parts = new ArrayList<>(List.of(Part.values()));
    parts.removeIf(part -> !tells(part));
    return parts;
  }

  boolean tells(Part part) {
    boolean shifted = content.segment().shifted();
    return switch (part) {
      case SEGMENT -> true;
      case LETTERS, CORNER -> content.has(Layer.LETTERS);
      case SOLUTION -> content.has(Layer.LETTERS) && !shifted;
      case COHN_MATRIX -> content.has(Layer.LETTERS) && shifted;
      case SIGNS, RUNS, FRACTION -> content.has(Layer.SIGNS);
      case PRODUCT -> content.has(Layer.SIGNS) && shifted;
    };
  }

  /** The last step of a part. It is 0 except in the two parts that walk along the segment. */
  int lastStep(Part part) {
    Segment segment = content.segment();
    return switch (part) {
      case LETTERS -> segment.letterCount();
      case SIGNS -> segment.whole().length();
      default -> 0;
    };
  }

  /** The edge or triangle that a frame is about, or empty for the frame that opens a part. */
  Optional<Crossing> crossing(Cue cue) {
    Segment segment = content.segment();
    if (cue.step() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        segment.crossing(
            cue.part() == Part.LETTERS
                ? segment.indexOfLetter(cue.step() - 1)
                : segment.whole().from() + cue.step() - 1));
  }

  /** The frame of a cue, or the last one before it if this lecture has no such frame. */
  Cue upTo(Cue cue) {
    if (!tells(cue.part())) {
      Part before = Part.SEGMENT;
      for (Part part : parts()) {
        before = part.compareTo(cue.part()) < 0 ? part : before;
      }
      return new Cue(before, lastStep(before));
    }
    Cue within = new Cue(cue.part(), Math.min(cue.step(), lastStep(cue.part())));
    return isSilent(within) ? new Cue(cue.part(), within.step() - 1) : within;
  }

  /**
   * Whether a cue names an edge whose k is 0, which gives no sign and so gets no frame. The
   * crossings next to an edge are triangles, so skipping one step is enough.
   */
  private boolean isSilent(Cue cue) {
    return cue.part() == Part.SIGNS
        && crossing(cue).orElse(null) instanceof Crossing.OfEdge edge
        && content.parameters().k(edge.letter().generator()).signum() == 0;
  }

  Optional<Cue> next(Cue cue) {
    if (cue.step() == lastStep(cue.part())) {
      return nextPart(cue);
    }
    Cue next = new Cue(cue.part(), cue.step() + 1);
    return Optional.of(isSilent(next) ? new Cue(cue.part(), cue.step() + 2) : next);
  }

  Optional<Cue> previous(Cue cue) {
    if (cue.step() > 0) {
      return Optional.of(upTo(new Cue(cue.part(), cue.step() - 1)));
    }
    return partBeside(cue, -1).map(part -> new Cue(part, lastStep(part)));
  }

  Optional<Cue> nextPart(Cue cue) {
    return partBeside(cue, 1).map(part -> new Cue(part, 0));
  }

  private Optional<Part> partBeside(Cue cue, int offset) {
    List<Part> parts = parts();
    int place = parts.indexOf(cue.part()) + offset;
    return place >= 0 && place < parts.size() ? Optional.of(parts.get(place)) : Optional.empty();
  }

  Cue last() {
    return upTo(new Cue(Part.PRODUCT, 0));
  }
}
