package io.entrain.core.internal.verify;

import io.entrain.core.Status;
import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Rewiring;
import io.entrain.core.internal.plan.bound.Blocks;
import io.entrain.core.internal.plan.bound.Cost;
import io.entrain.core.internal.plan.bound.LagrangeBound;
import java.util.Arrays;
import java.util.List;

/** Recomputes a plan's lower bounds, and holds its cost and its status against them. */
final class OptimalityCheck {
  private OptimalityCheck() {}

  /** The plan's structure must have passed. */
  static Check run(Claims plan, Rewiring rewiring, List<Cost> costs) {
    Blocks blocks = new Blocks(rewiring.problem());
    try {
      return plan.balance().isPresent()
          ? balanced(plan, blocks, costs)
          : shared(plan, rewiring, blocks, costs);
    } catch (Rejection e) {
      return e.as(Subject.OPTIMALITY);
    }
  }

  private static Check shared(Claims plan, Rewiring rewiring, Blocks blocks, List<Cost> costs) {
    boolean proved = true;
    for (int index = 0; index < costs.size(); index++) {
      ClusterClaims cluster = plan.clusters().get(index);
      LagrangeBound bound = new LagrangeBound(blocks, index);
      double lambda =
          cluster.lambda().isPresent()
              ? cluster.lambda().getAsDouble()
              : bound.likelyLambda(rewiring.successors(index));
      proved &= proves(plan, cluster, bound, lambda, costs.get(index));
    }
    if (proved) {
      return passed("the certificate's lower bound equals the cost");
    }
    return unproved(
        plan.status() == Status.OPTIMAL
            ? "under a budget of edits no short certificate exists here; the claim rests on the solver"
            : "the plan does not claim to be the cheapest");
  }

  private static boolean proves(
      Claims plan, ClusterClaims cluster, LagrangeBound bound, double lambda, Cost cost) {
    boolean proved = bound.proves(lambda, cost);
    boolean tight = proved && Cost.same(cluster.lowerBound(), cost.value());
    if (cluster.lambda().isPresent() && !tight && !bound.gives(lambda, cluster.lowerBound())) {
      throw new Rejection(
          "the certificate λ = %s gives the lower bound %s, not %s",
          Text.number(lambda), Text.number(bound.at(lambda)), Text.number(cluster.lowerBound()));
    }
    requireNotAbove(cluster.lowerBound(), cost.value());
    boolean claimed = plan.status() == Status.OPTIMAL || cluster.status() == Status.OPTIMAL;
    // Without a budget the bound is tight at every optimum, so a gap refutes the claim.
    boolean provable =
        cluster.lambda().isPresent() || plan.rules().constraints().maxEditsPerNode().isEmpty();
    if (claimed && provable && !proved) {
      throw overclaimed(cost.value(), bound.at(lambda));
    }
    return proved;
  }

  private static Check balanced(Claims plan, Blocks blocks, List<Cost> costs) {
    double[] bounds = new double[costs.size()];
    boolean proved = true;
    for (int index = 0; index < costs.size(); index++) {
      ClusterClaims cluster = plan.clusters().get(index);
      bounds[index] = costs.get(index).stated(blocks.leastCost(index));
      proved &= costs.get(index).meets(bounds[index]);
      if (!Cost.same(cluster.lowerBound(), bounds[index])) {
        throw new Rejection(
            "the block bound of the cluster %s is %s, not %s",
            Text.list(cluster.nodes()),
            Text.exact(bounds[index]),
            Text.exact(cluster.lowerBound()));
      }
      if (cluster.status() != plan.status() || cluster.lambda().isPresent()) {
        throw new Rejection(
            "the cluster %s makes a claim of its own, which balance does not allow",
            Text.list(cluster.nodes()));
      }
    }
    double cost = costs.stream().mapToDouble(Cost::value).sum();
    double bound = Arrays.stream(bounds).sum();
    boolean blockBound = Cost.same(plan.lowerBound(), bound);
    requireNotAbove(plan.lowerBound(), cost);
    if (plan.lowerBound() < bound && !blockBound) {
      throw new Rejection(
          "the block bound is %s, not %s", Text.exact(bound), Text.exact(plan.lowerBound()));
    }
    if (plan.status() == Status.OPTIMAL && !Cost.same(plan.lowerBound(), cost)) {
      throw overclaimed(cost, bound);
    }
    if (proved) {
      return passed("the block bound equals the cost");
    }
    return unproved(
        "the block bound is "
            + Text.number(bound)
            + (blockBound
                ? ", and the plan does not claim to be the cheapest"
                : "; that no plan costs less than "
                    + Text.number(plan.lowerBound())
                    + " rests on the solver"));
  }

  private static void requireNotAbove(double bound, double cost) {
    if (!(bound <= cost || Cost.same(bound, cost))) {
      throw new Rejection(
          "the lower bound %s is above the cost %s", Text.number(bound), Text.number(cost));
    }
  }

  private static Rejection overclaimed(double cost, double bound) {
    return new Rejection(
        "the plan claims to be optimal at cost %s, but its certificate proves only %s",
        Text.number(cost), Text.number(bound));
  }

  private static Check passed(String detail) {
    return new Check(Subject.OPTIMALITY, Outcome.PASSED, detail);
  }

  private static Check unproved(String detail) {
    return new Check(Subject.OPTIMALITY, Outcome.UNPROVED, detail);
  }
}
