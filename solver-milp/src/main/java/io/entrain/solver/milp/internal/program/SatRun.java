package io.entrain.solver.milp.internal.program;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.entrain.core.NoAnswerException;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.solver.milp.internal.program.BinaryProgram.Result;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One run of CP-SAT on a binary program of which only some variables are free. Their costs are
 * scaled by a power of two and rounded down to integers, on which CP-SAT is exact.
 */
final class SatRun {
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

  private final BinaryProgram program;
  private final BitSet base;
  private final int[] free;
  private final int scale;

  /** In the base, the free variables have their cheaper values. CP-SAT decides which depart. */
  SatRun(BinaryProgram program, BitSet base, BitSet free) {
    this.program = program;
    this.base = base;
    this.free = free.stream().toArray();
    this.scale =
        OBJECTIVE_BITS - 1 - Math.getExponent(free.stream().mapToDouble(program::regret).sum());
  }

  /** Returns the most by which rounding lowers the cost of a variable. */
  double resolution() {
    boolean rounded =
        Arrays.stream(free)
            .mapToDouble(this::scaledRegret)
            .anyMatch(scaled -> scaled != Math.floor(scaled));
    return rounded ? Math.scalb(1.0, -scale) : 0;
  }

  Result solve(Optional<BitSet> known, Deadline deadline) {
    MPSolver solver = OrTools.newSolver("SAT", PARAMETERS);
    try {
      MPVariable[] departs = new MPVariable[free.length];
      for (int i = 0; i < free.length && !deadline.passed(); i++) {
        departs[i] = solver.makeIntVar(0, 1, "");
        solver.objective().setCoefficient(departs[i], Math.floor(scaledRegret(free[i])));
      }
      program.conditions().stream()
          .takeWhile(condition -> !deadline.passed())
          .forEach(condition -> post(condition, departs, solver));
      if (deadline.passed()) {
        return new Result(Optional.empty(), 0, false);
      }
      Optional<BitSet> hint =
          known.filter(
              choice -> choice.equals(choice(i -> choice.get(free[i]) != base.get(free[i]))));
      hint.ifPresent(
          choice ->
              solver.setHint(
                  departs,
                  Arrays.stream(free)
                      .mapToDouble(variable -> choice.get(variable) == base.get(variable) ? 0 : 1)
                      .toArray()));
      Result result = search(solver, departs, deadline);
      if (result
          .best()
          .map(choice -> !program.allows(choice))
          .orElse(result.finished() && hint.isPresent())) {
        throw new NoAnswerException(
            Message.of(
                "OR-Tools gave an answer that is wrong; choose another solver with %s",
                Setting.SOLVER));
      }
      return result;
    } finally {
      solver.delete();
    }
  }

  /**
   * Posts the condition in lowest terms, since MPSolver calls 2x = 1 invalid and not infeasible.
   */
  private void post(BinaryProgram.Condition condition, MPVariable[] departs, MPSolver solver) {
    int[] variables = condition.variables();
    int[] open =
        IntStream.range(0, variables.length)
            .filter(i -> Arrays.binarySearch(free, variables[i]) >= 0)
            .toArray();
    long unit =
        Math.max(
            1,
            Arrays.stream(open)
                .mapToObj(i -> BigInteger.valueOf(condition.factors()[i]))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue());
    long given = condition.sum(base);
    double least = (double) -Math.floorDiv(given - condition.least(), unit);
    double most =
        condition.most() == Long.MAX_VALUE
            ? Double.POSITIVE_INFINITY
            : (double) Math.floorDiv(condition.most() - given, unit);
    if (least > most) {
      // An empty sum is never 1.
      solver.makeConstraint(1, 1);
    } else if (open.length > 0 || !condition.holds(base)) {
      MPConstraint posted = solver.makeConstraint(least, most);
      for (int i : open) {
        long factor = condition.factors()[i] / unit;
        posted.setCoefficient(
            departs[Arrays.binarySearch(free, variables[i])],
            (double) (base.get(variables[i]) ? -factor : factor));
      }
    }
  }

  private Result search(MPSolver solver, MPVariable[] departs, Deadline deadline) {
    MPSolver.ResultStatus status = OrTools.search(solver, deadline.millisLeft());
    return switch (status) {
      case OPTIMAL, FEASIBLE ->
          new Result(
              Optional.of(choice(i -> departs[i].solutionValue() > 0.5)),
              program.cost(base) + Math.scalb(Math.max(0, solver.objective().bestBound()), -scale),
              status == MPSolver.ResultStatus.OPTIMAL);
      case INFEASIBLE -> new Result(Optional.empty(), Double.POSITIVE_INFINITY, true);
      case NOT_SOLVED -> new Result(Optional.empty(), 0, false);
      default -> throw new IllegalStateException("CP-SAT ended with " + status);
    };
  }

  private BitSet choice(IntPredicate departs) {
    BitSet choice = (BitSet) base.clone();
    IntStream.range(0, free.length).filter(departs).forEach(i -> choice.flip(free[i]));
    return choice;
  }

  private double scaledRegret(int variable) {
    return Math.scalb(program.regret(variable), scale);
  }
}
