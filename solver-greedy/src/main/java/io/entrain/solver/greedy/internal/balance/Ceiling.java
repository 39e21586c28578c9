package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A number that μ of no balanced plan exceeds. For a unit vector y within one cluster, yᵀLy is the
 * total that each node receives from outside, plus a term for each internal link. Each part is
 * taken as large as the constraints let it be.
 */
final class Ceiling {
  private Ceiling() {}

  static double of(DesignProblem problem, int index) {
    int[] cluster = problem.cluster(index);
    int m = cluster.length;
    // With y along one node, its own links count 1, those that hear it 1/(m − 1), and others
    // nothing.
    double[] along = new double[m];
    Map<Integer, Double> byCell = Map.of();
    for (int i = 0; i < m; i++) {
      Map<Integer, Double> own = new HashMap<>();
      for (int other : reachable(problem, cluster[i])) {
        double highest = problem.highest(cluster[i], other);
        int owner = problem.clusterOf(other);
        if (owner == index) {
          along[i] += highest;
          along[Arrays.binarySearch(cluster, other)] += highest / (m - 1);
        } else if (i == 0 || byCell.containsKey(owner < 0 ? other : ~owner)) {
          own.merge(owner < 0 ? other : ~owner, highest, Double::sum);
        }
      }
      byCell.forEach(
          (cell, total) -> own.computeIfPresent(cell, (unused, mine) -> Math.min(mine, total)));
      byCell = own;
    }
    double outside = byCell.values().stream().mapToDouble(Double::doubleValue).sum();
    outside = Math.min(outside, problem.maxInflow().orElse(outside));
    return outside + Arrays.stream(along).min().orElseThrow();
  }

  private static int[] reachable(DesignProblem problem, int node) {
    return problem.newLinkCeiling() == 0
        ? problem.network().successors(node)
        : IntStream.range(0, problem.network().size()).filter(other -> other != node).toArray();
  }
}
