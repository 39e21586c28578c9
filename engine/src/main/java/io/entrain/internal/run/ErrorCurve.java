package io.entrain.internal.run;

import io.entrain.core.Cluster;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Imperfections;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.internal.Setup;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The relative error with and without control, as the imperfections shrink and grow. */
public final class ErrorCurve {
  private static final List<Double> SCALES = List.of(0.125, 0.25, 0.5, 2.0, 4.0);
  private static final List<Double> FEW_SCALES = List.of(0.25, 4.0);
  // Steps times nodes and links, past which a figure is not worth ten more simulations.
  private static final double MOST_WORK = 2e8;

  private ErrorCurve() {}

  public static List<RunData.Errors> of(
      SideBySide simulator,
      Setup setup,
      SimulationResult controlled,
      SimulationResult uncontrolled) {
    Imperfections imperfections = setup.unedited().imperfections();
    if (imperfections.isNone() || controlled.divergence().isPresent()) {
      return List.of();
    }
    Network network = setup.unedited().network();
    double work =
        (double) controlled.steps() * controlled.runs() * (network.size() + network.linkCount());
    List<Double> scales = work <= MOST_WORK ? SCALES : FEW_SCALES;
    List<SideBySide.Job<List<SimulatedCluster>>> jobs = new ArrayList<>();
    for (double scale : scales) {
      for (SimulationResult run : List.of(controlled, uncontrolled)) {
        jobs.add(job(run.system(), scale, setup.clusters()));
      }
    }
    List<List<SimulatedCluster>> errors =
        simulator.run(
            network,
            setup
                .settings()
                .withTime(controlled.time() - controlled.startTime())
                .withExponent(false)
                .withScope(SimulationSettings.Scope.CLUSTERS),
            jobs);
    List<RunData.Errors> points =
        new ArrayList<>(List.of(point(1, controlled.clusters(), uncontrolled.clusters())));
    for (int i = 0; i < scales.size(); i++) {
      points.add(point(scales.get(i), errors.get(2 * i), errors.get(2 * i + 1)));
    }
    points.sort(Comparator.comparingDouble(RunData.Errors::scale));
    return points;
  }

  private static SideBySide.Job<List<SimulatedCluster>> job(
      CoupledSystem system, double scale, List<Cluster> clusters) {
    return (simulations, settings) -> {
      try {
        return simulations
            .simulateNamed(
                system.withImperfections(system.imperfections().scaled(scale, system.model())),
                clusters,
                settings)
            .clusters();
      } catch (InputException pastALimit) {
        // The user did not ask for this size, whose history of delays may not fit.
        return List.of();
      }
    };
  }

  private static RunData.Errors point(
      double scale, List<SimulatedCluster> with, List<SimulatedCluster> without) {
    return new RunData.Errors(
        scale,
        largest(with, SimulatedCluster::relativeError),
        largest(without, SimulatedCluster::relativeError),
        largest(with, SimulatedCluster::coupledError),
        largest(with, cluster -> cluster.errorBound().orElse(Double.NaN)));
  }

  private static OptionalDouble largest(
      List<SimulatedCluster> clusters, ToDoubleFunction<SimulatedCluster> error) {
    return clusters.stream().mapToDouble(error).max().stream().filter(Double::isFinite).findFirst();
  }
}
