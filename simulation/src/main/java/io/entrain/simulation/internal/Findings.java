package io.entrain.simulation.internal;

import io.entrain.core.CoupledSystem;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.Correlation;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationResult;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The result of a simulation, as a value. */
record Findings(
    CoupledSystem system,
    String method,
    Simulation simulation,
    List<SimulatedCluster> clusters,
    List<List<Integer>> merged,
    List<String> caveats,
    List<String> uncovered,
    OptionalDouble relativeTolerance,
    Optional<Correlation> correlation)
    implements SimulationResult {
  /**
   * The result for one cluster.
   *
   * @param mergedSet this cluster and those that merged with it, shared by them all
   */
  record OfCluster(
      int index,
      ClusterResult result,
      double relativeError,
      OptionalDouble exponentUncertainty,
      List<Integer> mergedSet)
      implements SimulatedCluster {
    @Override
    public List<Integer> mergedWith() {
      return mergedSet.stream().filter(other -> other != index).toList();
    }
  }
}
