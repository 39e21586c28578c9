package io.entrain.solver.milp.internal.successors;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.solver.milp.internal.lever.Lever;
import io.entrain.solver.milp.internal.lever.NodeCharges;
import io.entrain.solver.milp.internal.program.BinaryProgram;
import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.ZeroOneSearch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The paper's theorem as an integer program. A binary for each outside node says whether the whole
 * cluster listens to it. Their sum lies between k̄ and the ceiling, and each member's edits, which
 * are linear in them, stay within its budget.
 */
public final class SuccessorProgram {
  private final SharedRanges ranges;
  private final DesignProblem problem;
  private final BinaryProgram program = new BinaryProgram();
  private final int[] variables;

  public SuccessorProgram(SharedRanges ranges) {
    this.ranges = ranges;
    this.problem = ranges.problem;
    this.variables = IntStream.range(0, ranges.columns.length).toArray();
  }

  public DesignSolution solve(Deadline deadline) {
    NodeCharges charges = new NodeCharges(problem);
    ranges.internalEdits.forEach(edit -> charges.edited(problem.listener(edit)));
    for (int column : variables) {
      if (deadline.passed()) {
        return ranges.hurried();
      }
      Lever lever = ranges.lever(column);
      program.variable(
          ranges.low[column] > 0 ? Double.POSITIVE_INFINITY : lever.cost(problem, 0),
          ranges.high[column] < 1 ? Double.POSITIVE_INFINITY : lever.cost(problem, 1));
      charges.add(column, lever, ranges.low[column], ranges.high[column]);
    }
    charges.post(program);
    long[] ones = new long[variables.length];
    Arrays.fill(ones, 1);
    program.require(variables, ones, (long) ranges.minTotal, (long) ranges.maxTotal());
    problem.constraints().maxEditsPerNode().ifPresent(this::limitEdits);

    double[] any = ranges.anyWeights();
    BitSet start = new BitSet();
    Arrays.stream(variables).filter(column -> any[column] > 0).forEach(start::set);
    charges.complete(start, variables.length);
    BinaryProgram.Result result = ZeroOneSearch.minimize(program, Optional.of(start), 0, deadline);
    if (result.best().isEmpty()) {
      if (result.finished()) {
        return DesignSolution.infeasible();
      }
      throw Deadline.missed();
    }
    BitSet best = result.best().get();
    List<Edit> edits =
        ranges.edits(
            Arrays.stream(variables).mapToDouble(column -> best.get(column) ? 1 : 0).toArray());
    return result.finished()
        ? DesignSolution.optimal(edits)
        : DesignSolution.feasible(edits, internalCost() + result.lowerBound());
  }

  private double internalCost() {
    return ranges.internalEdits.stream()
        .mapToDouble(edit -> problem.removeCost(problem.listener(edit), problem.successor(edit)))
        .sum();
  }

  /**
   * With no successor, a member loses all its links; each successor then saves an edit or adds one.
   */
  private void limitEdits(int budget) {
    for (int member : ranges.members) {
      long[] factors =
          Arrays.stream(ranges.columns)
              .mapToLong(other -> problem.weight(member, other) > 0 ? -1 : 1)
              .toArray();
      long withNone =
          Arrays.stream(factors).filter(factor -> factor < 0).count()
              + ranges.internalEdits.stream()
                  .filter(edit -> problem.listener(edit) == member)
                  .count();
      program.require(variables, factors, -withNone, budget - withNone);
    }
  }
}
