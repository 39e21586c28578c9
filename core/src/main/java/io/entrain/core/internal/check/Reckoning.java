package io.entrain.core.internal.check;

import io.entrain.core.Edit;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Potentials;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The costs and lower bounds of some edits, each worked out once. A plan is built from these
 * numbers and checked against them; a stored plan gets a reckoning of its own.
 */
public final class Reckoning {
  private final Rewiring rewiring;
  private final Blocks blocks;
  private final Map<Integer, Cost> costs = new HashMap<>();
  private final Map<Integer, Map<Evidence.TotalPrices, Double>> balanceBounds = new HashMap<>();
  private final Map<Integer, Map<OptionalDouble, Bound>> bounds = new HashMap<>();

  public Reckoning(Statement problem, List<Edit> edits, List<Potentials> potentials) {
    this.rewiring = new Rewiring(problem, edits);
    this.blocks = new Blocks(problem, potentials);
  }

  public Rewiring rewiring() {
    return rewiring;
  }

  public Blocks blocks() {
    return blocks;
  }

  public Cost cost(int cluster) {
    return costs.computeIfAbsent(cluster, rewiring::cost);
  }

  public double totalCost() {
    return IntStream.range(0, rewiring.problem().clusters().size())
        .mapToDouble(cluster -> cost(cluster).value())
        .sum();
  }

  /** Returns a balanced cluster's lower bound at some prices, as a plan states it. */
  public double bound(int cluster, Evidence.TotalPrices prices) {
    return balanceBounds
        .computeIfAbsent(cluster, unused -> new HashMap<>())
        .computeIfAbsent(
            prices,
            unused ->
                cost(cluster)
                    .stated(
                        new BalanceBound(blocks, cluster, prices.ofMean() > 0)
                            .value(prices.ofMean(), prices.ofInflow())));
  }

  /** Returns a balanced cluster's bound as a function of its prices. */
  public BalanceBound balanceBound(int cluster) {
    return new BalanceBound(blocks, cluster, true);
  }

  /** Returns the bound of a cluster with shared successors as a function of λ. */
  public LagrangeBound sharedBound(int cluster) {
    return new LagrangeBound(blocks, cluster);
  }

  /** Returns the bound at λ or, without one, at the λ that suits the edits. */
  public Bound bound(int cluster, OptionalDouble lambda) {
    Map<OptionalDouble, Bound> known = bounds.computeIfAbsent(cluster, unused -> new HashMap<>());
    Bound bound = known.get(lambda);
    if (bound == null) {
      // The function can be as large as the network, so only its values are kept.
      LagrangeBound function = sharedBound(cluster);
      bound =
          function.at(
              lambda.orElseGet(() -> function.likelyLambda(rewiring.successors(cluster))),
              cost(cluster));
      known.put(lambda, bound);
      known.put(OptionalDouble.of(bound.lambda()), bound);
    }
    return bound;
  }
}
