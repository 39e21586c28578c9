package io.entrain.simulation.internal;

import io.entrain.core.Interval;
import io.entrain.simulation.ClusterResult.BoxExit;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Series;
import io.entrain.simulation.internal.kernel.Integrator;
import io.entrain.simulation.internal.kernel.Tangent;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows one cluster through one run: its error, its exponent, and whether it is in the box. */
final class ClusterWatch {
  private static final double TRANSIENT = 0.2;
  private static final double SETTLED = 1e-4;
  private static final double PATIENCE = 10;
  // Nodes that a negative exponent should have drawn together by a factor e^50 are not near.
  private static final double LONG_OVERDUE = -50;

  private final Experiment experiment;
  private final Subnetwork.Cluster cluster;
  private final Integrator integrator;
  private final double tolerance;
  private final @Nullable Interval[] box;
  private final @Nullable Tangent tangent;
  private final History errors = History.ofPeaks();
  private final History logGrowth = History.ofValues();
  private double error;
  private double equalSince = Double.NaN;
  private @Nullable BoxExit boxExit;

  ClusterWatch(Experiment experiment, Subnetwork.Cluster cluster, Integrator integrator) {
    this.experiment = experiment;
    this.cluster = cluster;
    this.integrator = integrator;
    tolerance = experiment.schedule.tolerance();
    List<String> variables = experiment.oscillator.model().variables();
    box = new Interval[variables.size()];
    for (int variable = 0; variable < box.length; variable++) {
      box[variable] = experiment.settings.box().get(variables.get(variable));
    }
    if (cluster.hasSynchronousState()) {
      alignReference();
    }
    if (cluster.hasSynchronousState() && experiment.settings.exponent()) {
      tangent =
          Tangent.transverse(
              experiment.oscillator.code(),
              cluster.reference,
              cluster.internalLinks,
              experiment.sigma,
              experiment.sigma * cluster.outsideSuccessors);
      integrator.attach(tangent);
    } else {
      tangent = null;
    }
  }

  void look(double time) {
    error = measureError(time);
    errors.add(time, error);
    if (!equal()) {
      equalSince = Double.NaN;
    } else if (Double.isNaN(equalSince)) {
      equalSince = time;
    }
    if (cluster.hasSynchronousState() && (equal() || referenceStrayed())) {
      alignReference();
    }
    if (tangent != null) {
      tangent.normalize();
      logGrowth.add(time, tangent.logGrowth(0));
    }
  }

  double error() {
    return error;
  }

  boolean equal() {
    return error <= tolerance;
  }

  Optional<Exponent> exponent() {
    return Exponent.of(logGrowth, TRANSIENT);
  }

  /** Returns whether more time would be unlikely to change the verdict. */
  boolean decided(double time) {
    Optional<Exponent> exponent = exponent();
    boolean clear = exponent.isEmpty() || exponent.get().clear();
    if (equal()) {
      // Nodes that have only just met may owe it to a passing calm, which the exponent shares.
      boolean settled = error <= SETTLED * tolerance || time >= 3 * equalSince;
      return clear && settled && time >= 1.5 * equalSince;
    }
    double leastTime = experiment.schedule.leastSteps() * experiment.schedule.dt();
    if (time < leastTime) {
      return false;
    }
    if (exponent.isPresent() && exponent.get().value() > 0 && clear) {
      return true;
    }
    if (mayBeFalling()) {
      return false;
    }
    if (!cluster.hasSynchronousState()) {
      return true;
    }
    // A stable state may yet be found, after a long transient.
    boolean attracting = exponent.isPresent() && clear;
    return time >= PATIENCE * leastTime
        && (!attracting || exponent.get().logGrowth() < LONG_OVERDUE);
  }

  /** Returns the time at which the verdict is expected to be clear, going by the exponent. */
  double expectedEnd(double time) {
    double rate = exponent().map(Exponent::value).orElse(0.0);
    if (equal()) {
      return 1.5 * equalSince;
    }
    if (rate >= 0) {
      return Math.max(time, experiment.schedule.leastSteps() * experiment.schedule.dt());
    }
    return 1.5 * (time + Math.log(tolerance / error) / rate);
  }

  /** Returns the result so far, in which nodes that are equal count as synchronized. */
  ClusterOutcome outcome(boolean diverged) {
    Verdict verdict;
    if (diverged) {
      verdict = Verdict.DIVERGED;
    } else if (equal()) {
      verdict = Verdict.SYNCHRONIZED;
    } else {
      verdict = falling() ? Verdict.CONVERGING : Verdict.NOT_SYNCHRONIZED;
    }
    return new ClusterOutcome(
        verdict,
        error,
        diverged ? Optional.empty() : exponent(),
        equalSince,
        verdict == Verdict.SYNCHRONIZED ? joined() : new BitSet(),
        Optional.ofNullable(boxExit));
  }

  Series errors() {
    return errors.toSeries();
  }

  private boolean mayBeFalling() {
    double early = errors.peak(0.4, 0.6);
    double middle = errors.peak(0.6, 0.8);
    double late = errors.peak(0.8, 1);
    return late < 0.5 * early || (late < 0.995 * middle && middle < 0.995 * early);
  }

  // Falling at a fair part of the exponent's rate or, without an exponent, by half.
  private boolean falling() {
    double logFall = Math.log(errors.peak(0.8, 1) / errors.peak(0.4, 0.6));
    Optional<Exponent> exponent = exponent();
    if (exponent.isEmpty()) {
      return logFall < Math.log(0.5);
    }
    return exponent.get().value() < 0
        && logFall < Math.max(Math.log(0.5), Math.min(-0.01, exponent.get().logGrowth() / 8));
  }

  private double measureError(double time) {
    double largest = 0;
    for (int variable = 0; variable < box.length; variable++) {
      Interval range = box[variable];
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int row : cluster.rows) {
        double value = integrator.get(row, variable);
        low = Math.min(low, value);
        high = Math.max(high, value);
        if (range != null && boxExit == null && !range.contains(value)) {
          String name = experiment.oscillator.model().variables().get(variable);
          boxExit = new BoxExit(time, experiment.nodes.name(row), name, value);
        }
      }
      largest = Math.max(largest, high - low);
    }
    return largest;
  }

  private BitSet joined() {
    BitSet joined = new BitSet();
    for (int row = 0; row < experiment.nodes.size(); row++) {
      double distance = 0;
      for (int variable = 0; variable < box.length; variable++) {
        double gap = integrator.get(row, variable) - integrator.get(cluster.rows[0], variable);
        distance = Math.max(distance, Math.abs(gap));
      }
      joined.set(row, distance <= tolerance);
    }
    for (int row : cluster.rows) {
      joined.clear(row);
    }
    return joined;
  }

  // An extra reference row must not outgrow the network and pass for a divergence.
  private boolean referenceStrayed() {
    for (int variable = 0; variable < box.length; variable++) {
      double size = Math.abs(integrator.get(cluster.reference, variable));
      if (!(size <= 100 * experiment.schedule.pace().amplitude())) {
        return true;
      }
    }
    return false;
  }

  private void alignReference() {
    for (int variable = 0; variable < box.length; variable++) {
      integrator.set(cluster.reference, variable, integrator.get(cluster.rows[0], variable));
    }
  }
}
