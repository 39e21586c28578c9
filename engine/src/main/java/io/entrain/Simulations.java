package io.entrain;

import io.entrain.core.Cluster;
import io.entrain.core.CoupledSystem;
import io.entrain.core.Design;
import io.entrain.core.Imperfections;
import io.entrain.core.Interval;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.internal.Setup;
import io.entrain.simulation.MasterStability;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.MasterStabilitySearch;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Simulates coupled systems, and measures their stability. */
public final class Simulations {
  private final Listener listener;
  private final Optional<FoundPremises> premises;

  /** Makes simulations that prove no bound on the error, for results that have no place for one. */
  Simulations(Listener listener) {
    this(listener, Optional.empty());
  }

  Simulations(Listener listener, Optional<FoundPremises> premises) {
    this.listener = listener;
    this.premises = premises;
  }

  /**
   * Returns simulations whose bounds on the error rest on this plan's certificate, if it passes its
   * check for the simulated model. Otherwise one with a diagonal P is sought.
   */
  public Simulations withCertificateOf(Design design) {
    return new Simulations(listener, premises.map(found -> found.preferring(design)));
  }

  Simulations withListener(Listener other) {
    return new Simulations(other, premises);
  }

  /**
   * Makes a plan's edits, and simulates the result with the plan's model, σ and clusters.
   *
   * @throws io.entrain.core.InputException if the plan has no σ, or cannot be applied
   */
  public SimulationResult simulate(Network network, Design design, SimulationSettings settings) {
    CoupledSystem edited = design.system(network);
    Setup setup = Setup.of(network, design, Imperfections.NONE, settings);
    List<List<String>> watched =
        settings.watched().isEmpty() ? Setup.needed(network, design) : settings.watched();
    return withCertificateOf(design)
        .simulateNamed(edited, setup.clusters(), setup.settings().withWatched(watched));
  }

  /**
   * Simulates a system, and judges whether clusters synchronize. A divergence is a result, not an
   * exception.
   *
   * @param clusters the names of the nodes in each cluster; there may be no cluster
   * @throws io.entrain.core.InputException if the arguments do not fit together
   */
  public SimulationResult simulate(
      CoupledSystem system, List<List<String>> clusters, SimulationSettings settings) {
    return simulateNamed(system, clusters.stream().map(Cluster::of).toList(), settings);
  }

  /**
   * Simulates a system, and writes a thinned trajectory of the first run: for NumPy if the file's
   * name ends in {@code .npz}, and otherwise as CSV.
   */
  public SimulationResult simulate(
      CoupledSystem system,
      List<List<String>> clusters,
      SimulationSettings settings,
      Path trajectory) {
    return simulateNamed(system, clusters.stream().map(Cluster::of).toList(), settings, trajectory);
  }

  /** Simulates a system as {@link #simulate} does. The result keeps the clusters' names. */
  public SimulationResult simulateNamed(
      CoupledSystem system, List<Cluster> clusters, SimulationSettings settings) {
    return new SimulationJob(system, clusters, settings, listener, premises).run();
  }

  /** Simulates a system whose clusters may have names, and writes a thinned trajectory. */
  public SimulationResult simulateNamed(
      CoupledSystem system, List<Cluster> clusters, SimulationSettings settings, Path trajectory) {
    return new SimulationJob(system, clusters, settings, listener, premises).runWriting(trajectory);
  }

  /**
   * Returns a range of q for a master stability function: from 0 to a little past the threshold or,
   * without a positive one, to suit the model's rates.
   */
  public Interval masterStabilityRange(NodeModel model, OptionalDouble qBar) {
    return MasterStabilitySearch.defaultRange(model, qBar);
  }

  MasterStability masterStability(
      NodeModel model, Interval range, int points, SimulationSettings settings) {
    return MasterStabilitySearch.search(
        model,
        range.low(),
        range.high(),
        points,
        settings,
        SimulationJob.relay(listener, "msf", Optional.empty(), Optional.empty()));
  }
}
