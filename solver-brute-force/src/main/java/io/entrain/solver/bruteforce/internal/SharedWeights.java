package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tries every vertex of one cluster's linear program. At a vertex, each shared weight is a corner
 * of one of its links, except for one at most, which brings the total to its floor or its ceiling.
 * Charges and powers below 1 add no other candidates, since they are concave between corners.
 */
final class SharedWeights {
  private static final int MAX_OUTSIDE = 22;
  private static final int MAX_CHOICES = 500_000;

  /** A total may be off by its rounding, as 0.1 + 0.2 + 0.7 falls short of 1. */
  private static final double ROUNDING = 1e-15;

  private final DesignProblem problem;
  private final double minTotal;
  private final double maxTotal;
  private final List<Unknown> columns;
  private final BitSet chargedWithin = new BitSet();
  private final double[][] corners;
  private final double[][] cornerCosts;
  private final double[] weights;
  private final double[] costs;
  private double[] best = new double[0];
  private double bestCost = Double.POSITIVE_INFINITY;

  private SharedWeights(DesignProblem problem, int cluster, int[] outside) {
    this.problem = problem;
    minTotal = problem.minTotal(cluster);
    maxTotal = problem.maxInflow().orElse(Double.POSITIVE_INFINITY);
    columns =
        Arrays.stream(outside)
            .mapToObj(source -> new Unknown(problem, problem.cluster(cluster), source))
            .toList();
    corners = columns.stream().map(column -> column.corners().toArray()).toArray(double[][]::new);
    cornerCosts = new double[outside.length][];
    Arrays.setAll(cornerCosts, i -> Arrays.stream(corners[i]).map(columns.get(i)::cost).toArray());
    weights = new double[outside.length];
    costs = new double[outside.length];
  }

  static DesignSolution solve(DesignProblem problem, int cluster) {
    int[] outside =
        IntStream.range(0, problem.network().size())
            .filter(node -> problem.clusterOf(node) != cluster)
            .toArray();
    if (outside.length > MAX_OUTSIDE) {
      throw new UnsupportedProblemException(
          "it takes at most " + MAX_OUTSIDE + " nodes outside this cluster, not " + outside.length);
    }
    SharedWeights search = new SharedWeights(problem, cluster, outside);
    double choices =
        Arrays.stream(search.corners).mapToDouble(each -> each.length).reduce(1, (a, b) -> a * b);
    if (choices > MAX_CHOICES) {
      throw new UnsupportedProblemException(
          "it tries at most "
              + Text.count(MAX_CHOICES, "choice")
              + " of weights, and this cluster has more");
    }
    List<Unknown> removed = Unknown.removedWithin(problem, cluster);
    removed.forEach(link -> link.charge(0, search.chargedWithin));
    if (choices > 0
        && search.minTotal <= search.maxTotal
        && removed.stream().allMatch(link -> Double.isFinite(link.cost(0)))) {
      search.choose(0, 0, 0);
    }
    return Double.isInfinite(search.bestCost)
        ? DesignSolution.infeasible()
        : DesignSolution.optimal(problem.share(cluster, outside, search.best));
  }

  private void choose(int column, double total, double cost) {
    if (column < weights.length) {
      for (int i = 0; i < corners[column].length; i++) {
        weights[column] = corners[column][i];
        costs[column] = cornerCosts[column][i];
        choose(column + 1, total + weights[column], cost + costs[column]);
      }
    } else if (total < minTotal * (1 - ROUNDING)) {
      IntStream.range(0, weights.length).forEach(free -> makeUp(free, minTotal));
    } else if (total > maxTotal * (1 + ROUNDING)) {
      IntStream.range(0, weights.length).forEach(free -> makeUp(free, maxTotal));
    } else {
      offer(cost);
    }
  }

  private void makeUp(int free, double total) {
    double othersCost = 0;
    double othersTotal = 0;
    for (int column = 0; column < weights.length; column++) {
      othersCost += column == free ? 0 : costs[column];
      othersTotal += column == free ? 0 : weights[column];
    }
    if (othersCost < bestCost) {
      double corner = weights[free];
      weights[free] = total - othersTotal;
      offer(othersCost + columns.get(free).cost(weights[free]));
      weights[free] = corner;
    }
  }

  private void offer(double linksCost) {
    if (linksCost >= bestCost) {
      return;
    }
    BitSet charged = (BitSet) chargedWithin.clone();
    IntStream.range(0, weights.length).forEach(i -> columns.get(i).charge(weights[i], charged));
    double cost = linksCost + problem.nodeCharge() * charged.cardinality();
    if (cost < bestCost) {
      bestCost = cost;
      best = weights.clone();
    }
  }
}
