package io.entrain.internal.compare;

import io.entrain.core.Design;
import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.problem.Goal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * How far the cost of a weighted plan is left open by rounding. A weight that completes a total of
 * 10⁷ is known to 10⁻⁹ only, however little the whole plan costs.
 */
public final class RoundingCost {
  private static final double RELATIVE_ERROR = 1e-14;

  private RoundingCost() {}

  /** Returns what is saved if each edit shrinks by the rounding error of its node's total. */
  public static double of(DesignProblem problem, Design design) {
    Goal goal = DesignAccess.claims(design).goal();
    Map<Integer, Double> totals = new HashMap<>();
    Set<Integer> surelyEdited = new HashSet<>();
    double cost = 0;
    for (Edit edit : design.edits()) {
      int node = problem.listener(edit);
      int successor = problem.successor(edit);
      double total = totals.computeIfAbsent(node, key -> total(problem, key));
      // A symmetric edit may complete a total at either end.
      double error =
          goal.rounding(
              RELATIVE_ERROR,
              Math.max(
                  problem.symmetric() ? Math.max(total, total(problem, successor)) : total,
                  edit.after()));
      double nearer = edit.before();
      if (Math.abs(edit.change()) > error) {
        nearer = edit.after() - Math.copySign(error, edit.change());
        surelyEdited.add(node);
      }
      cost +=
          Math.abs(
              problem.cost(node, successor, edit.after()) - problem.cost(node, successor, nearer));
    }
    return cost + problem.nodeCharge() * (totals.size() - surelyEdited.size());
  }

  private static double total(DesignProblem problem, int node) {
    double received =
        Arrays.stream(problem.network().successors(node))
            .mapToDouble(other -> problem.weight(node, other))
            .sum();
    int cluster = problem.clusterOf(node);
    return cluster < 0 ? 0 : Math.max(received, problem.minTotal(cluster));
  }
}
