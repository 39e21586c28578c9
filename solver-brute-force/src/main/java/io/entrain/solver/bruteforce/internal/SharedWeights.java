package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tries every vertex of one cluster's linear program. At a vertex, each shared weight is a corner
 * of one of its links, except for one at most, which makes up the total.
 */
final class SharedWeights {
  private static final int MAX_OUTSIDE = 22;
  private static final int MAX_CHOICES = 500_000;

  /** A total may fall short by its rounding, as 0.1 + 0.2 + 0.7 does of 1. */
  private static final double SHORTFALL = 1e-15;

  private final DesignProblem problem;
  private final int[] members;
  private final int[] outside;
  private final double minTotal;
  private final double[][] corners;
  private final double[][] cornerCosts;
  private final double[] weights;
  private final double[] costs;
  private double[] best = new double[0];
  private double bestCost = Double.POSITIVE_INFINITY;

  private SharedWeights(DesignProblem problem, int cluster) {
    this.problem = problem;
    members = problem.cluster(cluster);
    minTotal = problem.minTotal(cluster);
    outside =
        IntStream.range(0, problem.network().size())
            .filter(node -> problem.clusterOf(node) != cluster)
            .toArray();
    corners = new double[outside.length][];
    cornerCosts = new double[outside.length][];
    for (int column = 0; column < outside.length; column++) {
      int other = outside[column];
      corners[column] =
          Arrays.stream(members)
              .boxed()
              .flatMapToDouble(member -> Links.corners(problem, member, other))
              .distinct()
              .filter(weight -> Double.isFinite(cost(other, weight)))
              .sorted()
              .toArray();
      cornerCosts[column] =
          Arrays.stream(corners[column]).map(weight -> cost(other, weight)).toArray();
    }
    weights = new double[outside.length];
    costs = new double[outside.length];
  }

  static DesignSolution solve(DesignProblem problem, int cluster) {
    int outsideCount = problem.network().size() - problem.cluster(cluster).length;
    if (outsideCount > MAX_OUTSIDE) {
      throw new UnsupportedProblemException(
          "it takes at most " + MAX_OUTSIDE + " nodes outside this cluster, not " + outsideCount);
    }
    SharedWeights search = new SharedWeights(problem, cluster);
    if (Arrays.stream(search.corners)
            .mapToDouble(column -> column.length)
            .reduce(1, (a, b) -> a * b)
        > MAX_CHOICES) {
      throw new UnsupportedProblemException(
          "it tries at most "
              + Text.count(MAX_CHOICES, "choice")
              + " of weights, and this cluster has more");
    }
    if (Arrays.stream(search.corners).allMatch(column -> column.length > 0)) {
      search.choose(0, 0, 0);
    }
    if (Double.isInfinite(search.bestCost)) {
      return DesignSolution.infeasible();
    }
    List<Edit> edits = problem.share(cluster, search.outside, search.best);
    boolean allowed =
        edits.stream()
            .allMatch(
                edit ->
                    Double.isFinite(
                        Links.cost(
                            problem,
                            problem.listener(edit),
                            problem.successor(edit),
                            edit.after())));
    return allowed ? DesignSolution.optimal(edits) : DesignSolution.infeasible();
  }

  private void choose(int column, double total, double cost) {
    if (column < outside.length) {
      for (int i = 0; i < corners[column].length; i++) {
        weights[column] = corners[column][i];
        costs[column] = cornerCosts[column][i];
        choose(column + 1, total + weights[column], cost + costs[column]);
      }
    } else if (total >= minTotal * (1 - SHORTFALL)) {
      offer(cost);
    } else {
      IntStream.range(0, outside.length).forEach(free -> makeUp(free, minTotal - total));
    }
  }

  private void makeUp(int free, double missing) {
    double others = 0;
    for (int column = 0; column < outside.length; column++) {
      others += column == free ? 0 : costs[column];
    }
    if (others < bestCost) {
      double corner = weights[free];
      weights[free] = corner + missing;
      offer(others + cost(outside[free], weights[free]));
      weights[free] = corner;
    }
  }

  private void offer(double cost) {
    if (cost < bestCost) {
      bestCost = cost;
      best = weights.clone();
    }
  }

  private double cost(int other, double weight) {
    double cost = 0;
    for (int member : members) {
      cost += Links.cost(problem, member, other, weight);
    }
    return cost;
  }
}
