package io.entrain.simulation.internal;

import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.BoxExit;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Series;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** How one cluster fared in one run. {@code joined} holds rows. */
record ClusterOutcome(
    Verdict verdict,
    double error,
    Optional<Exponent> exponent,
    double equalSince,
    BitSet joined,
    Optional<BoxExit> boxExit) {
  /** Returns the outcome of equal nodes, once it is known whether their state attracts. */
  ClusterOutcome tested(boolean stable, Optional<Exponent> measured) {
    Verdict tested = stable ? Verdict.SYNCHRONIZED : Verdict.UNSTABLE;
    return new ClusterOutcome(tested, error, measured, equalSince, joined, boxExit);
  }

  /** Sums up the runs of an ensemble, in their order. */
  static ClusterResult summarize(
      List<ClusterOutcome> runs, Subnetwork nodes, Subnetwork.Cluster cluster, Series errors) {
    Verdict worst = Verdict.SYNCHRONIZED;
    double error = 0;
    DoubleStream.Builder exponents = DoubleStream.builder();
    DoubleStream.Builder times = DoubleStream.builder();
    int successes = 0;
    BitSet joined = new BitSet();
    BoxExit earliest = null;
    for (ClusterOutcome run : runs) {
      worst = worst.worse(run.verdict);
      error = Math.max(error, run.error);
      if (run.exponent.isPresent()) {
        exponents.add(run.exponent.get().value());
      }
      if (run.verdict == Verdict.SYNCHRONIZED) {
        times.add(run.equalSince);
        if (successes++ == 0) {
          joined.or(run.joined);
        }
        joined.and(run.joined);
      }
      if (run.boxExit.isPresent()
          && (earliest == null || run.boxExit.get().time() < earliest.time())) {
        earliest = run.boxExit.get();
      }
    }
    return new ClusterResult(
        nodes.names(cluster.rows),
        worst,
        error,
        exponents.build().average(),
        times.build().average(),
        (double) successes / runs.size(),
        nodes.names(joined.stream().toArray()),
        Optional.ofNullable(earliest),
        errors);
  }
}
