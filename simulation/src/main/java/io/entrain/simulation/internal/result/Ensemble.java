package io.entrain.simulation.internal.result;

import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.BoxExit;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Series;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.internal.kernel.Subnetwork;
import io.entrain.simulation.internal.run.ClusterMeasures;
import io.entrain.simulation.internal.run.Exponent;
import io.entrain.simulation.internal.setup.Experiment;
import io.entrain.simulation.internal.verdict.ClusterOutcome;
import io.entrain.simulation.internal.verdict.EqualRows;
import io.entrain.simulation.internal.verdict.RunOutcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Sums up the runs of a simulation, in their order. */
public final class Ensemble {
  // When thousands of clusters merge, naming all nodes for each would take clusters × nodes.
  private static final long MOST_NAMES = 200_000;

  private final Subnetwork nodes;
  private final boolean noisy;
  private final IntFunction<Optional<String>> names;
  private final List<RunOutcome> runs;
  private final IntFunction<ErrorBounds.Bound> bounds;
  private final List<EqualRows> equalRows = new ArrayList<>();
  private final Map<EqualRows, List<Integer>> clustersByRows = new LinkedHashMap<>();

  public Ensemble(
      Experiment experiment,
      IntFunction<Optional<String>> names,
      List<RunOutcome> runs,
      IntFunction<ErrorBounds.Bound> bounds) {
    nodes = experiment.nodes;
    noisy = experiment.noisy();
    this.names = names;
    this.runs = runs;
    this.bounds = bounds;
    Map<List<EqualRows>, EqualRows> shared = new HashMap<>();
    for (int cluster = 0; cluster < nodes.clusters().size(); cluster++) {
      List<EqualRows> each = passed(cluster).map(ClusterOutcome::equalRows).toList();
      EqualRows rows =
          shared.computeIfAbsent(
              each, all -> all.stream().reduce(EqualRows::shared).orElse(EqualRows.NONE));
      equalRows.add(rows);
      if (rows.size() > 0) {
        clustersByRows.computeIfAbsent(rows, unused -> new ArrayList<>()).add(cluster);
      }
    }
    clustersByRows.replaceAll((rows, clusters) -> List.copyOf(clusters));
  }

  /** Returns the sets of clusters that ended equal to each other in every run that they passed. */
  List<List<Integer>> merged() {
    return clustersByRows.values().stream().filter(clusters -> clusters.size() > 1).toList();
  }

  List<SimulatedCluster> clusters(
      IntFunction<Series> errors, IntFunction<Optional<Series>> orders) {
    boolean brief = equalRows.stream().mapToLong(EqualRows::size).sum() > MOST_NAMES;
    List<SimulatedCluster> clusters = new ArrayList<>();
    for (int index = 0; index < equalRows.size(); index++) {
      List<Integer> merged = clustersByRows.getOrDefault(equalRows.get(index), List.of());
      boolean named = !brief || merged.isEmpty() || merged.get(0) == index;
      clusters.add(
          new Findings.OfCluster(
              index,
              names.apply(index),
              result(index, named ? joined(index) : List.of(), errors.apply(index)),
              outcomes(index).mapToDouble(ClusterOutcome::relativeError).max().orElseThrow(),
              outcomes(index).allMatch(ClusterOutcome::atRest),
              uncertainty(exponents(index).toList()),
              merged,
              measures(index).mapToDouble(ClusterMeasures::coupledError).max().orElseThrow(),
              bounds.apply(index).value(),
              bounds.apply(index).note(),
              leastOrder(measures(index).toList()),
              measures(index).allMatch(ClusterMeasures::frequencyLocked),
              orders.apply(index)));
    }
    return List.copyOf(clusters);
  }

  /** Returns what each run measured of the whole network; nothing if it was not watched. */
  List<ClusterMeasures> whole() {
    return runs.stream().flatMap(run -> run.whole().stream()).toList();
  }

  /** Returns the least order parameter of some runs; empty if one has none. */
  static OptionalDouble leastOrder(List<ClusterMeasures> measured) {
    return measured.stream().allMatch(run -> run.orderParameter().isPresent())
        ? measured.stream().flatMapToDouble(run -> run.orderParameter().stream()).min()
        : OptionalDouble.empty();
  }

  private ClusterResult result(int cluster, List<String> joined, Series errors) {
    return new ClusterResult(
        nodes.names(nodes.clusters().get(cluster).rows()),
        outcomes(cluster).map(ClusterOutcome::verdict).reduce(Verdict.SYNCHRONIZED, Verdict::worse),
        outcomes(cluster).mapToDouble(ClusterOutcome::error).max().orElseThrow(),
        exponents(cluster).mapToDouble(Exponent::value).average(),
        passed(cluster).mapToDouble(ClusterOutcome::since).average(),
        (double) passed(cluster).count() / runs.size(),
        joined,
        outcomes(cluster)
            .flatMap(run -> run.boxExit().stream())
            .min(Comparator.comparingDouble(BoxExit::time)),
        errors);
  }

  private List<String> joined(int cluster) {
    int[] own = Arrays.stream(nodes.clusters().get(cluster).rows()).sorted().toArray();
    return nodes.names(
        equalRows.get(cluster).rows().filter(row -> Arrays.binarySearch(own, row) < 0).toArray());
  }

  // The steps' share of it does not average out, so the mean of the runs' own is the safe choice.
  private static OptionalDouble uncertainty(List<Exponent> exponents) {
    return exponents.stream().mapToDouble(Exponent::uncertainty).average();
  }

  // Under faint noise there is an exponent to judge by, but no synchronous state that it belongs
  // to.
  private Stream<Exponent> exponents(int cluster) {
    return noisy ? Stream.empty() : outcomes(cluster).flatMap(run -> run.exponent().stream());
  }

  private Stream<ClusterOutcome> outcomes(int cluster) {
    return runs.stream().map(run -> run.clusters().get(cluster));
  }

  private Stream<ClusterMeasures> measures(int cluster) {
    return outcomes(cluster).map(ClusterOutcome::measures);
  }

  private Stream<ClusterOutcome> passed(int cluster) {
    return outcomes(cluster).filter(run -> run.verdict() == Verdict.SYNCHRONIZED);
  }
}
