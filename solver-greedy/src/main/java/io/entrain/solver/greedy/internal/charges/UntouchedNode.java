package io.entrain.solver.greedy.internal.charges;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.core.EditCost;
import io.entrain.core.Status;
import io.entrain.solver.greedy.internal.successors.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Shared successors under a charge for each node. Either every node of the cluster is edited, and
 * the charges are a constant, or the shared row is one that some node has already.
 */
public final class UntouchedNode {
  private UntouchedNode() {}

  /** Returns a cluster's answer from a solver that does not know the charge, or not exactly. */
  public static DesignSolution design(
      DesignProblem problem, int cluster, Function<DesignProblem, DesignSolution> solver) {
    // Symmetric edits draw charges outside the cluster too, and those are no constant.
    DesignProblem posed =
        problem.nodeCharge() == 0 || problem.symmetric()
            ? problem
            : problem.withCosts(
                problem.editCosts().stream()
                    .filter(cost -> !(cost instanceof EditCost.NodeCharge))
                    .toList());
    DesignSolution found = solver.apply(posed);
    if (problem.nodeCharge() == 0 || found.status() == Status.INFEASIBLE) {
      return found;
    }
    List<Edit> best = found.edits();
    double least = SlopeScaling.cost(problem, best);
    for (int node : problem.cluster(cluster)) {
      Optional<List<Edit>> edits = following(problem, cluster, node);
      if (edits.isPresent() && SlopeScaling.cost(problem, edits.get()) < least) {
        best = edits.get();
        least = SlopeScaling.cost(problem, best);
      }
    }
    return found.status() == Status.OPTIMAL
        ? DesignSolution.optimal(best)
        : DesignSolution.feasible(best, found.lowerBound());
  }

  /** Returns the edits that give the whole cluster a node's row, if the problem allows them. */
  private static Optional<List<Edit>> following(DesignProblem problem, int cluster, int node) {
    int[] successors =
        Arrays.stream(problem.network().successors(node))
            .filter(other -> problem.clusterOf(other) != cluster && problem.weight(node, other) > 0)
            .toArray();
    double[] weights =
        Arrays.stream(successors).mapToDouble(other -> problem.weight(node, other)).toArray();
    double total = Arrays.stream(weights).sum();
    if (total < problem.minTotal(cluster) * (1 - Selection.DECIMAL_ROUNDING)
        || total > problem.maxInflow().orElse(total) * (1 + Selection.DECIMAL_ROUNDING)
        || successors.length > problem.constraints().maxSuccessors().orElse(successors.length)) {
      return Optional.empty();
    }
    return Optional.of(problem.share(cluster, successors, weights))
        .filter(edits -> edits.stream().allMatch(edit -> allowed(problem, edit)));
  }

  private static boolean allowed(DesignProblem problem, Edit edit) {
    int node = problem.listener(edit);
    int other = problem.successor(edit);
    return problem.lowest(node, other) <= edit.after()
        && edit.after() <= problem.highest(node, other);
  }
}
