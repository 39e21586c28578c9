package io.entrain.simulation.internal.run;

import io.entrain.core.Interval;
import io.entrain.core.NodeModel;
import io.entrain.simulation.internal.kernel.ClusterRows;
import io.entrain.simulation.internal.kernel.NetworkEquation;
import io.entrain.simulation.internal.model.Oscillator;
import io.entrain.simulation.internal.series.Windows;
import io.entrain.simulation.internal.setup.Experiment;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows the errors of one cluster through one run. */
public final class ClusterWatch {
  private static final int PEAK = 0;
  private static final int TROUGH = 1;
  private static final int STRETCHES = 8;
  private static final double STEADY = 0.1;

  private final Experiment experiment;
  private final Oscillator oscillator;
  private final ClusterRows cluster;
  // Variable v of a node is at its place + v * column.
  private final int[] places;
  private final int column;
  private final int referencePlace;
  // The largest gap in any variable's units, and its negative.
  private final double[] gap = new double[2];
  private final Windows extremes;
  private final ClusterMotion motion;
  private final RelativeError relativeError;
  private final int angle;
  private final @Nullable PhaseWatch phases;
  // Each variable's least and greatest value, which only a bound on the error asks for.
  private final double[] lows;
  private final double[] highs;
  private double error;
  private double excess;
  private double equalSince = Double.NaN;

  ClusterWatch(Experiment experiment, ClusterRows cluster, NetworkEquation equation) {
    this.experiment = experiment;
    this.cluster = cluster;
    oscillator = experiment.oscillator;
    places = Arrays.stream(cluster.rows()).map(row -> equation.index(row, 0)).toArray();
    column = equation.rows();
    referencePlace =
        cluster.hasSynchronousState() ? equation.index(cluster.reference(), 0) : places[0];
    double planned = experiment.schedule.plannedTime();
    extremes = Windows.ofPeaks(gap.length, planned);
    motion = newMotion(planned);
    relativeError = new RelativeError(experiment, motion);
    NodeModel model = oscillator.model();
    angle = model.angles().isEmpty() ? -1 : model.variables().indexOf(model.angles().get(0));
    phases =
        angle < 0
            ? null
            : new PhaseWatch(
                Arrays.stream(places).map(place -> place + angle * column).toArray(), planned);
    lows = new double[experiment.perfect() ? 0 : oscillator.dimension()];
    highs = new double[lows.length];
    Arrays.fill(lows, Double.MAX_VALUE);
    Arrays.fill(highs, -Double.MAX_VALUE);
  }

  void look(double time, double[] state) {
    measure(state);
    extremes.add(time, gap);
    relativeError.look(time, state);
    if (phases != null) {
      phases.look(time, state, motion.orderParameter(angle));
    }
    for (int variable = 0; variable < lows.length; variable++) {
      for (int place : places) {
        double value = state[place + variable * column];
        lows[variable] = value < lows[variable] ? value : lows[variable];
        highs[variable] = value > highs[variable] ? value : highs[variable];
      }
    }
    if (!equal()) {
      equalSince = Double.NaN;
    } else if (Double.isNaN(equalSince)) {
      equalSince = time;
    }
  }

  /**
   * Sets the row that follows the synchronous state to the first node, if it has parted from equal
   * nodes or is about to outgrow the network and pass for a divergence.
   *
   * @return whether the state has changed
   */
  boolean alignReference(double[] state) {
    if (referencePlace == places[0]) {
      return false;
    }
    boolean astray = false;
    for (int variable = 0; variable < oscillator.dimension(); variable++) {
      double first = state[places[0] + variable * column];
      double off =
          oscillator.difference(variable, state[referencePlace + variable * column], first);
      double most =
          equal()
              ? 10 * experiment.tolerance(variable, first)
              : 100 * oscillator.scales().amplitude();
      astray |= !(Math.abs(off) <= most);
    }
    for (int variable = 0; astray && variable < oscillator.dimension(); variable++) {
      state[referencePlace + variable * column] = state[places[0] + variable * column];
    }
    return astray;
  }

  /** Returns a fresh measure of the cluster's motion, for another run of the same equation. */
  ClusterMotion newMotion(double plannedTime) {
    return new ClusterMotion(oscillator, places, column, plannedTime);
  }

  public ClusterRows cluster() {
    return cluster;
  }

  /** Returns the largest difference between two nodes in any variable. */
  public double error() {
    return error;
  }

  /** Returns the error as a multiple of that up to which nodes count as equal. */
  public double excess() {
    return excess;
  }

  /** Returns the largest error, in its variable's units, between two fractions of the run. */
  public double peakError(double from, double to) {
    return extremes.over(PEAK, from, to);
  }

  /**
   * Returns whether the error has kept between the same two values, as it does once the nodes rest
   * or cycle apart, and not while they wander.
   */
  public boolean settled() {
    return steady(PEAK) && steady(TROUGH);
  }

  public RelativeError relativeError() {
    return relativeError;
  }

  /** Returns the order parameter at the last look; empty for a model without angles. */
  public OptionalDouble orderParameter() {
    return phases == null ? OptionalDouble.empty() : OptionalDouble.of(phases.now());
  }

  /** Returns what the run has measured, which is nothing if it diverged. */
  public ClusterMeasures measures(boolean diverged) {
    if (diverged) {
      return new ClusterMeasures(Double.NaN, List.of(), OptionalDouble.empty(), false);
    }
    return new ClusterMeasures(
        motion.distanceIn(experiment.coupledVariables),
        IntStream.range(0, lows.length).mapToObj(v -> new Interval(lows[v], highs[v])).toList(),
        phases == null ? OptionalDouble.empty() : OptionalDouble.of(phases.orderParameter()),
        phases != null && phases.locked());
  }

  public boolean equal() {
    return excess <= 1;
  }

  /** Returns the time from which the nodes have been equal; NaN if they are not. */
  public double equalSince() {
    return equalSince;
  }

  private boolean steady(int channel) {
    DoubleSummaryStatistics values =
        IntStream.range(STRETCHES, 2 * STRETCHES)
            .mapToDouble(
                i ->
                    Math.abs(
                        extremes.over(channel, 0.5 * i / STRETCHES, 0.5 * (i + 1) / STRETCHES)))
            .summaryStatistics();
    return values.getMax() <= (1 + STEADY) * values.getMin();
  }

  private void measure(double[] state) {
    error = 0;
    excess = 0;
    gap[PEAK] = 0;
    for (int variable = 0; variable < oscillator.dimension(); variable++) {
      double first = state[places[0] + variable * column];
      double low = 0;
      double high = 0;
      for (int i = 1; i < places.length; i++) {
        double off = oscillator.difference(variable, state[places[i] + variable * column], first);
        low = off < low ? off : low;
        high = off > high ? off : high;
      }
      double width =
          oscillator.traits().isAngle(variable) ? Math.min(Math.PI, high - low) : high - low;
      error = Math.max(error, width);
      excess = Math.max(excess, width / experiment.tolerance(variable, first));
      gap[PEAK] = Math.max(gap[PEAK], width / experiment.units().of(variable));
    }
    gap[TROUGH] = -gap[PEAK];
  }
}
