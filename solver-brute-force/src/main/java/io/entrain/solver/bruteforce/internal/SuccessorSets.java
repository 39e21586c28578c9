package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.InternalLinks;
import io.entrain.core.Solution;
import io.entrain.core.UnsupportedProblemException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tries every set of outside nodes as one cluster's successors, and prices it link by link. */
final class SuccessorSets {
  private static final int MAX_OUTSIDE = 22;
  private static final long MAX_WORK = 1L << 27;

  private final DesignProblem problem;
  private final int index;
  private final int[] cluster;
  private final int[] outside;

  /** The cost of editing the link from each cluster node to each outside node. */
  private final double[][] price;

  private final boolean[][] present;

  /** The edits at each cluster node once so many outside nodes are decided. */
  private final int[][] edits;

  private double bestCost = Double.POSITIVE_INFINITY;
  private int bestSet;

  private SuccessorSets(DesignProblem problem, int index) {
    this.index = index;
    this.problem = problem;
    cluster = problem.cluster(index);
    outside =
        IntStream.range(0, problem.network().size())
            .filter(node -> problem.clusterOf(node) != index)
            .toArray();
    price = new double[outside.length][cluster.length];
    present = new boolean[outside.length][cluster.length];
    edits = new int[outside.length + 1][cluster.length];
  }

  static Solution solve(DesignProblem problem, int index) {
    int size = problem.cluster(index).length;
    int outsideCount = problem.network().size() - size;
    int most = Math.min(MAX_OUTSIDE, 63 - Long.numberOfLeadingZeros(MAX_WORK / size));
    if (outsideCount > most) {
      throw new UnsupportedProblemException(
          "it takes at most " + most + " nodes outside this cluster, not " + outsideCount);
    }
    return new SuccessorSets(problem, index).run();
  }

  private Solution run() {
    for (int i = 0; i < cluster.length; i++) {
      for (int j = 0; j < outside.length; j++) {
        present[j][i] = problem.network().listens(cluster[i], outside[j]);
        price[j][i] =
            new Unknown(problem, new int[] {cluster[i]}, outside[j]).cost(present[j][i] ? 0 : 1);
      }
      for (int other : problem.network().successors(cluster[i])) {
        if (problem.clusterOf(other) == index && problem.internal() == InternalLinks.REMOVE) {
          edits[0][i]++;
        }
      }
    }
    decide(
        0,
        0,
        Unknown.removedWithin(problem, index).stream().mapToDouble(link -> link.cost(0)).sum());
    return bestCost == Double.POSITIVE_INFINITY
        ? Solution.infeasible()
        : Solution.optimal(
            IntStream.range(0, outside.length)
                .filter(j -> ((bestSet >> j) & 1) == 1)
                .map(j -> outside[j])
                .toArray());
  }

  private void decide(int next, int set, double cost) {
    if (next < outside.length) {
      decide(next + 1, set | (1 << next), cost + edit(next, true));
      decide(next + 1, set, cost + edit(next, false));
    } else if (cost < bestCost && allowed(Integer.bitCount(set))) {
      long edited = Arrays.stream(edits[next]).filter(count -> count > 0).count();
      if (cost + problem.nodeCharge() * edited < bestCost) {
        bestCost = cost + problem.nodeCharge() * edited;
        bestSet = set;
      }
    }
  }

  private double edit(int column, boolean linked) {
    double cost = 0;
    int changed = 0;
    for (int i = 0; i < cluster.length; i++) {
      int change = present[column][i] != linked ? 1 : 0;
      edits[column + 1][i] = edits[column][i] + change;
      cost += change == 1 ? price[column][i] : 0;
      changed += change;
    }
    // A symmetric edit is one of the outside node's inputs too.
    return problem.symmetric() && changed > 0 ? cost + problem.nodeCharge() : cost;
  }

  private boolean allowed(int successors) {
    int budget = problem.constraints().maxEditsPerNode().orElse(Integer.MAX_VALUE);
    return successors >= problem.minTotal(index)
        && successors <= problem.constraints().maxSuccessors().orElse(successors)
        && successors <= problem.maxInflow().orElse(successors)
        && Arrays.stream(edits[outside.length]).allMatch(count -> count <= budget);
  }
}
