package io.entrain.simulation.internal;

import static java.util.Objects.requireNonNull;

import io.entrain.simulation.NetworkState;
import io.entrain.simulation.Series;
import io.entrain.simulation.Simulation.Waveform;
import io.entrain.simulation.internal.SimulationObserver.TrajectorySink;
import io.entrain.simulation.internal.kernel.Integrator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Keeps what is shown of the first run, and streams its trajectory, both in bounded size. */
final class Recorder {
  private static final int WAVEFORMS = 20;
  private static final double COARSEST_WAVEFORM = 1.25;
  private static final int MOST_SAMPLES = 2_000;
  private static final double MOST_VALUES = 1e6;

  private record Trace(int row, OptionalInt cluster, History history) {}

  private final Experiment experiment;
  private final @Nullable TrajectorySink sink;
  private final List<Trace> traces = new ArrayList<>();
  private final long waveformLooks;
  private final int samples;
  private long looks;
  private long looksPerSample;
  private double lastSampled = Double.NaN;
  private double time;
  private long steps;
  private @Nullable NetworkState finalState;
  private List<Series> errors = List.of();

  Recorder(Experiment experiment, Optional<TrajectorySink> sink) {
    this.experiment = experiment;
    this.sink = sink.orElse(null);
    chooseTraces();
    Schedule schedule = experiment.schedule;
    double perLook = schedule.stride() * schedule.dt() * schedule.pace().typical();
    long widest = Long.highestOneBit((long) Math.max(1, COARSEST_WAVEFORM / perLook));
    waveformLooks = widest * (History.CAPACITY - 1);
    double values = (double) experiment.nodes.size() * experiment.oscillator.dimension();
    samples = (int) Math.max(4, Math.min(MOST_SAMPLES, MOST_VALUES / values));
    looksPerSample = schedule.plannedSteps() / schedule.stride() / samples + 1;
  }

  void look(double now, Integrator integrator) {
    if (looks <= waveformLooks) {
      for (int i = 0; i < traces.size(); i++) {
        traces.get(i).history.add(now, integrator.get(traces.get(i).row, 0));
      }
    }
    if (sink != null && looks % looksPerSample == 0) {
      sink.sample(now, experiment.nodes.state(integrator, experiment.oscillator.dimension()));
      lastSampled = now;
      // A run that outlasts its plan is sampled half as often each time that its length doubles.
      if (looks / looksPerSample >= samples) {
        looksPerSample *= 2;
      }
    }
    looks++;
  }

  void finish(
      double end, long stepCount, Integrator integrator, List<Series> errors, boolean diverged) {
    time = end;
    steps = stepCount;
    this.errors = errors;
    finalState = experiment.nodes.state(integrator, experiment.oscillator.dimension());
    if (sink != null && !diverged && lastSampled != end) {
      sink.sample(end, finalState);
    }
  }

  double time() {
    return time;
  }

  long steps() {
    return steps;
  }

  NetworkState finalState() {
    return requireNonNull(finalState);
  }

  Series errors(int cluster) {
    return errors.get(cluster);
  }

  List<Waveform> waveforms() {
    List<Waveform> waveforms = new ArrayList<>();
    for (Trace trace : traces) {
      String name = experiment.nodes.name(trace.row);
      waveforms.add(new Waveform(name, trace.cluster, trace.history.toSeries()));
    }
    return waveforms;
  }

  // An equal share of each cluster, and other nodes spread evenly through the network.
  private void chooseTraces() {
    List<Subnetwork.Cluster> clusters = experiment.nodes.clusters();
    BitSet others = new BitSet();
    others.set(0, experiment.nodes.size());
    for (int index = 0; index < clusters.size(); index++) {
      int[] rows = clusters.get(index).rows;
      for (int i = 0; i < rows.length; i++) {
        others.clear(rows[i]);
        if (i < Math.max(2, WAVEFORMS / clusters.size()) && traces.size() < WAVEFORMS) {
          traces.add(new Trace(rows[i], OptionalInt.of(index), History.ofValues()));
        }
      }
    }
    int[] rows = others.stream().toArray();
    int count = Math.min(WAVEFORMS, rows.length);
    for (long i = 0; i < count; i++) {
      int row = rows[(int) (i * rows.length / count)];
      traces.add(new Trace(row, OptionalInt.empty(), History.ofValues()));
    }
  }
}
