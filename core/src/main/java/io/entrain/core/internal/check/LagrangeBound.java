package io.entrain.core.internal.check;

import io.entrain.core.InternalLinks;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;

/**
 * The lower bound that a certificate λ gives for one cluster with shared successors: c̄ + λS + Σ
 * minₛ (φᵥ(s) − λs) over the outside nodes v, where φᵥ(s) is the cost of giving v the shared weight
 * s. S is the least total for λ ≥ 0 and the greatest for λ < 0. Rules that tie links together, the
 * charge for a node and a plug-in's costs that are not convex are ignored, which can only lower it.
 */
public final class LagrangeBound {
  // A weight that passes a corner of φ by less than this part of S may do so by rounding alone.
  private static final double NOISE = 1e-12;

  private final Statement problem;
  private final int[] nodes;
  private final double minTotal;
  private final double maxTotal;
  private final double internalCost;
  private final SortedMap<Integer, TotalCost> heard;
  private final TotalCost strangers;

  LagrangeBound(Blocks blocks, int cluster) {
    this.problem = blocks.problem();
    this.nodes = problem.clusters().get(cluster);
    this.minTotal = problem.minTotal(cluster);
    int outside = problem.links().size() - nodes.length;
    this.maxTotal =
        problem.goal().weighted()
            ? problem.maxInflow()
            : Math.min(
                Math.min(outside, problem.maxSuccessors().orElse(outside)), problem.maxInflow());
    this.internalCost =
        problem.goal().internal() == InternalLinks.KEEP
            ? 0
            : Arrays.stream(nodes).mapToDouble(this::internalCost).sum();
    // No cheapest plan needs to raise one weight above the whole total.
    double reach = problem.goal().weighted() ? minTotal : 1;
    this.heard = blocks.heard(cluster, reach);
    this.strangers = blocks.strangers(cluster, heard.keySet(), reach);
  }

  /** Returns the bound at λ less its rounding, which is concave in λ. */
  public double certain(double lambda) {
    return value(lambda) - rounding(lambda);
  }

  private double value(double lambda) {
    double sum = heard.values().stream().mapToDouble(cost -> cost.least(lambda)).sum();
    return internalCost
        + lambda * (lambda >= 0 ? minTotal : maxTotal)
        + sum
        + strangers.least(lambda);
  }

  /** Returns the bound at λ, and whether it shows that nothing is cheaper than this cost. */
  Bound at(double lambda, Cost cost) {
    double value = value(lambda);
    // The allowance depends on the edits alone, so a larger λ earns no larger one. Without
    // weights, the λ of an optimum is never larger than its cost.
    double allowance = problem.goal().weighted() ? 0 : 2 * rounding(cost.value());
    return new Bound(
        lambda, value, rounding(lambda), cost.meets(value - rounding(lambda) + allowance));
  }

  /**
   * Returns the λ that proves these weights optimal under linear costs, if any does. It is checked
   * like any other.
   */
  double likelyLambda(Map<Integer, Double> shared) {
    double total = shared.values().stream().mapToDouble(weight -> weight).sum();
    boolean full = total >= maxTotal * (1 - NOISE);
    double noise = problem.goal().weighted() ? NOISE * (full ? maxTotal : minTotal) : 0;
    double dearestTaken = 0;
    double cheapestLeft = 0;
    for (Map.Entry<Integer, TotalCost> block : heard.entrySet()) {
      if (block.getValue() instanceof CostCurve curve) {
        double weight = shared.getOrDefault(block.getKey(), 0.0);
        dearestTaken = Math.max(dearestTaken, curve.slopeBelow(weight - noise));
        cheapestLeft = Math.min(cheapestLeft, curve.slopeAbove(weight + noise));
      }
    }
    for (Map.Entry<Integer, Double> taken : shared.entrySet()) {
      if (!heard.containsKey(taken.getKey()) && taken.getValue() > noise) {
        dearestTaken = Math.max(dearestTaken, strangerSlope(taken.getKey()));
      }
    }
    return (problem.goal().weighted() && !full) || dearestTaken > -cheapestLeft
        ? dearestTaken
        : cheapestLeft;
  }

  // λ enters the bound with the total and with each weight, and those terms cancel.
  private double rounding(double lambda) {
    boolean capped =
        problem.maxSuccessors().isPresent() || (lambda < 0 && Double.isFinite(problem.maxInflow()));
    return 4 * Math.ulp(1.0) * Math.abs(lambda) * Math.max(minTotal, capped ? maxTotal : 0);
  }

  private double internalCost(int node) {
    return Arrays.stream(problem.links().successors(node))
        .filter(other -> problem.clusterOf(other) == problem.clusterOf(node))
        .mapToDouble(other -> problem.cost(node, other, 0))
        .sum();
  }

  private double strangerSlope(int other) {
    if (problem.uniformAdd(other).isPresent()) {
      return nodes.length * problem.uniformAdd(other).getAsDouble();
    }
    double slope = 0;
    for (int node : nodes) {
      slope += problem.addCost(node, other);
    }
    return slope;
  }
}
