package io.entrain.internal.sweep;

import static java.util.Objects.requireNonNull;

import io.entrain.Listener;
import io.entrain.Request;
import io.entrain.SweepGrid;
import io.entrain.core.Cluster;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Edit;
import io.entrain.core.Imperfections;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.build.OneWayEdits;
import io.entrain.core.internal.message.Message;
import io.entrain.internal.Notices;
import io.entrain.internal.Setup;
import io.entrain.internal.sweep.SweepData.CellData;
import io.entrain.internal.sweep.SweepData.ClusterData;
import io.entrain.internal.sweep.SweepData.OutcomeData;
import io.entrain.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A sweep with its plans designed: what is left to simulate, and how a result becomes a cell. */
public final class Study {
  private static final double ROUNDING = 1e-12;

  private final SweepGrid grid;
  private final Map<Double, Design> designs;
  private final Map<Double, Integer> rewiringOfKey = new HashMap<>();
  private final Design first;
  private final Dynamics dynamics;
  private final Trials trials;

  private Study(
      Network network,
      SweepGrid grid,
      Map<Double, Design> designs,
      Imperfections imperfections,
      SimulationSettings settings) {
    this.grid = grid;
    this.designs = designs;
    first = designs.values().iterator().next();
    dynamics = first.dynamics().orElseThrow();
    Map<List<Edit>, Integer> distinct = new LinkedHashMap<>();
    List<List<List<String>>> watched = new ArrayList<>();
    designs.forEach(
        (key, design) -> {
          if (design.status() != Status.INFEASIBLE) {
            if (!distinct.containsKey(design.edits())) {
              watched.add(
                  settings.watched().isEmpty()
                      ? Setup.needed(network, design)
                      : settings.watched());
            }
            rewiringOfKey.put(
                key, distinct.computeIfAbsent(design.edits(), unused -> distinct.size()));
          }
        });
    Setup setup = Setup.of(network, first, imperfections, settings);
    trials =
        new Trials(
            DesignAccess.claims(first).goal(),
            setup.unedited(),
            setup.clusters().stream().map(Cluster::nodes).toList(),
            List.copyOf(distinct.keySet()),
            watched,
            setup.settings().withScope(SimulationSettings.Scope.CLUSTERS));
  }

  /** Designs a plan for each k or, in a grid without k, for each σ. */
  public static Study design(
      Function<Request, Design> designer,
      Network network,
      Request request,
      SweepGrid grid,
      Imperfections imperfections,
      SimulationSettings settings,
      Listener listener) {
    List<Point> distinct =
        Point.all(
            grid.leasts().isEmpty() ? grid.sigmas() : grid.sigmas().subList(0, 1), grid.leasts());
    Map<Double, Design> designs = new LinkedHashMap<>();
    for (Point point : distinct) {
      Request posed = request.withSigma(point.sigma());
      try {
        designs.put(
            point.planKey(),
            designer.apply(
                point.least().isPresent() ? posed.withMinTotal(point.planKey()) : posed));
      } catch (NoAnswerException e) {
        throw new NoAnswerException(Message.of("at %s, %s", point.planName(), Messages.quote(e)));
      }
      listener.progress("design", designs.size(), distinct.size());
    }
    distinct.stream()
        .flatMap(
            point ->
                requireNonNull(designs.get(point.planKey())).clusters().stream()
                    .filter(cluster -> cluster.status() == Status.INFEASIBLE)
                    .map(cluster -> point.planName() + " has no plan: " + cluster.reason()))
        .findFirst()
        .ifPresent(listener::notice);
    designs.values().stream()
        .flatMap(design -> OneWayEdits.notice(network, design).stream())
        .findFirst()
        .ifPresent(notice -> Notices.send(listener, notice));
    return new Study(network, grid, designs, imperfections, settings);
  }

  /** Returns the model and the threshold that all cells share. */
  Dynamics dynamics() {
    return dynamics;
  }

  SweepGrid grid() {
    return grid;
  }

  List<Point> points() {
    return Point.all(grid.sigmas(), grid.leasts());
  }

  Trials trials() {
    return trials;
  }

  List<Design> designs() {
    return List.copyOf(designs.values());
  }

  /** Returns the simulation that a cell needs; none if its plan is infeasible. */
  Optional<Trial> trial(Point point) {
    return Optional.ofNullable(rewiringOfKey.get(point.planKey()))
        .map(rewiring -> new Trial(point.sigma(), rewiring));
  }

  /** Returns a cell, given a measurement for each cluster, or none if its plan is infeasible. */
  CellData cell(Point point, List<Trial.Measurement> measured) {
    Design design = requireNonNull(designs.get(point.planKey()));
    Dynamics here = dynamics.withSigma(point.sigma());
    return new CellData(
        point.sigma(),
        point.least(),
        design.status(),
        IntStream.range(0, measured.size())
            .mapToObj(i -> outcome(here, design, design.clusters().get(i), measured.get(i)))
            .toList());
  }

  /** Returns a saved cell with its measurements, and with what today's threshold proves for it. */
  CellData rejudged(CellData saved) {
    return cell(
        Point.of(saved),
        saved.outcomes().stream()
            .map(
                old ->
                    new Trial.Measurement(
                        old.verdict(),
                        old.fractionSynchronized(),
                        old.transverseExponent().orElse(Double.NaN),
                        old.timeToSynchronize().orElse(Double.NaN),
                        old.relativeError().orElse(Double.NaN),
                        old.leftBox() && !trials.settings().box().isEmpty()))
            .toList());
  }

  /** Returns whether a saved cell's plan costs each cluster what today's does. */
  boolean costsTheSame(CellData saved) {
    Design design = designs.get(Point.of(saved).planKey());
    return design != null
        && design.status() == saved.status()
        && saved.outcomes().size() <= design.clusters().size()
        && IntStream.range(0, saved.outcomes().size())
            .allMatch(
                i ->
                    Math.abs(saved.outcomes().get(i).cost() - design.clusters().get(i).cost())
                        <= ROUNDING * design.cost());
  }

  /**
   * Returns a finished sweep with today's names. If an earlier release judged its cells by another
   * threshold, that stays.
   */
  SweepData adopt(SweepData saved) {
    return saved.qBar().equals(dynamics.qBar())
        ? sweep(saved.cells())
        : sweep(saved.qBar(), Optional.empty(), saved.cells());
  }

  /** Returns the sweep without its cells. */
  SweepData outline() {
    return sweep(List.of());
  }

  SweepData sweep(List<CellData> cells) {
    return sweep(dynamics.qBar(), Optional.of(dynamics), cells);
  }

  private SweepData sweep(OptionalDouble qBar, Optional<Dynamics> proof, List<CellData> cells) {
    return new SweepData(
        grid.sigmas(),
        grid.leasts(),
        dynamics.model().name(),
        qBar,
        proof,
        first.weighted(),
        first.balanced(),
        Optional.of(first.rules()),
        trials.system().imperfections().describe(),
        first.clusters().stream()
            .map(
                cluster ->
                    new ClusterData(
                        cluster.cluster().name(),
                        cluster.nodes(),
                        first.balanced() ? 0 : cluster.spectrum().map(Spectrum::mu).orElse(0.0)))
            .toList(),
        trials.settings().runs(),
        trials.settings().seed(),
        cells);
  }

  private static OutcomeData outcome(
      Dynamics dynamics, Design design, ClusterDesign cluster, Trial.Measurement measured) {
    return new OutcomeData(
        cluster.successors().size(),
        design.balanced() ? design.mu().orElse(0) + 0.0 : cluster.total(),
        cluster.cost(),
        cluster.guarantee(dynamics),
        measured.verdict(),
        measured.fraction(),
        saved(measured.exponent()),
        saved(measured.time()),
        saved(measured.relativeError()),
        measured.leftBox());
  }

  // JSON has neither infinities nor -0.0, and a fresh cell must equal one that was read back.
  private static OptionalDouble saved(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }
}
