package io.entrain.tuning.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.Imperfections;
import io.entrain.core.Network;
import io.entrain.simulation.internal.model.ModelScales;
import io.entrain.simulation.internal.setup.Schedule;
import io.entrain.tuning.internal.Laboratory.Recording;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A plan that moves by small steps, each forecast from the runs of the last. */
final class Walk {
  // A force is taken to be forgotten at this share of the model's rate, or so often in a period.
  private static final double DAMPING_BY_RATE = 0.5;
  private static final double DAMPING_BY_PERIOD = 3;
  private static final double SHORT = 1.0 / 6;
  private static final int MOMENTS = 128;
  private static final int FEWEST_MOMENTS = 16;
  private static final double MOST_VALUES = 2e7;
  private static final int RUNS_WITH_DRAWS = 4;
  private static final double ADAPTATION = 0.2;
  private static final double LEAST_IMPORTANCE = 0.01;

  /** Where the walk stands, with the runs that were made there; none before it has begun. */
  record Stand(Draft draft, Contender plan, List<Recording> runs) {
    double cost() {
      return plan.cost();
    }

    double error() {
      return runs.stream()
          .mapToDouble(run -> run.seen().error())
          .max()
          .orElse(Double.POSITIVE_INFINITY);
    }
  }

  private final Laboratory laboratory;
  private final Consumer<Contender> found;
  private final DesignProblem problem;
  private final Signals signals;
  private final Adjoint adjoint;
  private final List<TunableLink> links;
  // The worst cluster decides, so those that stay above the others slowly come to count for more.
  private final double[] importance;
  private Stand stand;
  private double time;
  private double price;

  Walk(Laboratory laboratory, double ceiling, Consumer<Contender> found) {
    this.laboratory = laboratory;
    this.found = found;
    problem = laboratory.problem;
    signals = new Signals(laboratory.system, laboratory.parameters.names());
    ModelScales scales = laboratory.oscillator.scales();
    adjoint =
        new Adjoint(
            laboratory,
            signals,
            Math.min(DAMPING_BY_RATE * scales.typical(), DAMPING_BY_PERIOD / scales.period()));
    links =
        TunableLinks.of(
            problem,
            link ->
                signals.carries(link.node(), link.successor())
                    && (!link.mirrored() || signals.carries(link.successor(), link.node())));
    importance = new double[problem.clusterCount()];
    Arrays.fill(importance, 1);
    Draft first = new Draft(problem, links, ceiling);
    stand = new Stand(first, contender(first), List.of());
    time =
        Math.min(
            laboratory.fullTime,
            Math.max(SHORT * laboratory.fullTime, Schedule.PERIODS * scales.period()));
  }

  Stand stand() {
    return stand;
  }

  void returnTo(Stand earlier) {
    stand = earlier;
  }

  /** Makes the first runs. */
  void begin() {
    moveTo(stand.draft());
  }

  /** Makes later runs so many times as long, up to the full time. */
  void lengthenRuns(double factor) {
    time = Math.min(laboratory.fullTime, factor * time);
  }

  /** Tries to confirm the plan. If that fails, the next step learns from those runs. */
  boolean confirm() {
    List<Recording> runs = laboratory.confirm(stand.plan());
    if (!runs.isEmpty()) {
      stand = new Stand(stand.draft(), stand.plan(), runs);
    }
    return stand.plan().within();
  }

  /**
   * Takes the shortest step that is long enough and within the budget, if that is a step at all.
   */
  boolean step(Descent descent, Predicate<Descent.Step> enough) {
    // Costs are summed in another order when the plan is built.
    double budget = laboratory.aim.budget() * (problem.weighted() ? 1 - 1e-12 : 1);
    Descent.Step step = descent.search(price, enough, trial -> trial.cost() > budget);
    if (step.draft().sameAs(stand.draft()) || step.cost() > budget) {
      return false;
    }
    price = step.price();
    moveTo(step.draft());
    return true;
  }

  /** Prepares a step in which taking an edit back earns this share of its cost. */
  Descent descent(double refund) {
    double[] shares = new double[importance.length];
    Arrays.setAll(
        shares,
        cluster ->
            stand.runs().stream()
                .mapToDouble(run -> Math.pow(run.seen().errors().get(cluster), 2))
                .sum());
    double worst = Math.max(Double.MIN_NORMAL, Arrays.stream(shares).max().orElseThrow());
    Arrays.setAll(importance, c -> importance[c] * Math.pow(shares[c] / worst, ADAPTATION));
    double top = Math.max(Double.MIN_NORMAL, Arrays.stream(importance).max().orElseThrow());
    Arrays.setAll(importance, c -> Math.max(LEAST_IMPORTANCE, importance[c] / top));
    Arrays.setAll(shares, c -> importance[c] * shares[c] / worst);
    double affordable = MOST_VALUES / Math.max(1, links.size() * signals.channels.length);
    signals.lookAt(
        stand.runs().stream().map(Recording::track).toList(),
        (int) Math.max(FEWEST_MOMENTS, Math.min(MOMENTS, affordable)));
    Network coupling = laboratory.edited(stand.plan()).coupling();
    Forecast forecast = new Forecast(laboratory, links, coupling, signals, adjoint, shares);
    return new Descent(links, forecast, stand.draft(), !problem.weighted(), refund);
  }

  private void moveTo(Draft draft) {
    Contender plan = contender(draft);
    // Each seed draws other nodes, and a step that suits one draw alone is wasted.
    Imperfections flaws = laboratory.system.imperfections();
    boolean drawn = !flaws.spreads().isEmpty() || !flaws.relativeSpreads().isEmpty();
    stand = new Stand(draft, plan, laboratory.record(plan, drawn ? RUNS_WITH_DRAWS : 1, time));
    if (stand.runs().stream().anyMatch(run -> run.seen().converging())) {
      lengthenRuns(2);
    }
    found.accept(plan);
  }

  private Contender contender(Draft draft) {
    List<Edit> edits = draft.edits();
    return laboratory.propose(
        edits, edits.isEmpty() ? Contender.Family.UNEDITED : Contender.Family.SMALL_STEPS);
  }
}
