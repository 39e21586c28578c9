package io.entrain.tuning.internal;

import io.entrain.core.CoupledSystem;
import io.entrain.core.DesignProblem;
import io.entrain.core.NoAnswerException;
import io.entrain.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches small steps and exact plans together, cheapest first, and measures the best plan on
 * seeds that the search never saw. Unless time runs out, the result is a function of the arguments
 * alone, whatever the number of threads.
 */
public final class Tuner {
  private static final int FRESH_RUNS = 8;
  private static final int HURRIED_RUNS = 2;
  private static final int MOST_MEASUREMENTS = 3;
  private static final int TELLING_RUNS = 3;
  private static final int MOST_RERUNS = 20;
  // Of unconfirmed plans, the cheapest is best among those within this share of the tolerance.
  private static final double SAFELY = 0.9;
  private static final int MOST_CEILINGS = 8;

  /** Hears how the search goes, and may end it. */
  public interface Overseer {
    boolean timeIsUp();

    /** Hears the number of simulations so far, with the best plan by then. */
    void simulated(int simulations, Optional<Contender> best);
  }

  /**
   * What a search found.
   *
   * @param fresh the runs of the plan that the search never saw
   * @param front the plans than which no cheaper one did better, and the chosen one, by cost
   */
  public record Tuned(
      Contender plan,
      List<Observation> fresh,
      List<Contender> front,
      Optional<Contender> proved,
      int simulations,
      boolean cutShort) {}

  /** Both families under one ceiling on the inflow. */
  private record Search(StrengthLadder ladder, Optional<SmallSteps> steps) {}

  private final DesignProblem problem;
  private final ExactPlans plans;
  private final Aim aim;
  private final int freshRuns;
  private final Laboratory laboratory;
  // Those that obey the rules and the budget, and have been simulated.
  private final Set<Contender> pool = new LinkedHashSet<>();
  private final List<Search> searches = new ArrayList<>();

  /**
   * Prepares a search. The problem has the clusters, the rules and the costs; its goal is unused.
   */
  public Tuner(
      DesignProblem problem,
      CoupledSystem unedited,
      Aim aim,
      SimulationSettings settings,
      ExactPlans plans,
      Overseer overseer) {
    this.problem = problem;
    this.plans = plans;
    this.aim = aim;
    freshRuns = settings.runs() > 1 ? settings.runs() : FRESH_RUNS;
    laboratory =
        new Laboratory(
            problem,
            unedited,
            aim,
            settings,
            overseer::timeIsUp,
            simulations -> overseer.simulated(simulations, best(pool.stream())));
  }

  /**
   * Searches.
   *
   * @throws NoAnswerException if no plan was found that obeys the rules and the budget
   */
  public Tuned tune() {
    Contender unedited = laboratory.propose(List.of(), Contender.Family.UNEDITED);
    laboratory.confirm(unedited);
    admit(unedited);
    Optional<Contender> proved =
        laboratory.hasTime()
            ? plans.proved().map(edits -> laboratory.propose(edits, Contender.Family.EXACT))
            : Optional.empty();
    proved.ifPresent(
        plan -> {
          laboratory.record(plan, 1, laboratory.fullTime);
          admit(plan);
        });
    boolean explored = false;
    for (int attempt = 1; ; attempt++) {
      if (!explored && !(pool.contains(unedited) && passes(unedited))) {
        exploreCeilings(unedited);
        explored = true;
      }
      Contender chosen = choose();
      boolean promising = passes(chosen);
      List<Observation> fresh =
          laboratory.measure(chosen, laboratory.cutShort() ? HURRIED_RUNS : freshRuns);
      if (fresh.stream().allMatch(run -> run.within() && !run.merged())
          || !promising
          || attempt == MOST_MEASUREMENTS
          || !laboratory.hasTime()) {
        return new Tuned(
            chosen, fresh, front(chosen), proved, laboratory.simulations(), laboratory.cutShort());
      }
      // These runs now belong to the search, and the next plan gets others.
      searches.forEach(this::pursue);
    }
  }

  // The ceiling on the inflow is halved while the best plan under it merges, and then raised again.
  private void exploreCeilings(Contender unedited) {
    double given = problem.maxInflow().orElse(Double.POSITIVE_INFINITY);
    boolean mergedAnyway = pool.contains(unedited) && unedited.within() && unedited.merged();
    if (!mergedAnyway && explore(given)) {
      return;
    }
    double low = 0;
    double high = Math.min(given, greatestInflow());
    boolean parted = false;
    for (int i = 0; i < MOST_CEILINGS && high > 0 && laboratory.hasTime(); i++) {
      double middle = problem.weighted() ? (low + high) / 2 : Math.floor((low + high) / 2);
      if (parted && (middle == low || high - low < 0.3 * high)) {
        return;
      }
      middle = !parted && i == MOST_CEILINGS - 1 ? 0 : middle;
      if (explore(middle)) {
        parted = true;
        low = middle;
      } else {
        high = middle;
      }
    }
  }

  /** Searches both families under a ceiling, and returns whether merging was no obstacle. */
  private boolean explore(double ceiling) {
    List<Contender> here = new ArrayList<>();
    Consumer<Contender> found =
        plan -> {
          if (admit(plan)) {
            here.add(plan);
          }
        };
    // A rule about the plan's structure leaves no room for small steps.
    boolean structured = problem.equitable() || problem.constraints().maxSuccessors().isPresent();
    Search search =
        new Search(
            new StrengthLadder(laboratory, plans, ceiling, found),
            structured
                ? Optional.empty()
                : Optional.of(new SmallSteps(laboratory, new Walk(laboratory, ceiling, found))));
    pursue(search);
    boolean parted =
        here.stream()
            .min(Comparator.comparingDouble(this::shortfall).thenComparingDouble(Contender::cost))
            .filter(Contender::merged)
            .isEmpty();
    if (parted) {
      searches.add(search);
    }
    return parted;
  }

  // Before an exact plan is simulated, small steps get their chance to do it for less.
  private void pursue(Search search) {
    search
        .ladder()
        .climb(
            cost -> {
              search.steps().ifPresent(steps -> steps.advance(Math.min(cost, bound())));
              return cost <= Math.min(aim.budget(), bound());
            });
    // Where exact plans merge, small steps can keep clusters apart only by their errors.
    search
        .steps()
        .filter(unused -> !search.ladder().merges())
        .ifPresent(steps -> steps.conclude(bound()));
  }

  private Contender choose() {
    for (int i = 0; i < pool.size(); i++) {
      Optional<Contender> passing = cheapest(pool.stream().filter(this::passes));
      if (passing.isEmpty()) {
        break;
      }
      laboratory.confirm(passing.get());
      if (passes(passing.get())) {
        return passing.get();
      }
    }
    // One run flatters some plans, so whichever looks best gets another, until one stays ahead.
    for (int i = 0; i < MOST_RERUNS && laboratory.hasTime(); i++) {
      best(pool.stream())
          .filter(plan -> pool.size() > 1 && plan.runs().size() < TELLING_RUNS)
          .ifPresent(plan -> laboratory.record(plan, 1, laboratory.fullTime));
    }
    return best(pool.stream().filter(plan -> plan.runs().size() > 1 && !laboratory.cutShort()))
        .or(() -> best(pool.stream()))
        .orElseThrow(
            () ->
                new NoAnswerException(
                    "no plan was found that obeys the rules"
                        + (Double.isFinite(aim.budget()) ? " within the budget" : "")
                        + (laboratory.cutShort() ? " in the time allowed" : "")));
  }

  private List<Contender> front(Contender chosen) {
    List<Contender> front = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    List<Contender> byCost =
        pool.stream()
            .sorted(Comparator.comparingDouble(Contender::cost).thenComparing(byMerit()))
            .toList();
    for (Contender plan : byCost) {
      // Only the chosen plan is known to be that good for so little.
      boolean doubtful =
          plan.cost() <= chosen.cost() && plan.error() <= Math.max(chosen.error(), aim.tolerance());
      if (plan == chosen || (!doubtful && !plan.merged() && plan.error() < least)) {
        front.add(plan);
        least = plan.error();
      }
    }
    return front;
  }

  private boolean admit(Contender plan) {
    boolean admitted = plan.cost() <= aim.budget() && plans.obeyed(plan.edits());
    if (admitted) {
      pool.add(plan);
    }
    return admitted;
  }

  /** Returns the least cost of a plan that has passed. Small steps often pass once by luck. */
  private double bound() {
    return cheapest(
            pool.stream()
                .filter(this::passes)
                .filter(
                    plan -> plan.family() == Contender.Family.EXACT || laboratory.confirmed(plan)))
        .map(Contender::cost)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private boolean passes(Contender plan) {
    return plan.within() && !plan.merged();
  }

  private double shortfall(Contender plan) {
    return plan.within() ? 0 : Math.max(SAFELY * aim.tolerance(), plan.error());
  }

  private Comparator<Contender> byMerit() {
    return Comparator.comparing(Contender::merged)
        .thenComparingDouble(this::shortfall)
        .thenComparingDouble(Contender::cost);
  }

  private Optional<Contender> best(Stream<Contender> among) {
    return among.min(byMerit());
  }

  private static Optional<Contender> cheapest(Stream<Contender> among) {
    return among.min(Comparator.comparingDouble(Contender::cost));
  }

  private double greatestInflow() {
    return IntStream.range(0, problem.network().size())
        .mapToDouble(node -> Draft.inflow(problem, problem.coupling(), node))
        .max()
        .orElse(0);
  }
}
