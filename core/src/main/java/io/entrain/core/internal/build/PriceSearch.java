package io.entrain.core.internal.build;

import io.entrain.core.internal.check.BalanceBound;
import io.entrain.core.internal.check.LagrangeBound;
import io.entrain.core.internal.check.Reckoning;
import io.entrain.core.internal.check.Statement;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Valley;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the prices at which a lower bound is highest. It is not trusted: any price gives a bound.
 */
final class PriceSearch {
  private PriceSearch() {}

  /** Returns the best λ of a cluster with shared successors. */
  static double ofShared(Reckoning reckoning, int cluster) {
    LagrangeBound bound = reckoning.sharedBound(cluster);
    double step = step(reckoning, cluster);
    double above = peak(bound::certain, 1, step);
    return above > 0 ? above : peak(bound::certain, -1, step);
  }

  static Evidence.TotalPrices ofBalanced(Reckoning reckoning, int cluster) {
    Statement problem = reckoning.rewiring().problem();
    boolean muCounts = problem.goal().minMu().orElseThrow() > 0;
    double ceiling = problem.maxInflow();
    double plain = reckoning.bound(cluster, Evidence.TotalPrices.NONE);
    if (reckoning.cost(cluster).meets(plain) || !(muCounts || Double.isFinite(ceiling))) {
      return Evidence.TotalPrices.NONE;
    }
    BalanceBound bound = reckoning.balanceBound(cluster);
    double step = step(reckoning, cluster);
    // The blocks outside feel the difference of the two prices. The ceiling holds it at this.
    double full =
        Double.isFinite(ceiling)
            ? fullAt(bound, ceiling, muCounts, step)
            : Double.POSITIVE_INFINITY;
    double ofMean =
        muCounts ? peak(price -> bound.value(price, Math.max(0, price - full)), 1, step) : 0;
    Evidence.TotalPrices prices = new Evidence.TotalPrices(ofMean, Math.max(0, ofMean - full));
    return !prices.equals(Evidence.TotalPrices.NONE)
            && reckoning.bound(cluster, prices) > plain * (1 + 1e-12)
        ? prices
        : Evidence.TotalPrices.NONE;
  }

  /** Returns the price at which the blocks outside would give the whole ceiling. */
  private static double fullAt(BalanceBound bound, double ceiling, boolean muCounts, double step) {
    DoubleUnaryOperator value = price -> bound.outside(price) + price * ceiling;
    double below = peak(value, -1, step);
    return below < 0 || !muCounts ? below : peak(value, 1, step);
  }

  // The plan's own cost for a unit of what it receives.
  private static double step(Reckoning reckoning, int cluster) {
    double total = reckoning.rewiring().total(cluster);
    return reckoning.cost(cluster).value() / (total > 0 ? total : 1);
  }

  /** Climbs a concave function from 0 in one direction. A bound that rises for ever only rounds. */
  private static double peak(DoubleUnaryOperator function, int sign, double step) {
    return Valley.lowest(price -> -function.applyAsDouble(price), 0, sign * 1e15 * step, step)
        + 0.0;
  }
}
