package io.entrain.simulation.internal;

import io.entrain.core.CoupledSystem;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.Workers;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.Integrator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Integrates xᵢ' = f(xᵢ) + σ Σⱼ aᵢⱼ H (xⱼ − xᵢ) and judges whether clusters synchronize. The result
 * is a function of the arguments alone, bit for bit, whatever the number of threads. Any number of
 * threads may call it at once.
 */
public final class Simulator {
  private Simulator() {}

  /**
   * Simulates a network. A divergence is a result, not an exception.
   *
   * @param clusters the node numbers of each cluster; there may be no cluster
   * @throws InputException if the arguments do not fit together
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static Simulation simulate(
      Network network,
      NodeModel model,
      double sigma,
      List<int[]> clusters,
      SimulationSettings settings,
      SimulationObserver observer) {
    Experiment experiment = new Experiment(network, model, sigma, clusters, settings);
    Schedule schedule = experiment.schedule;
    schedule.warning().ifPresent(observer::notice);
    Recorder recorder = new Recorder(experiment, observer.trajectory());
    StepCounter counter =
        new StepCounter(observer.progress(), schedule.plannedSteps() * settings.runs());
    // A large network takes all threads for each run in turn, so memory does not grow with runs.
    int withinRun = Integrator.usefulThreads(experiment.nodes.layout().rows(), settings.threads());
    int size = Batch.size(experiment);
    List<Run.Outcome> runs =
        Workers.map(
                (settings.runs() + size - 1) / size,
                settings.threads() / withinRun,
                batch ->
                    Batch.complete(
                        experiment,
                        batch * size,
                        Math.min(settings.runs(), (batch + 1) * size),
                        withinRun,
                        counter,
                        recorder))
            .stream()
            .flatMap(List::stream)
            .toList();
    counter.report();
    List<ClusterResult> results = summarize(experiment.nodes, runs, recorder);
    if (results.stream()
        .anyMatch(result -> result.verdict() == ClusterResult.Verdict.NOT_SYNCHRONIZED)) {
      schedule.brevity().ifPresent(observer::notice);
    }
    return new Simulation(
        schedule.dt(),
        recorder.steps(),
        recorder.time(),
        settings.seed(),
        settings.runs(),
        schedule.tolerance(),
        recorder.finalState(),
        runs.stream().flatMap(run -> run.divergence().stream()).findFirst(),
        results,
        recorder.waveforms());
  }

  /** Simulates a system. */
  public static SimulationResult simulate(
      CoupledSystem system,
      List<int[]> clusters,
      SimulationSettings settings,
      SimulationObserver observer) {
    Simulation simulation =
        simulate(system.network(), system.model(), system.sigma(), clusters, settings, observer);
    List<SimulatedCluster> results = new ArrayList<>();
    for (ClusterResult result : simulation.clusters()) {
      results.add(
          new Findings.OfCluster(
              results.size(), result, Double.NaN, OptionalDouble.empty(), List.of()));
    }
    return new Findings(
        system,
        "rk4",
        simulation,
        results,
        List.of(),
        List.of(),
        List.of(),
        OptionalDouble.empty(),
        Optional.empty());
  }

  private static List<ClusterResult> summarize(
      Subnetwork nodes, List<Run.Outcome> runs, Recorder recorder) {
    List<ClusterResult> results = new ArrayList<>();
    for (Subnetwork.Cluster cluster : nodes.clusters()) {
      int index = results.size();
      List<ClusterOutcome> outcomes = runs.stream().map(run -> run.clusters().get(index)).toList();
      results.add(ClusterOutcome.summarize(outcomes, nodes, cluster, recorder.errors(index)));
    }
    return results;
  }
}
