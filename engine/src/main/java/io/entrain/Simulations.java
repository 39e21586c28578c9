package io.entrain;

import io.entrain.core.Interval;
import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.simulation.MasterStability;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.MasterStabilitySearch;
import java.nio.file.Path;

/** Simulates coupled systems, and measures their stability. */
public final class Simulations {
  private final Listener listener;

  Simulations(Listener listener) {
    this.listener = listener;
  }

  Simulation simulation(Network network, Scenario scenario, SimulationSettings settings) {
    return new SimulationJob(network, scenario, settings, listener).run();
  }

  Simulation simulation(
      Network network, Scenario scenario, SimulationSettings settings, Path trajectory) {
    return new SimulationJob(network, scenario, settings, listener).runWriting(trajectory);
  }

  MasterStability masterStability(
      NodeModel model, Interval range, int points, SimulationSettings settings) {
    return MasterStabilitySearch.search(
        model,
        range.low(),
        range.high(),
        points,
        settings.seed(),
        (done, total) -> listener.progress("msf", done, total),
        settings.threads());
  }
}
