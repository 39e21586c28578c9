package io.entrain.internal.sweep;

import io.entrain.Listener;
import io.entrain.Request;
import io.entrain.Scenario;
import io.entrain.Sweep;
import io.entrain.core.ClusterPlan;
import io.entrain.core.Dynamics;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.simulation.SimulationSettings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A sweep with its plans designed: what is left to simulate, and how a result becomes a cell. */
public final class Study {
  private final Sweep.Grid grid;
  private final Map<Integer, Plan> plans;
  private final Map<Integer, Integer> rewiringOfK = new HashMap<>();
  private final Plan first;
  private final Dynamics dynamics;
  private final Bench bench;

  private Study(
      Network network, Sweep.Grid grid, Map<Integer, Plan> plans, SimulationSettings settings) {
    this.grid = grid;
    this.plans = plans;
    first = plans.values().iterator().next();
    dynamics = first.dynamics().orElseThrow();
    Map<Bench.Rewiring, Integer> distinct = new LinkedHashMap<>();
    plans.forEach(
        (k, plan) -> {
          if (plan.status() != Status.INFEASIBLE) {
            Bench.Rewiring edits = new Bench.Rewiring(plan.added(), plan.removed());
            rewiringOfK.put(k, distinct.computeIfAbsent(edits, unused -> distinct.size()));
          }
        });
    Scenario scenario = Scenario.of(first);
    bench =
        new Bench(
            network,
            scenario.model(),
            scenario.clusters(),
            List.copyOf(distinct.keySet()),
            (settings.box().isEmpty() ? settings.withBox(scenario.box()) : settings)
                .withScope(SimulationSettings.Scope.CLUSTERS));
  }

  /** Designs a plan for each k. With k given, σ changes a plan's guarantee but not its edits. */
  public static Study design(
      Function<Request, Plan> designer,
      Network network,
      Request request,
      Sweep.Grid grid,
      SimulationSettings settings,
      Listener listener) {
    Request posed = request.withSigma(grid.sigmas().get(0));
    Map<Integer, Plan> plans = new LinkedHashMap<>();
    for (int k : grid.ks()) {
      plans.put(k, designer.apply(posed.withMinSuccessors(k)));
      listener.progress("design", plans.size(), grid.ks().size());
    }
    return new Study(network, grid, plans, settings);
  }

  /** Returns why the least k without a plan has none. */
  public Optional<String> obstacle() {
    return plans.values().stream()
        .flatMap(plan -> plan.clusters().stream())
        .filter(cluster -> cluster.status() == Status.INFEASIBLE)
        .map(cluster -> "k = " + cluster.minSuccessors() + " has no plan: " + cluster.reason())
        .findFirst();
  }

  /** Returns the model and the threshold that all cells share. */
  public Dynamics dynamics() {
    return dynamics;
  }

  Sweep.Grid grid() {
    return grid;
  }

  Bench bench() {
    return bench;
  }

  List<Plan> plans() {
    return List.copyOf(plans.values());
  }

  /** Returns the simulation that a cell needs; none if its plan is infeasible. */
  Optional<Trial> trial(Point point) {
    return Optional.ofNullable(rewiringOfK.get(point.k()))
        .map(rewiring -> new Trial(point.sigma(), rewiring));
  }

  /** Returns a cell, given a measurement for each cluster, or none if its plan is infeasible. */
  Sweep.Cell cell(Point point, List<Trial.Measurement> measured) {
    Plan plan = Objects.requireNonNull(plans.get(point.k()));
    Dynamics here =
        new Dynamics(
            dynamics.model(), point.sigma(), dynamics.assumedQBar(), dynamics.certificate());
    return new Sweep.Cell(
        point.sigma(),
        point.k(),
        plan.status(),
        IntStream.range(0, measured.size())
            .mapToObj(i -> outcome(here, plan.clusters().get(i), measured.get(i)))
            .toList());
  }

  Sweep sweep(List<Sweep.Cell> cells) {
    return new Sweep(
        grid,
        dynamics.model().name(),
        dynamics.qBar(),
        first.clusters().stream()
            .map(
                cluster ->
                    new Sweep.Cluster(
                        cluster.nodes(), cluster.spectrum().map(Spectrum::mu).orElse(0.0)))
            .toList(),
        bench.settings().runs(),
        bench.settings().seed(),
        cells);
  }

  private static Sweep.Outcome outcome(
      Dynamics dynamics, ClusterPlan cluster, Trial.Measurement measured) {
    int successors = cluster.successors().size();
    return new Sweep.Outcome(
        successors,
        cluster.cost(),
        dynamics.guarantee(successors, cluster.spectrum()),
        measured.verdict(),
        measured.fraction(),
        saved(measured.exponent()),
        saved(measured.time()),
        measured.leftBox());
  }

  // JSON has neither infinities nor -0.0, and a fresh cell must equal one that was read back.
  private static OptionalDouble saved(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }
}
