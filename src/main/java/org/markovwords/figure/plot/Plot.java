package org.markovwords.figure.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.markovwords.figure.scene.Colour;
import org.markovwords.figure.scene.Mark;
import org.markovwords.figure.scene.Units;
import org.markovwords.figure.scene.Vec;
import org.markovwords.text.notation.Formula;

/** Two axes with their ticks and titles, and the marks between them. */
final class Plot {
  private static final double SIZE = 13;

  private final Axis across;
  private final Axis up;
  private final List<Mark> marks = new ArrayList<>();

  Plot(Axis across, Axis up) {
    this.across = across;
    this.up = up;
  }

  void add(String kind, Mark mark) {
    marks.add(new Mark.NamedLayer(kind, mark));
  }

  void axes(IntFunction<Formula> acrossLabel, IntFunction<Formula> upLabel) {
    Vec origin = new Vec(across.firstPixel(), up.firstPixel());
    List<List<Vec>> rules = new ArrayList<>();
    List<List<Vec>> axes = new ArrayList<>();
    axes.add(
        List.of(
            new Vec(origin.x(), up.lastPixel()), origin, new Vec(across.lastPixel(), origin.y())));
    for (int tick : up.ticks()) {
      Vec at = new Vec(origin.x(), up.pixel(tick));
      Formula label = upLabel.apply(tick);
      rules.add(List.of(at, new Vec(across.lastPixel(), at.y())));
      add(
          "tick label",
          new Mark.Text(
              at.plus(-6 - Mark.Text.width(label, SIZE) / 2, 0), label, SIZE, Colour.INK));
    }
    for (int tick : across.ticks()) {
      Vec at = new Vec(across.pixel(tick), origin.y());
      axes.add(List.of(at, at.plus(0, 4)));
      add("tick label", new Mark.Text(at.plus(0, 16), acrossLabel.apply(tick), SIZE, Colour.INK));
    }
    add("rule", new Mark.Lines(rules, Colour.FAINT, 0.6));
    add("axis", new Mark.Lines(axes, Colour.MUTED, 1));
  }

  void titles(Formula above, Formula below) {
    double middle = (across.firstPixel() + across.lastPixel()) / 2;
    add("title", new Mark.Text(new Vec(middle, up.lastPixel() - 22), above, SIZE + 2, Colour.INK));
    add(
        "axis title",
        new Mark.Text(new Vec(middle, up.firstPixel() + 33), below, SIZE + 1, Colour.MUTED));
  }

  /**
   * The whole plot as one mark. {@code meaning} describes its coordinates, for a comment in TikZ.
   */
  Mark mark(String meaning) {
    Vec origin = new Vec(across.pixel(0), up.pixel(0));
    return new Mark.Scope(
        new Units(origin, across.pixel(1) - origin.x(), origin.y() - up.pixel(1), meaning), marks);
  }
}
