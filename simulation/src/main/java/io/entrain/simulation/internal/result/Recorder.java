package io.entrain.simulation.internal.result;

import static java.util.Objects.requireNonNull;

import io.entrain.simulation.Correlation;
import io.entrain.simulation.Divergence;
import io.entrain.simulation.NetworkState;
import io.entrain.simulation.Series;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.Waveform;
import io.entrain.simulation.internal.kernel.ClusterRows;
import io.entrain.simulation.internal.kernel.NetworkEquation;
import io.entrain.simulation.internal.model.ModelScales;
import io.entrain.simulation.internal.ode.Integrator;
import io.entrain.simulation.internal.run.ClusterMeasures;
import io.entrain.simulation.internal.run.Run;
import io.entrain.simulation.internal.series.ThinnedSeries;
import io.entrain.simulation.internal.setup.Experiment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what is shown of the first run, and streams its trajectory, both in bounded size. */
public final class Recorder {
  private static final int WAVEFORMS = 20;
  private static final double WAVEFORM_TIME = 1_200;
  private static final double WAVEFORM_PERIODS = 25;
  // Thinning must leave dozens of samples to each cycle, of two turns.
  private static final int MOST_TURNS = 64;
  private static final int CORRELATED = 120;
  private static final int ERROR_SAMPLES = 400_000;
  private static final int FEWEST_ERROR_SAMPLES = 50;

  private record Trace(int row, OptionalInt cluster, ThinnedSeries history) {}

  private final Experiment experiment;
  private final Optional<TrajectoryStream> trajectory;
  private double waveformEnd;
  private List<Trace> waveforms = List.of();
  private List<Trace> correlated = List.of();
  private List<ThinnedSeries> errors = List.of();
  private List<ThinnedSeries> orders = List.of();
  private String method = "";
  private double time;
  private double dt;
  private long steps;
  private @Nullable NetworkState finalState;

  public Recorder(Experiment experiment, Optional<TrajectorySink> sink) {
    this.experiment = experiment;
    ModelScales scales = experiment.oscillator.scales();
    trajectory =
        sink.map(
            given ->
                new TrajectoryStream(
                    given,
                    experiment.nodes,
                    experiment.startTime,
                    experiment.schedule.plannedTime(),
                    scales.typical()));
  }

  /** Starts with the run, or starts again. */
  public void begin() {
    ModelScales scales = experiment.oscillator.scales();
    waveformEnd = Math.max(WAVEFORM_TIME / scales.typical(), WAVEFORM_PERIODS * scales.period());
    waveforms = new ArrayList<>(clusterTraces(WAVEFORMS, ThinnedSeries::ofShape));
    waveforms.addAll(otherTraces());
    correlated =
        clusterTraces(experiment.settings.correlation() ? CORRELATED : 0, ThinnedSeries::ofValues);
    int clusters = experiment.nodes.clusters().size();
    int samples =
        Math.min(
            ThinnedSeries.MOST_SAMPLES,
            Math.max(FEWEST_ERROR_SAMPLES, ERROR_SAMPLES / Math.max(1, clusters)));
    errors = Stream.generate(() -> ThinnedSeries.ofPeaks(samples)).limit(clusters).toList();
    boolean angles = !experiment.system.model().angles().isEmpty();
    orders =
        Stream.generate(ThinnedSeries::ofValues)
            .limit(angles ? Math.min(clusters, WAVEFORMS) : 0)
            .toList();
    finalState = null;
    trajectory.ifPresent(TrajectoryStream::begin);
  }

  public void look(Run run) {
    Integrator integrator = run.integrator;
    NetworkEquation equation = run.equation;
    double now = integrator.time();
    double[] state = integrator.state();
    for (int i = 0; now <= waveformEnd && i < waveforms.size(); i++) {
      if (waveforms.get(i).history.full() && turns(waveforms.get(i)) > MOST_TURNS) {
        waveformEnd = 0;
      }
    }
    for (int i = 0; now <= waveformEnd && i < waveforms.size(); i++) {
      waveforms.get(i).history.add(now, state[equation.index(waveforms.get(i).row, 0)]);
    }
    for (int i = 0; i < correlated.size(); i++) {
      correlated
          .get(i)
          .history
          .add(now, experiment.oscillator.signal(state[equation.index(correlated.get(i).row, 0)]));
    }
    for (int i = 0; i < errors.size(); i++) {
      errors.get(i).add(now, run.watches.get(i).error());
    }
    for (int i = 0; i < orders.size(); i++) {
      orders.get(i).add(now, run.watches.get(i).orderParameter().orElseThrow());
    }
    if (trajectory.isPresent()) {
      trajectory.get().look(integrator, equation);
    }
  }

  public void finish(Run run) {
    Integrator integrator = run.integrator;
    method = integrator.method();
    time = integrator.time();
    steps = integrator.steps();
    dt = integrator.step();
    finalState = experiment.nodes.state(run.equation, integrator.state());
    if (trajectory.isPresent() && run.divergence().isEmpty()) {
      trajectory.get().end(time, finalState);
    }
  }

  /** Returns the result: what the first run showed, with what all the runs did. */
  public Findings findings(
      Optional<Divergence> divergence, Ensemble ensemble, List<String> caveats) {
    SimulationSettings settings = experiment.settings;
    List<ClusterMeasures> whole = ensemble.whole();
    return new Findings(
        experiment.system,
        method,
        dt,
        steps,
        experiment.startTime,
        experiment.startTime + time,
        settings.seed(),
        settings.runs(),
        experiment.tolerance,
        finalState(),
        divergence,
        waveforms(),
        ensemble.clusters(this::errors, this::orders),
        ensemble.merged(),
        caveats,
        Caveats.uncovered(experiment),
        experiment.perfect() ? OptionalDouble.empty() : OptionalDouble.of(settings.tolerance()),
        correlation(),
        Ensemble.leastOrder(whole),
        !whole.isEmpty() && whole.stream().allMatch(ClusterMeasures::frequencyLocked));
  }

  public NetworkState finalState() {
    return requireNonNull(finalState);
  }

  public List<Waveform> waveforms() {
    return waveforms(waveforms, experiment.startTime);
  }

  private Series errors(int cluster) {
    return errors.get(cluster).toSeries(experiment.startTime);
  }

  private Optional<Series> orders(int cluster) {
    return cluster < orders.size()
        ? Optional.of(orders.get(cluster).toSeries(experiment.startTime))
        : Optional.empty();
  }

  private Optional<Correlation> correlation() {
    double still = 2e-7 * experiment.units().of(0);
    return experiment.settings.correlation()
        ? Optional.of(NodeCorrelations.of(waveforms(correlated, 0), still))
        : Optional.empty();
  }

  private List<Waveform> waveforms(List<Trace> traces, double start) {
    return traces.stream()
        .map(
            trace ->
                new Waveform(
                    experiment.nodes.name(trace.row), trace.cluster, trace.history.toSeries(start)))
        .toList();
  }

  // Unequal or coupled nodes can swing far faster than a free one, so the cycles are counted. A
  // turn
  // counts once the value has come back by more than rounding or noise explains.
  private int turns(Trace trace) {
    double[] values =
        Arrays.stream(trace.history.toSeries(0).values())
            .map(experiment.oscillator::signal)
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double least = (range.getMax() - range.getMin()) / (experiment.noisy() ? 4 : 100);
    int turns = 0;
    double peak = values[0];
    for (double value : values) {
      double beyond = turns % 2 == 0 ? value - peak : peak - value;
      turns += beyond < -least ? 1 : 0;
      peak = beyond > 0 || beyond < -least ? value : peak;
    }
    return turns;
  }

  // Whole clusters if they fit; otherwise an equal share of each, spread evenly through it.
  private List<Trace> clusterTraces(int most, Supplier<ThinnedSeries> series) {
    List<ClusterRows> clusters = experiment.nodes.clusters();
    boolean fit = clusters.stream().mapToInt(cluster -> cluster.rows().length).sum() <= most;
    List<Trace> traces = new ArrayList<>();
    for (int index = 0; index < clusters.size(); index++) {
      int[] rows = clusters.get(index).rows();
      int count = fit ? rows.length : Math.min(rows.length, Math.max(2, most / clusters.size()));
      if (traces.size() + count > most) {
        break;
      }
      for (long i = 0; i < count; i++) {
        traces.add(
            new Trace(rows[(int) (i * rows.length / count)], OptionalInt.of(index), series.get()));
      }
    }
    return traces;
  }

  private List<Trace> otherTraces() {
    BitSet others = new BitSet();
    others.set(0, experiment.nodes.size());
    experiment
        .nodes
        .clusters()
        .forEach(cluster -> Arrays.stream(cluster.rows()).forEach(others::clear));
    int[] rows = others.stream().toArray();
    int count = Math.min(WAVEFORMS, rows.length);
    return LongStream.range(0, count)
        .mapToObj(
            i ->
                new Trace(
                    rows[(int) (i * rows.length / count)],
                    OptionalInt.empty(),
                    ThinnedSeries.ofShape()))
        .toList();
  }
}
