package io.entrain.tuning.internal;

import io.entrain.core.CoupledSystem;
import io.entrain.core.DesignProblem;
import io.entrain.core.NoAnswerException;
import io.entrain.simulation.SimulationSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Searches small steps and exact plans together, cheapest first, and measures the best plan on
 * seeds that the search never saw. Unless time runs out, the result is a function of the arguments
 * alone, whatever the number of threads.
 */
public final class Tuner {
  private static final int FRESH_RUNS = 8;
  private static final int HURRIED_RUNS = 2;
  private static final int MOST_MEASUREMENTS = 3;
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
  private final Standings standings;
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
    standings = new Standings(aim, plans);
    freshRuns = settings.runs() > 1 ? settings.runs() : FRESH_RUNS;
    laboratory =
        new Laboratory(
            problem,
            unedited,
            aim,
            settings,
            overseer::timeIsUp,
            simulations -> overseer.simulated(simulations, standings.leader()));
  }

  /**
   * Searches.
   *
   * @throws NoAnswerException if no plan was found that obeys the rules and the budget
   */
  public Tuned tune() {
    Contender unedited = laboratory.propose(List.of(), Contender.Family.UNEDITED);
    laboratory.confirm(unedited);
    standings.admit(unedited);
    Optional<Contender> proved =
        laboratory.hasTime()
            ? plans.proved().map(edits -> laboratory.propose(edits, Contender.Family.EXACT))
            : Optional.empty();
    proved.ifPresent(
        plan -> {
          laboratory.record(plan, 1, laboratory.fullTime);
          standings.admit(plan);
        });
    boolean explored = false;
    for (int attempt = 1; ; attempt++) {
      if (!explored && !standings.passes(unedited)) {
        exploreCeilings(unedited);
        explored = true;
      }
      Contender chosen = attempt > MOST_MEASUREMENTS ? proved.orElseThrow() : choose(unedited);
      boolean promising = standings.passes(chosen);
      List<Observation> fresh =
          laboratory.measure(chosen, laboratory.cutShort() ? HURRIED_RUNS : freshRuns);
      // When the cheaper plans have had their tries, a proved plan that still passes gets one.
      long provedToTry = proved.filter(standings::passes).stream().count();
      if (fresh.stream().allMatch(run -> run.within() && !run.merged())
          || !promising
          || attempt >= MOST_MEASUREMENTS + provedToTry
          || !laboratory.hasTime()) {
        return new Tuned(
            chosen,
            fresh,
            standings.front(chosen),
            proved,
            laboratory.simulations(),
            laboratory.cutShort());
      }
      // These runs now belong to the search, and the next plan gets others.
      searches.forEach(this::pursue);
    }
  }

  // One run of the proved plan rules out all dearer ones, so they get their turn if it then fails.
  private Contender choose(Contender unedited) {
    double bound = standings.bound();
    Contender chosen = standings.choose(laboratory);
    if (standings.bound() <= bound) {
      return chosen;
    }
    searches.clear();
    exploreCeilings(unedited);
    return standings.choose(laboratory);
  }

  // The ceiling on the inflow is halved while the best plan under it merges, and then raised again.
  private void exploreCeilings(Contender unedited) {
    double given = problem.maxInflow().orElse(Double.POSITIVE_INFINITY);
    boolean mergedAnyway = plans.obeyed(List.of()) && unedited.within() && unedited.merged();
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
          if (standings.admit(plan)) {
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
            .min(
                Comparator.comparingDouble(standings::shortfall)
                    .thenComparingDouble(Contender::cost))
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
              search.steps().ifPresent(steps -> steps.advance(Math.min(cost, standings.bound())));
              return cost <= Math.min(aim.budget(), standings.bound());
            });
    // Where exact plans merge, small steps can keep clusters apart only by their errors.
    search
        .steps()
        .filter(unused -> !search.ladder().merges())
        .ifPresent(steps -> steps.conclude(standings.bound()));
  }

  private double greatestInflow() {
    return IntStream.range(0, problem.network().size())
        .mapToDouble(node -> Draft.inflow(problem, problem.coupling(), node))
        .max()
        .orElse(0);
  }
}
