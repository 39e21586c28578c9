package io.entrain.simulation.internal;

import io.entrain.simulation.Series;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A quantity over time in bounded memory: when full, neighbouring samples merge in pairs. */
final class History {
  static final int CAPACITY = 1_999;

  private final DoubleBinaryOperator merge;
  private final double[] times = new double[CAPACITY];
  private final double[] values = new double[CAPACITY];
  private int size;
  private long width = 1;
  private long room;

  private History(DoubleBinaryOperator merge) {
    this.merge = merge;
  }

  /** Returns a history whose samples are the largest value since the sample before. */
  static History ofPeaks() {
    return new History(Math::max);
  }

  /** Returns a history whose samples are the value at their time. */
  static History ofValues() {
    return new History((earlier, later) -> later);
  }

  void add(double time, double value) {
    if (room > 0) {
      room--;
      times[size - 1] = time;
      values[size - 1] = merge.applyAsDouble(values[size - 1], value);
      return;
    }
    if (size == CAPACITY) {
      halve();
    }
    times[size] = time;
    values[size++] = value;
    room = width - 1;
  }

  int size() {
    return size;
  }

  double time(int sample) {
    return times[sample];
  }

  double value(int sample) {
    return values[sample];
  }

  /** Returns the sample that lies so far through the history, from 0 to 1. */
  int sampleAt(double fraction) {
    return (int) Math.round(fraction * (size - 1));
  }

  /** Returns the largest value between two fractions of the history. */
  double peak(double from, double to) {
    double peak = values[sampleAt(to)];
    for (int sample = sampleAt(from); sample < sampleAt(to); sample++) {
      peak = Math.max(peak, values[sample]);
    }
    return peak;
  }

  Series toSeries() {
    return new Series(Arrays.copyOf(times, size), Arrays.copyOf(values, size));
  }

  // The first sample, the start, stays as it is.
  private void halve() {
    size = CAPACITY / 2 + 1;
    for (int sample = 1; sample < size; sample++) {
      times[sample] = times[2 * sample];
      values[sample] = merge.applyAsDouble(values[2 * sample - 1], values[2 * sample]);
    }
    width *= 2;
  }
}
