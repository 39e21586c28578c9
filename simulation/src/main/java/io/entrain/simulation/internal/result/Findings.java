package io.entrain.simulation.internal.result;

import io.entrain.core.CoupledSystem;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.Correlation;
import io.entrain.simulation.Divergence;
import io.entrain.simulation.NetworkState;
import io.entrain.simulation.Series;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.Waveform;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The result of a simulation, as a value. */
record Findings(
    CoupledSystem system,
    String method,
    double dt,
    long steps,
    double startTime,
    double time,
    long seed,
    int runs,
    double tolerance,
    NetworkState finalState,
    Optional<Divergence> divergence,
    List<Waveform> waveforms,
    List<SimulatedCluster> clusters,
    List<List<Integer>> merged,
    List<String> caveats,
    List<String> uncovered,
    OptionalDouble relativeTolerance,
    Optional<Correlation> correlation,
    OptionalDouble orderParameter,
    boolean frequencyLocked)
    implements SimulationResult {
  @Override
  @Deprecated(since = "1.2.0")
  public Simulation simulation() {
    return new Simulation(
        dt,
        steps,
        time,
        seed,
        runs,
        tolerance,
        finalState,
        divergence.map(
            found ->
                new Simulation.Divergence(found.run(), found.time(), found.node(), found.advice())),
        clusters.stream().map(SimulatedCluster::result).toList(),
        waveforms.stream()
            .map(wave -> new Simulation.Waveform(wave.node(), wave.cluster(), wave.series()))
            .toList());
  }

  /**
   * The result for one cluster.
   *
   * @param mergedSet this cluster and those that merged with it, shared by them all
   */
  record OfCluster(
      int index,
      Optional<String> name,
      ClusterResult result,
      double relativeError,
      boolean atRest,
      OptionalDouble exponentUncertainty,
      List<Integer> mergedSet,
      double coupledError,
      OptionalDouble errorBound,
      String errorBoundNote,
      OptionalDouble orderParameter,
      boolean frequencyLocked,
      Optional<Series> orderParameters)
      implements SimulatedCluster {
    @Override
    public List<Integer> mergedWith() {
      return mergedSet.stream().filter(other -> other != index).toList();
    }
  }
}
