package org.markovwords.figure.scene;

import org.markovwords.support.TextBuffer;

/** A point or a displacement, in pixels unless stated otherwise. */
public record Vec(double x, double y) {
  public Vec plus(double dx, double dy) {
    return new Vec(x + dx, y + dy);
  }

  /** Linear interpolation: this point for a share of 0, and the other for 1. */
  public Vec toward(Vec other, double share) {
    return new Vec(x + share * (other.x - x), y + share * (other.y - y));
  }

  public double distanceTo(Vec other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** A length to two decimal places, without trailing zeros. */
  public static String format(double length) {
    return new TextBuffer().add(rounded(length)).toString();
  }

  static double rounded(double length) {
    return Math.floor(length * 100 + 0.5) / 100;
  }

  /** A number to so many decimal places, without trailing zeros. */
  public static String format(double number, int places) {
    double scale = Math.pow(10, places);
    return new TextBuffer().add(Math.floor(number * scale + 0.5) / scale).toString();
  }
}
