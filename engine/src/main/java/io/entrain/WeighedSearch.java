package io.entrain;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.internal.ProvableMu;
import io.entrain.core.internal.Solutions;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.build.PlanBuilder;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.problem.Potentials;
import io.entrain.internal.Registry;
import io.entrain.lmi.internal.WeightedMu;
import java.util.List;
import java.util.Optional;

/**
 * Solves a balanced problem with any weights on the nodes, although solvers know only equal ones.
 * The cheapest balance is tried first: if weights prove it, it is the best plan whatever the
 * solver. Otherwise the solver raises μ, and the heuristic's plan is pruned of what weights make
 * needless.
 */
final class WeighedSearch {
  private static final long PRUNING_EFFORT = 20_000_000;

  /** A smaller saving may be a margin for rounding. */
  private static final double NOTABLE = 1e-6;

  private final DesignProblem problem;
  private final Solver solver;
  private final Options options;
  private final MuProver prover;
  private final BalanceSearch search;

  WeighedSearch(PosedProblem posed, Registry registry, Options options) {
    this.problem = posed.problem();
    this.solver = registry.solver(options);
    this.options = options;
    this.prover = new MuProver(problem, posed.dynamics(), true);
    this.search = new BalanceSearch(posed, registry, options, prover);
  }

  /**
   * Returns the cheapest balance if only weights prove it, and otherwise the solver's own answer.
   */
  Solved asSolver() {
    return solve(false);
  }

  /** Returns the cheapest plan that is found, unless the solver has proved its own the best. */
  Solved cheapestFound() {
    return solve(true);
  }

  private Solved solve(boolean pruning) {
    ProvableMu.requireWithinReach(problem);
    if (problem.structureAlone()) {
      return search.solve();
    }
    Optional<DesignSolution> balance = search.cheapestBalance();
    if (balance.filter(found -> found.status() == Status.INFEASIBLE).isPresent()) {
      return search.solve();
    }
    Optional<Solved> proved = balance.flatMap(this::reaching).or(() -> unedited(balance));
    if (proved.isPresent() && proved.get().is(Status.OPTIMAL)) {
      // Where equal weights will do, another solver is asked for the sake of its own answer.
      return search.heuristic() || proved.get().weights().isPresent()
          ? proved.get()
          : search.solve();
    }
    Optional<Solved> rival =
        pruning ? proved.or(() -> balance.flatMap(this::pruned)) : Optional.empty();
    if (rival
        .filter(other -> other.is(Status.OPTIMAL) && other.weights().isPresent())
        .isPresent()) {
      return rival.get();
    }
    Solved own;
    try {
      own = search.solve();
    } catch (NoAnswerException e) {
      return rival.orElseThrow(() -> e);
    }
    if (own.is(Status.INFEASIBLE)) {
      return rival.orElseGet(() -> withCondition(own.solution().reason()));
    }
    return rival.map(other -> better(own, other)).orElse(own);
  }

  private Optional<Solved> reaching(DesignSolution found) {
    return WeightedMu.ceiling(prover.tiers(found.edits())) < problem.minMu()
        ? Optional.empty()
        : prover.reaching(found);
  }

  /** The heuristic may decline the problem, or make edits that are free. */
  private Optional<Solved> unedited(Optional<DesignSolution> balance) {
    DesignSolution none = DesignSolution.optimal(List.of());
    boolean open = balance.map(found -> !found.edits().isEmpty() && cost(found) == 0).orElse(true);
    return open && new PlanBuilder(problem, none).fault().isEmpty()
        ? reaching(none)
        : Optional.empty();
  }

  private Optional<Solved> pruned(DesignSolution balance) {
    Optional<DesignSolution> start =
        solver.exact() || solver.refines() ? search.start() : Optional.empty();
    if (start.filter(found -> found.status() == Status.FEASIBLE).isEmpty()) {
      return Optional.empty();
    }
    DesignSolution plan = start.get();
    WeightedMu weights = new WeightedMu(problem.minMu(), PRUNING_EFFORT);
    List<Edit> edits =
        new EditPruning(problem, prover, weights).prune(plan.edits(), balance.edits());
    if (!cheaper(prover.cost(edits), cost(plan))) {
      return Optional.empty();
    }
    List<Potentials> potentials = Solutions.potentials(plan);
    double bound = balance.status() == Status.OPTIMAL ? cost(balance) : balance.lowerBound();
    DesignSolution rest =
        Solutions.withPotentials(DesignSolution.feasible(edits, bound), potentials);
    PlanBuilder built = new PlanBuilder(problem, rest);
    if (built.fault().isPresent()) {
      return Optional.empty();
    }
    return prover.reaching(
        built.claims().status() == Status.OPTIMAL
            ? Solutions.withPotentials(DesignSolution.optimal(edits), potentials)
            : rest,
        weights);
  }

  private Solved better(Solved own, Solved rival) {
    double cost = cost(rival.solution());
    if (!cheaper(cost, cost(own.solution()))) {
      return own;
    }
    return own.is(Status.OPTIMAL)
        ? own.noting(
            Message.of(
                "the plan of %s is the cheapest %s; with unequal ones, %s has a plan that costs %s",
                options.name(),
                Claims.EQUAL_WEIGHTS,
                Setting.SOLVER.with(BalanceSearch.HEURISTIC),
                Text.number(cost, 8)))
        : rival;
  }

  private Solved withCondition(String reason) {
    String given =
        reason.isEmpty()
            ? "no balanced plan within the constraints reaches μ = "
                + Text.roundedUp(problem.minMu(), 4)
            : reason;
    return new Solved(DesignSolution.infeasible(Claims.EQUAL_WEIGHTS + ", " + given));
  }

  private double cost(DesignSolution found) {
    return prover.cost(found.edits());
  }

  private static boolean cheaper(double cost, double other) {
    return cost < other * (1 - NOTABLE);
  }
}
