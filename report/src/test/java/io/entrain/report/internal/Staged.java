package io.entrain.report.internal;

import io.entrain.RunResult;
import io.entrain.core.CoupledSystem;
import io.entrain.internal.run.RunData;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Correlation;
import io.entrain.simulation.Series;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationResult;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Results with chosen values, for outcomes that a real run seldom gives. */
public final class Staged {
  private Staged() {}

  public record Cluster(
      ClusterResult result,
      double relativeError,
      OptionalDouble exponentUncertainty,
      List<Integer> mergedWith)
      implements SimulatedCluster {}

  public record Result(
      CoupledSystem system,
      String method,
      Simulation simulation,
      List<SimulatedCluster> clusters,
      List<List<Integer>> merged,
      List<String> caveats,
      List<String> uncovered,
      OptionalDouble relativeTolerance,
      Optional<Correlation> correlation)
      implements SimulationResult {}

  public static Cluster cluster(
      Verdict verdict,
      double share,
      double relativeError,
      Optional<ClusterResult.BoxExit> exit,
      Series errors) {
    return new Cluster(
        new ClusterResult(
            List.of(),
            verdict,
            0,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            share,
            List.of(),
            exit,
            errors),
        relativeError,
        OptionalDouble.empty(),
        List.of());
  }

  /** Returns a result like a real one, but with these runs, clusters and waveforms. */
  public static SimulationResult result(
      SimulationResult real,
      int runs,
      List<Cluster> clusters,
      List<Simulation.Waveform> waveforms) {
    Simulation simulation =
        new Simulation(
            1,
            2_000,
            1_999,
            1,
            runs,
            1e-6,
            real.simulation().finalState(),
            Optional.empty(),
            clusters.stream().map(Cluster::result).toList(),
            waveforms);
    return new Result(
        real.system(),
        real.method(),
        simulation,
        List.copyOf(clusters),
        List.of(),
        List.of(),
        List.of(),
        OptionalDouble.empty(),
        Optional.empty());
  }

  public static RunResult run(RunResult real, SimulationResult with, SimulationResult without) {
    return new RunData(
        real.design(), real.verification(), with, without, List.of(), List.of(), 0.05);
  }
}
