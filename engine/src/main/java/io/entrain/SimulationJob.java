package io.entrain;

import io.entrain.core.Cluster;
import io.entrain.core.CoupledSystem;
import io.entrain.core.internal.Progress;
import io.entrain.internal.Notices;
import io.entrain.io.internal.TrajectoryFile;
import io.entrain.simulation.NetworkState;
import io.entrain.simulation.SimulationResult;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.SimulationObserver;
import io.entrain.simulation.internal.Simulator;
import io.entrain.simulation.internal.result.ErrorPremises;
import io.entrain.simulation.internal.result.TrajectorySink;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One simulation, joined to the user's listener and to a trajectory file. */
record SimulationJob(
    CoupledSystem system,
    List<Cluster> clusters,
    SimulationSettings settings,
    Listener listener,
    Optional<? extends ErrorPremises> premises) {
  /** Returns an observer that passes all it hears to a listener. */
  static SimulationObserver relay(
      Listener listener,
      String task,
      Optional<TrajectorySink> sink,
      Optional<? extends ErrorPremises> premises) {
    return new SimulationObserver() {
      @Override
      public Progress progress() {
        return (done, total) -> listener.progress(task, done, total);
      }

      @Override
      public void notice(CharSequence message) {
        Notices.send(listener, message);
      }

      @Override
      public String worded(CharSequence message) {
        return Notices.worded(listener, message);
      }

      @Override
      public void forecast(String message) {
        listener.notice(message);
      }

      @Override
      public Optional<ErrorPremises> premises() {
        return premises.map(ErrorPremises.class::cast);
      }

      @Override
      public Optional<TrajectorySink> trajectory() {
        return sink;
      }
    };
  }

  SimulationResult run() {
    return run(Optional.empty());
  }

  SimulationResult runWriting(Path file) {
    try (FileSink sink = new FileSink(file, system)) {
      SimulationResult result = run(Optional.of(sink));
      sink.output.commit();
      return result;
    }
  }

  private SimulationResult run(Optional<TrajectorySink> sink) {
    return Simulator.simulateNamed(
        system, clusters, settings, relay(listener, "simulate", sink, premises));
  }

  private static final class FileSink implements TrajectorySink, AutoCloseable {
    private final Path file;
    private final CoupledSystem system;
    private TrajectoryFile output;

    FileSink(Path file, CoupledSystem system) {
      this.file = file;
      this.system = system;
      output = TrajectoryFile.open(file, system.network(), system.model().variables());
    }

    @Override
    public void sample(double time, NetworkState state) {
      output.add(
          time, IntStream.range(0, state.size()).map(state::node).toArray(), state.toArray());
    }

    @Override
    public void restart() {
      output.close();
      output = TrajectoryFile.open(file, system.network(), system.model().variables());
    }

    @Override
    public void close() {
      output.close();
    }
  }
}
