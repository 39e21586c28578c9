package io.entrain.simulation.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * How far a cluster's nodes are from their mean, compared with how far that mean moves. An angle
 * counts as the two coordinates of its point on the unit circle.
 */
final class RelativeError {
  private static final int DISTANCE = 0;
  private static final int SQUARED_MEAN = 1;
  private static final int FIRST_MEAN = 2;

  private final ModelTraits traits;
  private final int dimension;
  private final double amplitude;
  private final double leastMotion;
  private final double[] values;
  private final Windows windows;

  /** With noise nothing is at rest, so that even a slight motion counts. */
  RelativeError(Oscillator oscillator, boolean noisy, double plannedTime) {
    traits = oscillator.traits();
    dimension = oscillator.dimension();
    amplitude = oscillator.scales().amplitude();
    leastMotion = (noisy ? 1e-7 : SlowestMotion.NEARLY_STILL) * amplitude;
    values = new double[FIRST_MEAN + dimension + oscillator.model().angles().size()];
    windows = Windows.ofMeans(values.length, plannedTime);
  }

  /** Looks at the nodes whose variable v is at {@code state[place + v * column]}. */
  void look(double time, double[] state, int[] places, int column) {
    values[DISTANCE] = 0;
    values[SQUARED_MEAN] = 0;
    int channel = FIRST_MEAN;
    for (int variable = 0; variable < dimension; variable++) {
      if (traits.isAngle(variable)) {
        measure(channel++, state, places, variable * column, Math::cos);
        measure(channel++, state, places, variable * column, Math::sin);
      } else {
        measure(channel++, state, places, variable * column, value -> value);
      }
    }
    windows.add(time, values);
  }

  /** Returns the relative error over the second half of the run. */
  double value() {
    return between(0.5, 1);
  }

  /** Returns the distance between two fractions of the run, over the motion in its second half. */
  double between(double from, double to) {
    return Math.sqrt(windows.over(DISTANCE, from, to)) / motion();
  }

  /** Returns the time from which each window's relative error was within a tolerance. */
  double withinSince(double tolerance) {
    double most = Math.pow(tolerance * motion(), 2);
    int window = windows.at(0.5);
    while (window > 0 && windows.value(DISTANCE, window - 1) <= most) {
      window--;
    }
    return window * windows.width();
  }

  private double motion() {
    double variance = windows.over(SQUARED_MEAN, 0.5, 1);
    for (int channel = FIRST_MEAN; channel < values.length; channel++) {
      variance -= Math.pow(windows.over(channel, 0.5, 1), 2);
    }
    return variance > leastMotion * leastMotion ? Math.sqrt(variance) : amplitude;
  }

  // Differences from the first node keep the digits that tell nearly equal nodes apart.
  private void measure(
      int channel, double[] state, int[] places, int offset, DoubleUnaryOperator coordinate) {
    double first = coordinate.applyAsDouble(state[places[0] + offset]);
    double sum = 0;
    double squares = 0;
    for (int i = 1; i < places.length; i++) {
      double gap = coordinate.applyAsDouble(state[places[i] + offset]) - first;
      sum += gap;
      squares += gap * gap;
    }
    double meanGap = sum / places.length;
    values[channel] = first + meanGap;
    values[SQUARED_MEAN] += values[channel] * values[channel];
    values[DISTANCE] += Math.max(0, squares / places.length - meanGap * meanGap);
  }
}
