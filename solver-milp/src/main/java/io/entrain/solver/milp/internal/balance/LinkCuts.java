package io.entrain.solver.milp.internal.balance;

import io.entrain.core.DesignSolution;
import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.program.ZeroOneSearch;
import io.entrain.solver.milp.internal.separable.Effort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the cheapest balanced plan without weights that reaches the least μ. It solves for balance
 * alone, cuts off the answer with its clusters' mean eigenvalues or its weak eigenvectors, and
 * solves again. Each round gives a lower bound, and the search ends when a plan that reaches μ
 * meets it.
 */
public final class LinkCuts {
  /** The sizes to which an eigenvector is rounded; a small one gains most from being whole. */
  private static final int[] SIZES = {1, 2, 3, 4, 6, 8, 12, 16, 32, 128, 1024, 8192};

  private LinkCuts() {}

  public static DesignSolution solve(BalanceTable table, Deadline deadline) {
    BestBalance best = new BestBalance(table);
    double[][] plan = BalanceTable.copy(table.weight);
    try (Groups<LinkRelaxation> groups =
        new Groups<>(table, clusters -> new LinkRelaxation(table, clusters, best.plan()))) {
      Ending ending = groups.solve(plan, Effort.FIRST, deadline);
      while (ending == Ending.SOLVED
          && !best.within(ZeroOneSearch.TOLERANCE, groups.lowerBound())) {
        Optional<List<Cut>> cuts = violated(table, plan, deadline);
        if (cuts.isEmpty()) {
          break;
        }
        if (cuts.get().isEmpty()) {
          best.offer(plan);
          if (best.within(0, table.cost(plan))) {
            break;
          }
          // Its μ is too close to the least to be proved or refuted.
          groups.whole().exclude(plan);
        }
        cuts.get().forEach(groups::add);
        ending = groups.solve(plan, Effort.FIRST, deadline);
      }
      if (ending == Ending.UNSOLVED && groups.answered()) {
        best.offer(plan);
      }
      return best.answer(ZeroOneSearch.TOLERANCE, groups, ending == Ending.INFEASIBLE, deadline);
    }
  }

  /** The means come first: each is worth many eigenvectors. Returns nothing if time runs out. */
  private static Optional<List<Cut>> violated(
      BalanceTable table, double[][] plan, Deadline deadline) {
    List<Cut> means =
        Cut.ofMeans(table).stream().filter(cut -> cut.value(plan) < cut.leastWholeValue()).toList();
    if (!means.isEmpty() || table.problem.structureAlone()) {
      return Optional.of(means);
    }
    return Modes.below(table.problem.minMu(), table, plan, deadline)
        .map(
            weakness ->
                weakness.vectors().stream()
                    .flatMap(vector -> deepest(table, vector, plan).stream())
                    .toList());
  }

  private static Optional<Cut> deepest(BalanceTable table, double[] vector, double[][] plan) {
    return Arrays.stream(SIZES)
        .mapToObj(size -> Cut.near(table, vector, size))
        .filter(cut -> cut.value(plan) < cut.leastWholeValue())
        .max(
            Comparator.comparingDouble(
                cut -> (cut.leastWholeValue() - cut.value(plan)) / cut.divisor()));
  }
}
