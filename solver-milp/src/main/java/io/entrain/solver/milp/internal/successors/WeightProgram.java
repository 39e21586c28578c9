package io.entrain.solver.milp.internal.successors;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.solver.milp.internal.lever.Lever;
import io.entrain.solver.milp.internal.lever.WeightModel;
import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.separable.Effort;
import io.entrain.solver.milp.internal.separable.LinearRow;
import io.entrain.solver.milp.internal.separable.SeparableProgram;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shared weights as a program with a variable for each outside node, whose sum lies between the
 * least total and the ceiling on the inflow.
 */
public final class WeightProgram {
  private WeightProgram() {}

  public static DesignSolution solve(SharedRanges ranges, Deadline deadline) {
    DesignProblem problem = ranges.problem;
    WeightModel model = new WeightModel(problem, ranges.minTotal);
    for (Edit edit : ranges.internalEdits) {
      model.edit(problem.listener(edit), problem.successor(edit), 0);
    }
    for (int column = 0; column < ranges.columns.length; column++) {
      if (deadline.passed()) {
        return ranges.hurried();
      }
      Lever lever = ranges.lever(column);
      // Above all its present weights a column only gets dearer, and one total is enough.
      double enough =
          lever.strands().stream()
              .mapToDouble(Lever.Strand::weight)
              .reduce(ranges.minTotal, Math::max);
      model.add(lever, ranges.low[column], Math.min(ranges.high[column], enough));
    }
    LinearRow total =
        LinearRow.total(
            IntStream.range(0, ranges.columns.length).toArray(),
            ranges.minTotal,
            Math.max(ranges.minTotal, ranges.maxTotal()));
    SeparableProgram program = model.program(List.of(total));
    return deadline.await(() -> solve(ranges, program, deadline)).orElseGet(ranges::hurried);
  }

  private static DesignSolution solve(
      SharedRanges ranges, SeparableProgram program, Deadline deadline) {
    try (program) {
      Effort effort = Effort.FIRST;
      Ending ending = program.solve(effort, deadline);
      while (ending == Ending.SOLVED && !program.exhausted()) {
        effort = effort.longer();
        ending = program.solve(effort, deadline);
      }
      if (ending != Ending.SOLVED) {
        return ending == Ending.INFEASIBLE ? DesignSolution.infeasible() : ranges.hurried();
      }
      List<Edit> edits = ranges.edits(program.values());
      if (program.cost() > program.lowerBound() * (1 + Effort.OPTIMAL_GAP)) {
        return DesignSolution.feasible(edits, program.lowerBound());
      }
      return ranges.problem.linkCharge() > 0 || ranges.problem.nodeCharge() > 0
          ? DesignSolution.optimal(edits)
          : DesignSolution.optimal(edits).withLambda(program.lambda());
    }
  }
}
