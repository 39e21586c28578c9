package io.entrain.internal.sweep;

import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Text;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.SimulationObserver;
import io.entrain.simulation.internal.Simulator;
import java.util.ArrayList;
import java.util.List;

/** All that a sweep's simulations share. Any number of threads may use it at once. */
public record Bench(
    Network network,
    NodeModel model,
    List<List<String>> clusters,
    List<Rewiring> rewirings,
    SimulationSettings settings) {
  /** The edits of a plan. */
  public record Rewiring(List<Link> added, List<Link> removed) {}

  /** Simulates a trial. The result does not depend on the threads or on any other trial. */
  public Trial.Result simulate(Trial trial, int threads) {
    Rewiring edits = rewirings.get(trial.rewiring());
    List<String> warnings = new ArrayList<>();
    Simulation simulation =
        Simulator.simulate(
            network.rewire(edits.added(), edits.removed()),
            model,
            trial.sigma(),
            Clusters.resolve(network, clusters),
            settings.withThreads(threads),
            new SimulationObserver() {
              @Override
              public void notice(String message) {
                warnings.add("at σ = " + Text.exact(trial.sigma()) + ", " + message);
              }
            });
    return new Trial.Result(
        trial, simulation.clusters().stream().map(Bench::measure).toList(), List.copyOf(warnings));
  }

  private static Trial.Measurement measure(ClusterResult result) {
    return new Trial.Measurement(
        result.verdict(),
        result.fractionSynchronized(),
        result.transverseExponent().orElse(Double.NaN),
        result.timeToSynchronize().orElse(Double.NaN),
        result.boxExit().isPresent());
  }
}
