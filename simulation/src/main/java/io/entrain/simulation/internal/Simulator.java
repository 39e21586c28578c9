package io.entrain.simulation.internal;

import io.entrain.core.Cluster;
import io.entrain.core.CoupledSystem;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Workers;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.simulation.Divergence;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.result.Caveats;
import io.entrain.simulation.internal.result.Ensemble;
import io.entrain.simulation.internal.result.ErrorBounds;
import io.entrain.simulation.internal.result.Recorder;
import io.entrain.simulation.internal.run.Escape;
import io.entrain.simulation.internal.run.Run;
import io.entrain.simulation.internal.setup.Experiment;
import io.entrain.simulation.internal.verdict.RunOutcome;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Integrates a coupled system and judges whether clusters synchronize. The result is a function of
 * the arguments alone, bit for bit, whatever the number of threads. Any number of threads may call
 * it at once.
 */
public final class Simulator {
  private Simulator() {}

  /**
   * Simulates a system. A divergence is a result, not an exception.
   *
   * @param clusters the clusters to judge; there may be none
   * @throws io.entrain.core.InputException if the arguments do not fit together
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public static SimulationResult simulateNamed(
      CoupledSystem system,
      List<Cluster> clusters,
      SimulationSettings settings,
      SimulationObserver observer) {
    return simulate(
        system,
        Clusters.resolveNamed(system.network(), clusters),
        index -> clusters.get(index).name(),
        settings,
        observer);
  }

  /** Simulates a system whose clusters are given by their nodes' numbers. */
  public static SimulationResult simulate(
      CoupledSystem system,
      List<int[]> clusters,
      SimulationSettings settings,
      SimulationObserver observer) {
    return simulate(system, clusters, index -> Optional.empty(), settings, observer);
  }

  private static SimulationResult simulate(
      CoupledSystem system,
      List<int[]> clusters,
      IntFunction<Optional<String>> names,
      SimulationSettings settings,
      SimulationObserver observer) {
    Experiment experiment = new Experiment(system, clusters, settings);
    Caveats.beforehand(experiment).forEach(observer::notice);
    Recorder recorder = new Recorder(experiment, observer.trajectory());
    WorkMeter meter =
        new WorkMeter(
            observer,
            settings.runs(),
            experiment.schedule.plannedTime(),
            experiment.stepping,
            System::nanoTime);
    List<RunOutcome> runs = runAll(experiment, meter, recorder);
    Optional<Divergence> divergence =
        runs.stream()
            .flatMap(run -> run.divergence().stream())
            .findFirst()
            .map(
                first ->
                    new Divergence(
                        first.run() + 1,
                        experiment.startTime + first.time(),
                        first.node(),
                        observer.worded(advice(first, experiment, meter))));
    meter.report();
    List<CharSequence> caveats = Caveats.of(experiment, runs);
    caveats.forEach(observer::notice);
    return recorder.findings(
        divergence,
        new Ensemble(
            experiment,
            names,
            runs,
            ErrorBounds.of(experiment, runs, observer.premises(), observer::worded)),
        Stream.concat(experiment.stepping.stepWarning().stream(), caveats.stream())
            .map(observer::worded)
            .toList());
  }

  // A large network takes all threads for each run in turn, so memory does not grow with runs.
  private static List<RunOutcome> runAll(
      Experiment experiment, WorkMeter meter, Recorder recorder) {
    int runs = experiment.settings.runs();
    int threads = experiment.settings.threads();
    int withinRun = experiment.nodes.usefulThreads(threads);
    int size = Batch.size(experiment);
    IntFunction<List<RunOutcome>> job =
        batch ->
            new Batch(experiment, withinRun, meter, recorder)
                .complete(batch * size, Math.min(runs, (batch + 1) * size));
    return Workers.map((runs + size - 1) / size, threads / withinRun, job).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Finds out whether a given step is to blame for a divergence, by going as far without it. */
  private static Message advice(Escape divergence, Experiment experiment, WorkMeter meter) {
    if (experiment.settings.dt().isEmpty()) {
      return Caveats.advice(experiment, divergence);
    }
    if (experiment.stepping.stepWarning().isEmpty() || experiment.nodes.work() < 100_000) {
      meter.addRun();
      WorkMeter.Share share = meter.share();
      int threads = experiment.settings.threads();
      try (Run run =
          new Run(
              experiment, experiment.stepping.automatic(), divergence.run(), 0, threads, share)) {
        run.look();
        run.advanceTo(2 * divergence.time(), experiment.schedule.patience());
        if (run.divergence().isPresent()) {
          return Caveats.advice(experiment, run.divergence().get());
        }
      } finally {
        share.finish();
      }
    }
    return Message.of(
        "the step is to blame, not the system; leave out %s to have it chosen", Setting.DT);
  }
}
