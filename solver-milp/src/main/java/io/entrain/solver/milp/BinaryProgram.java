package io.entrain.solver.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.entrain.core.NoAnswerException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chooses yes or no for each variable at the least cost, under linear conditions in integers. Costs
 * are scaled by a power of two and rounded down to integers, on which CP-SAT is exact.
 */
final class BinaryProgram {
  /** The scaled costs sum to less than 2 to this power, well within a double's integers. */
  private static final int OBJECTIVE_BITS = 50;

  private static final String PARAMETERS =
      String.join(
          " ",
          // One worker keeps the answer reproducible. Ctrl-C belongs to the JVM.
          "num_workers:1 catch_sigint_signal:false",
          "absolute_gap_limit:0 relative_gap_limit:0 linearization_level:2",
          // These presolves take quadratic time, and the first ignores the time limit.
          "mip_presolve_level:0 keep_all_feasible_solutions_in_presolve:true",
          "cp_model_probing_level:0 symmetry_level:0",
          // With this one, a wrong answer can be called optimal: google/or-tools#5293.
          "presolve_inclusion_work_limit:0");

  /**
   * How a search ended.
   *
   * @param best the variables that are set in the cheapest choice found
   * @param lowerBound a cost below which there is no choice
   * @param finished whether it ran to its end, so that no choice means that there is none
   */
  record Result(Optional<BitSet> best, double lowerBound, boolean finished) {}

  /** What a variable costs either way; infinite for a value that is ruled out. */
  private record Prices(double no, double yes) {
    boolean preferred() {
      return yes < no;
    }

    double least() {
      return Math.min(no, yes);
    }

    double regret() {
      return Math.abs(yes - no);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Condition(int[] variables, long[] factors, long least, long most) {
    long sum(BitSet choice) {
      return IntStream.range(0, variables.length)
          .filter(i -> choice.get(variables[i]))
          .mapToLong(i -> factors[i])
          .sum();
    }
  }

  /** One run of CP-SAT, with the most by which its rounding lowered a cost. */
  private record Run(Result result, double resolution) {}

  private final List<Prices> prices = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();

  /** Adds a variable and returns its number. An infinite cost rules a value out. */
  int variable(double costOfNo, double costOfYes) {
    prices.add(new Prices(costOfNo, costOfYes));
    return prices.size() - 1;
  }

  /** Bounds the sum of the factors of those variables that are set. No variable may repeat. */
  void require(int[] variables, long[] factors, long least, long most) {
    conditions.add(new Condition(variables, factors, least, most));
  }

  /** Searches from a choice that may be allowed or not. */
  Result minimize(Optional<BitSet> start, Deadline deadline) {
    double floor = prices.stream().mapToDouble(Prices::least).sum();
    if (Double.isInfinite(floor)) {
      return new Result(Optional.empty(), 0, true);
    }
    Optional<BitSet> best = start.filter(choice -> Double.isFinite(cost(choice)));
    double lowerBound = floor;
    while (true) {
      // No value that costs more than a whole choice is needed. Without those, the integers that
      // stand for the costs resolve finer differences, so the search is repeated while that helps.
      Optional<BitSet> known = best;
      double ceiling = known.map(this::cost).orElse(Double.MAX_VALUE);
      Optional<Run> run = deadline.await(() -> run(ceiling, known, deadline));
      if (run.isEmpty()) {
        return new Result(best, lowerBound, false);
      }
      Result result = run.get().result();
      double cost = result.best().map(this::cost).orElse(Double.POSITIVE_INFINITY);
      if (result.best().isPresent()
          ? Double.isInfinite(cost)
          : result.finished() && known.isPresent()) {
        throw new NoAnswerException(
            "OR-Tools gave an answer that is wrong; choose another --solver");
      }
      best = cost <= ceiling ? result.best() : best;
      lowerBound = Math.max(lowerBound, floor + result.lowerBound());
      if (!result.finished() || best.isEmpty()) {
        return new Result(best, lowerBound, result.finished());
      }
      if (run.get().resolution() <= 1e-14 * cost || cost == 0 || cost > ceiling / 2) {
        return new Result(best, Math.min(cost, ceiling), true);
      }
    }
  }

  /** Returns the cost of a choice; infinite if it breaks a condition. */
  private double cost(BitSet choice) {
    for (Condition condition : conditions) {
      long sum = condition.sum(choice);
      if (sum < condition.least() || sum > condition.most()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return IntStream.range(0, prices.size())
        .mapToDouble(i -> choice.get(i) ? prices.get(i).yes() : prices.get(i).no())
        .sum();
  }

  /** CP-SAT's variables say which of ours depart from their cheaper value. */
  private Run run(double ceiling, Optional<BitSet> hint, Deadline deadline) {
    MPSolver solver = OrTools.newSolver("SAT", PARAMETERS);
    try {
      int scale =
          OBJECTIVE_BITS
              - 1
              - Math.getExponent(
                  prices.stream()
                      .mapToDouble(Prices::regret)
                      .filter(regret -> regret <= ceiling)
                      .sum());
      BitSet preferred = new BitSet();
      MPVariable[] departs = new MPVariable[prices.size()];
      boolean rounded = false;
      for (int i = 0; i < departs.length; i++) {
        preferred.set(i, prices.get(i).preferred());
        boolean free = prices.get(i).regret() <= ceiling;
        double scaled = free ? Math.scalb(prices.get(i).regret(), scale) : 0;
        rounded |= scaled != Math.floor(scaled);
        departs[i] = solver.makeIntVar(0, free ? 1 : 0, "");
        solver.objective().setCoefficient(departs[i], Math.floor(scaled));
      }
      for (Condition condition : conditions) {
        if (deadline.passed()) {
          return new Run(new Result(Optional.empty(), 0, false), 0);
        }
        post(condition, preferred, departs, solver);
      }
      hint.ifPresent(
          choice ->
              solver.setHint(
                  departs,
                  IntStream.range(0, departs.length)
                      .mapToDouble(i -> choice.get(i) == preferred.get(i) ? 0 : 1)
                      .toArray()));
      return new Run(
          search(solver, preferred, departs, scale, deadline),
          rounded ? Math.scalb(1.0, -scale) : 0);
    } finally {
      solver.delete();
    }
  }

  private static void post(
      Condition condition, BitSet preferred, MPVariable[] departs, MPSolver solver) {
    double given = (double) condition.sum(preferred);
    MPConstraint posted =
        solver.makeConstraint(
            condition.least() - given,
            condition.most() == Long.MAX_VALUE
                ? Double.POSITIVE_INFINITY
                : condition.most() - given);
    for (int i = 0; i < condition.variables().length; i++) {
      int variable = condition.variables()[i];
      posted.setCoefficient(
          departs[variable], (preferred.get(variable) ? -1.0 : 1.0) * condition.factors()[i]);
    }
  }

  private static Result search(
      MPSolver solver, BitSet preferred, MPVariable[] departs, int scale, Deadline deadline) {
    solver.setTimeLimit(deadline.millisLeft());
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.delete();
    return switch (status) {
      case OPTIMAL, FEASIBLE -> {
        BitSet choice = new BitSet();
        IntStream.range(0, departs.length)
            .filter(i -> preferred.get(i) != (departs[i].solutionValue() > 0.5))
            .forEach(choice::set);
        double bound = Math.scalb(Math.max(0, solver.objective().bestBound()), -scale);
        yield new Result(Optional.of(choice), bound, status == MPSolver.ResultStatus.OPTIMAL);
      }
      case INFEASIBLE -> new Result(Optional.empty(), 0, true);
      case NOT_SOLVED -> new Result(Optional.empty(), 0, false);
      default -> throw new IllegalStateException("CP-SAT ended with " + status);
    };
  }
}
