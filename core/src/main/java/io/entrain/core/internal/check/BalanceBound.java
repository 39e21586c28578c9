package io.entrain.core.internal.check;

import io.entrain.core.internal.problem.Goal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The lower bound for one balanced cluster. With no prices it is the sum of its blocks' minima, the
 * block bound.
 *
 * <p>Let the cluster's n nodes each receive t from outside, and on average s from each other. The
 * mean of its eigenvalues is then t + sn/(n − 1), which must reach the least μ whatever weights the
 * proof gives the nodes. That demand and the ceiling on t move into the cost at a price each, and
 * every block is minimized by itself.
 */
public final class BalanceBound {
  private final Blocks blocks;
  private final int cluster;
  private final int size;
  private final double mean;
  private final double ceiling;
  private final SortedMap<Integer, TotalCost> heard;
  // Only a price above 0 draws on absent links, and they can be as many as the network's nodes.
  private @Nullable TotalCost strangers;
  private @Nullable TotalCost inside;

  /** The bound takes a price on the mean eigenvalue only if μ is said to count. */
  BalanceBound(Blocks blocks, int cluster, boolean muCounts) {
    Statement problem = blocks.problem();
    this.blocks = blocks;
    this.cluster = cluster;
    this.size = problem.clusters().get(cluster).length;
    this.mean = muCounts ? leastMean(problem.goal(), size) : 0;
    this.ceiling = problem.maxInflow();
    this.heard = blocks.heard(cluster, reach());
  }

  // Without weights, the eigenvalues have a whole sum.
  private static double leastMean(Goal goal, int size) {
    double least = Math.max(0, goal.minMu().orElseThrow());
    return goal.weighted()
        ? least
        : new BigDecimal(least)
                .multiply(BigDecimal.valueOf(size - 1L))
                .setScale(0, RoundingMode.CEILING)
                .doubleValue()
            / (size - 1);
  }

  /** Returns the bound at two prices, each 0 or more, less its rounding. */
  public double value(double ofMean, double ofInflow) {
    double demanded = ofMean * mean;
    double allowed = ofInflow == 0 ? 0 : ofInflow * ceiling;
    return demanded
        - allowed
        + outside(ofMean - ofInflow)
        + inside(ofMean)
        - 8 * Math.ulp(1.0) * (demanded + allowed);
  }

  /** Returns the least value of cost − price × t for the blocks outside. */
  public double outside(double price) {
    double sum = heard.values().stream().mapToDouble(cost -> cost.least(price)).sum();
    if (price > 0) {
      strangers =
          strangers == null ? blocks.strangers(cluster, heard.keySet(), reach()) : strangers;
      sum += strangers.least(price);
    }
    return sum;
  }

  private double inside(double price) {
    if (price == 0 && !blocks.problem().equitable()) {
      return 0;
    }
    inside = inside == null ? blocks.inside(cluster, reach()) : inside;
    return inside.least(price * size / (size - 1));
  }

  private double reach() {
    return blocks.problem().goal().weighted() ? mean : Math.ceil(mean);
  }
}
