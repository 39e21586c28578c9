package io.entrain;

import io.entrain.core.Network;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Progress;
import io.entrain.io.internal.AtomicFile;
import io.entrain.io.internal.CsvOutput;
import io.entrain.simulation.NetworkState;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.SimulationObserver;
import io.entrain.simulation.internal.SimulationObserver.TrajectorySink;
import io.entrain.simulation.internal.Simulator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** One simulation, joined to the user's listener and to a trajectory file. */
record SimulationJob(
    Network network, Scenario scenario, SimulationSettings settings, Listener listener) {
  Simulation run() {
    return run(Optional.empty());
  }

  Simulation runWriting(Path file) {
    try (AtomicFile output = AtomicFile.open(file)) {
      CsvOutput csv = new CsvOutput(output.writer());
      csv.row(
          Stream.concat(Stream.of("time", "node"), scenario.model().variables().stream()).toList());
      Simulation simulation = run(Optional.of((time, state) -> write(csv, time, state, file)));
      output.commit();
      return simulation;
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }

  private Simulation run(Optional<TrajectorySink> sink) {
    return Simulator.simulate(
        network,
        scenario.model(),
        scenario.sigma(),
        Clusters.resolve(network, scenario.clusters()),
        settings.box().isEmpty() ? settings.withBox(scenario.box()) : settings,
        new SimulationObserver() {
          @Override
          public Progress progress() {
            return (done, total) -> listener.progress("simulate", done, total);
          }

          @Override
          public void notice(String message) {
            listener.notice(message);
          }

          @Override
          public Optional<TrajectorySink> trajectory() {
            return sink;
          }
        });
  }

  private void write(CsvOutput csv, double time, NetworkState state, Path file) {
    try {
      for (int row = 0; row < state.size(); row++) {
        csv.number(time).text(network.name(state.node(row)));
        for (int variable = 0; variable < state.dimension(); variable++) {
          csv.number(state.value(row, variable));
        }
        csv.endRow();
      }
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }
}
