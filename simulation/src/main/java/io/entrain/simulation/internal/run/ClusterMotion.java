package io.entrain.simulation.internal.run;

import io.entrain.simulation.internal.model.ModelScales;
import io.entrain.simulation.internal.model.Oscillator;
import io.entrain.simulation.internal.model.Units;
import io.entrain.simulation.internal.series.Windows;

/**
 * How a cluster's mean moves, how far its nodes are from it, and whether they still move, all in
 * the model's {@link Units}. A coordinate is a variable or, for an angle, one of the two of its
 * point on the unit circle.
 */
final class ClusterMotion {
  // The channels of each coordinate. A last one has the squared way since the window began.
  private static final int MEAN = 0;
  private static final int SQUARED_MEAN = 1;
  private static final int SQUARED_DISTANCE = 2;
  private static final int CHANNELS = 3;
  private static final double STILL = 1e-4;

  private final Oscillator oscillator;
  private final Units units;
  // Variable v of a node is at its place + v * column.
  private final int[] places;
  private final int column;
  private final int wayChannel;
  private final double[] values;
  private final Windows windows;
  private final double[] means;
  // The first means are taken out, lest a large offset swallow the digits of a variance.
  private final double[] origins;
  // Each coordinate of each node, now and when the open window began.
  private final double[] points;
  private final double[] anchors;
  private double anchoredAt = -1;
  private double squaredDistance;

  ClusterMotion(Oscillator oscillator, int[] places, int column, double plannedTime) {
    this.oscillator = oscillator;
    this.places = places;
    this.column = column;
    units = oscillator.scales().units();
    means = new double[oscillator.dimension() + oscillator.model().angles().size()];
    origins = new double[means.length];
    wayChannel = CHANNELS * means.length;
    values = new double[wayChannel + 1];
    windows = Windows.ofMeans(values.length, plannedTime);
    points = new double[means.length * places.length];
    anchors = new double[points.length];
  }

  void look(double time, double[] state) {
    read(state);
    squaredDistance = 0;
    for (int coordinate = 0; coordinate < means.length; coordinate++) {
      measure(coordinate);
    }
    double way = 0;
    for (int i = 0; anchoredAt >= 0 && i < points.length; i++) {
      way += (points[i] - anchors[i]) * (points[i] - anchors[i]);
    }
    values[wayChannel] = way / places.length;
    windows.add(time, values);
    if (windows.count() * windows.width() > anchoredAt) {
      anchoredAt = windows.count() * windows.width();
      System.arraycopy(points, 0, anchors, 0, points.length);
    }
  }

  Windows windows() {
    return windows;
  }

  int coordinates() {
    return means.length;
  }

  /** Returns the mean at the last look, in an array that the next one overwrites. */
  double[] means() {
    return means;
  }

  /** Returns the nodes' mean squared distance from their mean, at the last look. */
  double squaredDistance() {
    return squaredDistance;
  }

  /** Returns that in one coordinate, between two fractions of the run. */
  double squaredDistance(int coordinate, double from, double to) {
    return windows.over(CHANNELS * coordinate + SQUARED_DISTANCE, from, to);
  }

  /**
   * Returns the root-mean-square distance in some variables, as they are, in the run's second half.
   */
  double distanceIn(int[] variables) {
    double squares = 0;
    for (int variable : variables) {
      int coordinate = coordinate(variable);
      squares +=
          oscillator.traits().isAngle(variable)
              ? squaredDistance(coordinate, 0.5, 1) + squaredDistance(coordinate + 1, 0.5, 1)
              : squaredDistance(coordinate, 0.5, 1) * Math.pow(units.of(variable), 2);
    }
    return Math.sqrt(squares);
  }

  /** Returns the length of the mean of an angle's points, at the last look. */
  double orderParameter(int angle) {
    int coordinate = coordinate(angle);
    return Math.sqrt(
        means[coordinate] * means[coordinate] + means[coordinate + 1] * means[coordinate + 1]);
  }

  /** Returns the standard deviation of the mean in the run's second half. */
  double swing(int coordinate) {
    return windows.deviation(
        CHANNELS * coordinate + MEAN, CHANNELS * coordinate + SQUARED_MEAN, 0.5, 1);
  }

  /** Returns whether the mean's swing is only that of a steady climb or fall. */
  boolean runsOneWay(int coordinate) {
    return windows.runsOneWay(CHANNELS * coordinate + MEAN, swing(coordinate));
  }

  /** Returns about how widely the nodes themselves move, between two fractions of the run. */
  double ofNodes(double from, double to) {
    return Math.sqrt(windows.over(wayChannel, from, to) / 2);
  }

  /** Returns whether the nodes have stopped. In a short enough window, anything moves little. */
  boolean still() {
    ModelScales scales = oscillator.scales();
    double telling = Math.max(1 / scales.typical(), scales.period() / 10);
    return ofNodes(0.75, 1) < STILL * units.freeMotion() * Math.min(1, windows.width() / telling);
  }

  /** Returns whether their motion keeps falling, to this share in half the run. */
  boolean fallsTo(double share) {
    double early = ofNodes(0.25, 0.5);
    double middle = ofNodes(0.5, 0.75);
    double late = ofNodes(0.75, 1);
    return late < share * early && middle < early && late < middle;
  }

  private int coordinate(int variable) {
    int coordinate = variable;
    for (int earlier = 0; earlier < variable; earlier++) {
      coordinate += oscillator.traits().isAngle(earlier) ? 1 : 0;
    }
    return coordinate;
  }

  private void read(double[] state) {
    for (int variable = 0, next = 0; variable < oscillator.dimension(); variable++) {
      int offset = variable * column;
      if (oscillator.traits().isAngle(variable)) {
        for (int i = 0; i < places.length; i++) {
          points[next + i] = Math.cos(state[places[i] + offset]);
          points[next + places.length + i] = Math.sin(state[places[i] + offset]);
        }
        next += 2 * places.length;
      } else {
        double scale = 1 / units.of(variable);
        for (int place : places) {
          points[next++] = scale * state[place + offset];
        }
      }
    }
  }

  // Differences from the first node keep the digits that tell nearly equal nodes apart.
  private void measure(int coordinate) {
    int first = coordinate * places.length;
    double sum = 0;
    double squares = 0;
    for (int i = first + 1; i < first + places.length; i++) {
      double gap = points[i] - points[first];
      sum += gap;
      squares += gap * gap;
    }
    double meanGap = sum / places.length;
    means[coordinate] = points[first] + meanGap;
    if (anchoredAt < 0) {
      origins[coordinate] = means[coordinate];
    }
    double mean = means[coordinate] - origins[coordinate];
    double variance = squares / places.length - meanGap * meanGap;
    int channel = CHANNELS * coordinate;
    values[channel + MEAN] = mean;
    values[channel + SQUARED_MEAN] = mean * mean;
    values[channel + SQUARED_DISTANCE] = variance > 0 ? variance : 0;
    squaredDistance += values[channel + SQUARED_DISTANCE];
  }
}
