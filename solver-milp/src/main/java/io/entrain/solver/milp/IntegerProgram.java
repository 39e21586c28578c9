package io.entrain.solver.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The theorem as an integer program. A binary e says whether a link is edited, so the link exists
 * afterwards if a + (1 − 2a)e is 1, where a says whether it exists now. Rows are equal, internal
 * columns are zero, and a row's sum lies between k̄ and the ceiling.
 *
 * <p>Costs are scaled by a power of two and rounded down to integers, on which CP-SAT is exact.
 */
final class IntegerProgram {
  /** The scaled costs sum to less than 2 to this power, well within a double's integers. */
  private static final int OBJECTIVE_BITS = 50;

  /**
   * How a search ended.
   *
   * @param finished whether it ran to its end, so that no plan means that there is none
   * @param linked the columns of the best plan found
   * @param lowerBound a cost below which there is no plan
   * @param resolution the most by which rounding can have lowered the cost of one link
   */
  record Outcome(boolean finished, Optional<BitSet> linked, double lowerBound, double resolution) {}

  private final LinkTable table;
  private final MPSolver solver;
  private final MPVariable[][] edited;
  private final int scale;
  private boolean rounded;

  private IntegerProgram(LinkTable table, double dearestEdit, MPSolver solver) {
    this.table = table;
    this.solver = solver;
    this.edited = new MPVariable[table.rows.length][table.columns.length];
    double total = 0;
    for (int row = 0; row < edited.length; row++) {
      for (int column = 0; column < table.columns.length; column++) {
        boolean allowed = table.editCost(row, column) <= dearestEdit;
        edited[row][column] = solver.makeIntVar(0, allowed ? 1 : 0, "");
        total += allowed ? table.editCost(row, column) : 0;
      }
    }
    this.scale = OBJECTIVE_BITS - 1 - Math.getExponent(total);
  }

  /** Solves the program, with every edit ruled out that costs more than {@code dearestEdit}. */
  static Outcome solve(LinkTable table, double dearestEdit, Optional<Duration> timeLimit) {
    MPSolver solver = OrTools.newSolver();
    try {
      IntegerProgram program = new IntegerProgram(table, dearestEdit, solver);
      program.minimizeCost(dearestEdit);
      program.requireEqualRows();
      program.boundDegree();
      table.problem.constraints().maxEditsPerNode().ifPresent(program::boundEdits);
      return program.search(timeLimit);
    } finally {
      solver.delete();
    }
  }

  private void minimizeCost(double dearestEdit) {
    MPObjective objective = solver.objective();
    for (int row = 0; row < edited.length; row++) {
      for (int column = 0; column < table.columns.length; column++) {
        if (table.editCost(row, column) <= dearestEdit) {
          double scaled = Math.scalb(table.editCost(row, column), scale);
          rounded |= scaled != Math.floor(scaled);
          objective.setCoefficient(edited[row][column], Math.floor(scaled));
        }
      }
    }
    objective.setMinimization();
  }

  private void requireEqualRows() {
    for (int column = 0; column < table.columns.length; column++) {
      for (int row = 0; row < edited.length; row++) {
        if (table.internal(column)) {
          MPConstraint absent = solver.makeConstraint(-now(row, column), -now(row, column));
          addLink(absent, row, column, 1);
        } else if (row > 0) {
          int difference = now(0, column) - now(row, column);
          MPConstraint equal = solver.makeConstraint(difference, difference);
          addLink(equal, row, column, 1);
          addLink(equal, 0, column, -1);
        }
      }
    }
  }

  private void boundDegree() {
    int degree = IntStream.range(0, table.columns.length).map(column -> now(0, column)).sum();
    MPConstraint bound =
        solver.makeConstraint(
            table.problem.minSuccessors() - degree, table.problem.maxSuccessors() - degree);
    for (int column = 0; column < table.columns.length; column++) {
      addLink(bound, 0, column, 1);
    }
  }

  private void boundEdits(int budget) {
    for (MPVariable[] row : edited) {
      MPConstraint bound = solver.makeConstraint(0, budget);
      for (MPVariable edit : row) {
        bound.setCoefficient(edit, 1);
      }
    }
  }

  private void addLink(MPConstraint constraint, int row, int column, int sign) {
    constraint.setCoefficient(edited[row][column], sign * (1 - 2 * now(row, column)));
  }

  private int now(int row, int column) {
    return table.present(row, column) ? 1 : 0;
  }

  private Outcome search(Optional<Duration> timeLimit) {
    timeLimit.ifPresent(limit -> solver.setTimeLimit(Math.max(1, limit.toMillis())));
    // One worker keeps the answer reproducible. Ctrl-C belongs to the JVM, not to CP-SAT.
    if (!solver.setSolverSpecificParametersAsString(
        "num_workers:1 linearization_level:2 absolute_gap_limit:0 relative_gap_limit:0 catch_sigint_signal:false"
            + " cp_model_probing_level:0 symmetry_level:0")) {
      throw new IllegalStateException("CP-SAT rejected its parameters");
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    MPSolver.ResultStatus status = solver.solve(parameters);
    parameters.delete();
    return switch (status) {
      case OPTIMAL, FEASIBLE ->
          new Outcome(
              status == MPSolver.ResultStatus.OPTIMAL,
              Optional.of(linkedColumns()),
              Math.scalb(Math.max(0, solver.objective().bestBound()), -scale),
              rounded ? Math.scalb(1.0, -scale) : 0);
      case INFEASIBLE -> new Outcome(true, Optional.empty(), 0, 0);
      case NOT_SOLVED -> new Outcome(false, Optional.empty(), 0, 0);
      default -> throw new IllegalStateException("CP-SAT ended with " + status);
    };
  }

  private BitSet linkedColumns() {
    BitSet linked = new BitSet();
    for (int column = 0; column < table.columns.length; column++) {
      linked.set(column, table.present(0, column) != (edited[0][column].solutionValue() > 0.5));
    }
    return linked;
  }
}
