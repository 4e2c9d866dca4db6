package org.markovwords.figure.plot;

import java.util.ArrayList;
import java.util.List;

/** A linear scale from values to pixels, with round ticks. */
record Axis(double first, double last, double firstPixel, double lastPixel) {
  private static final int WANTED_TICKS = 5;

  double pixel(double value) {
    return firstPixel + (value - first) / (last - first) * (lastPixel - firstPixel);
  }

  /** Whole numbers on the axis, 1, 2 or 5 times a power of ten apart. */
  List<Integer> ticks() {
    double span = Math.abs(last - first);
    int step = 1;
    for (int i = 0; span / step > WANTED_TICKS; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    List<Integer> ticks = new ArrayList<>();
    for (int tick = (int) Math.ceil(Math.min(first, last) / step) * step;
        tick <= Math.max(first, last);
        tick += step) {
      ticks.add(tick);
    }
    return ticks;
  }
}
