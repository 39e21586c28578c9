package io.entrain.solver.milp.internal.separable;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A variable's convex cost, as far as it is known: at some points of its range, and in between. */
public abstract class KnownCurve {
  final double low;
  final double high;

  /** Where an answer should lie if it nearly does, in ascending order. The first is the low end. */
  final double[] corners;

  final DoubleUnaryOperator price;

  KnownCurve(double[] corners, double high, DoubleUnaryOperator price) {
    this.low = corners[0];
    this.high = high;
    this.corners = corners;
    this.price = price;
  }

  /** Returns a cost that has one slope from each corner to the next, or to the high end. */
  public static KnownCurve straight(
      double[] corners, double high, DoubleUnaryOperator price, double[] slopes) {
    return new KnownCurve(corners, high, price) {
      @Override
      double[] points() {
        return corners;
      }

      @Override
      double slope(int point) {
        return slopes[point];
      }
    };
  }

  /**
   * Returns the points at which the cost is known, in ascending order. They include the corners.
   */
  abstract double[] points();

  /** Returns the mean slope up to the next point; past the last, a slope that is not too steep. */
  abstract double slope(int point);

  /**
   * Returns the most by which the cost can lie below a line between the first point and the last.
   * The line passes the given depth below the cost at one of the points.
   */
  double dip(double point, double depth, double slope) {
    return 0;
  }

  /**
   * Learns the cost where it may dip below that line by more than is allowed, and out to a value.
   * Returns whether there was anything to learn.
   */
  boolean refine(double point, double depth, double slope, double allowed, double value) {
    return false;
  }

  /** Returns the cost of a variable that is held at one value. */
  KnownCurve at(double value) {
    return straight(new double[] {value}, value, price, new double[1]);
  }

  double lastCorner() {
    return corners[corners.length - 1];
  }

  boolean isCorner(double value) {
    return value == high || Arrays.binarySearch(corners, value) >= 0;
  }

  /** Puts a value within the range, and on a corner if one is as near as the resolution. */
  double snapped(double value, double resolution) {
    double inside = Math.max(low, Math.min(high, value));
    double nearest = high;
    for (double corner : corners) {
      nearest = Math.abs(corner - inside) <= Math.abs(nearest - inside) ? corner : nearest;
    }
    return Math.abs(nearest - inside) <= resolution ? nearest : inside;
  }
}
