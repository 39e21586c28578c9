package io.entrain.solver.milp;

import io.entrain.core.Feature;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Text;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;

/**
 * Solves the theorem's conditions as an integer program on OR-Tools, with a binary for each link by
 * which a cluster node could listen. It knows nothing of the greedy solver's costs per node, so the
 * two check each other, and it supports every constraint.
 *
 * <p>It is exact at any scale of costs. Past a time limit it returns its best plan with a lower
 * bound. It declines more than two million binaries, or if the native library cannot load.
 */
public final class MilpSolver implements Solver {
  private static final long MAX_BINARIES = 2_000_000;

  /** Creates the solver. The native library is loaded by the first problem. */
  public MilpSolver() {}

  @Override
  public String description() {
    return "an integer program on OR-Tools; exact";
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public Solution solve(Problem problem, Options options) {
    long binaries = (long) problem.cluster().length * problem.network().size();
    if (binaries > MAX_BINARIES) {
      throw new UnsupportedProblemException(
          "it would need "
              + Text.count(binaries, "variable")
              + ", and takes at most "
              + Text.count(MAX_BINARIES, "variable"));
    }
    if (problem.minSuccessors() > problem.maxSuccessors()) {
      return Solution.infeasible();
    }
    OrTools.newSolver().delete();
    long start = System.nanoTime();
    LinkTable table = new LinkTable(problem);
    BitSet best = startingPlan(table);
    double bestCost = table.cost(best);
    double lowerBound = 0;
    while (true) {
      // No edit that costs more than a whole plan is needed. Without those, the integers that stand
      // for the costs resolve finer differences, so the search is repeated while that helps.
      double dearestEdit = Math.min(bestCost, Double.MAX_VALUE);
      IntegerProgram.Outcome outcome =
          IntegerProgram.solve(
              table,
              dearestEdit,
              options.timeLimit().map(limit -> limit.minusNanos(System.nanoTime() - start)));
      double cost = outcome.linked().map(table::cost).orElse(Double.POSITIVE_INFINITY);
      if (cost <= bestCost && outcome.linked().isPresent()) {
        best = outcome.linked().get();
        bestCost = cost;
      }
      lowerBound = Math.max(lowerBound, outcome.lowerBound());
      if (!outcome.finished()) {
        return unfinished(table, best, bestCost, lowerBound);
      }
      if (outcome.linked().isEmpty()) {
        return Solution.infeasible();
      }
      if (outcome.resolution() <= 1e-14 * bestCost || bestCost == 0 || bestCost > dearestEdit / 2) {
        return Solution.optimal(table.nodes(best));
      }
    }
  }

  private static Solution unfinished(LinkTable table, BitSet best, double cost, double lowerBound) {
    if (Double.isInfinite(cost)) {
      throw new NoAnswerException(
          "milp found no plan in time, and no proof that there is none; raise --time-limit");
    }
    return Solution.feasible(table.nodes(best), lowerBound);
  }

  /**
   * A plan that ignores costs, to have one when time runs out. It may break the budget of edits.
   */
  private static BitSet startingPlan(LinkTable table) {
    BitSet linked = new BitSet();
    BitSet open = new BitSet();
    for (int column = 0; column < table.columns.length; column++) {
      open.set(column, !table.internal(column));
      for (int row = 0; row < table.rows.length; row++) {
        if (Double.isInfinite(table.editCost(row, column)) && !table.internal(column)) {
          open.clear(column);
          linked.set(column, linked.get(column) || table.present(row, column));
        }
      }
    }
    open.stream()
        .limit(Math.max(0, table.problem.minSuccessors() - linked.cardinality()))
        .forEach(linked::set);
    return linked;
  }
}
