package io.entrain.core.internal.check;

import io.entrain.core.InputException;
import io.entrain.core.Status;
import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.proof.interval.Hints;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Recomputes a plan's lower bounds, and holds its cost and its status against them. */
final class OptimalityCheck {
  private OptimalityCheck() {}

  /** The plan's structure must have passed. */
  static Check run(Claims plan, Reckoning reckoning, Hints hints) {
    try {
      EvidenceCheck.run(Subject.OPTIMALITY, plan, reckoning, hints);
      return plan.goal().balanced() ? balanced(plan, reckoning) : shared(plan, reckoning);
    } catch (Rejection | InputException e) {
      return new Check(Subject.OPTIMALITY, Outcome.FAILED, Messages.of(e));
    }
  }

  private static Check shared(Claims plan, Reckoning reckoning) {
    // Otherwise the bound need not be tight at an optimum, and a gap refutes no claim.
    boolean tight = reckoning.rewiring().problem().boundsAreTight();
    boolean proved = true;
    for (int index = 0; index < plan.clusters().size(); index++) {
      ClusterClaims cluster = plan.clusters().get(index);
      Bound bound = reckoning.bound(index, cluster.lambda());
      double cost = reckoning.cost(index).value();
      requireNotAbove(cluster.lowerBound(), cost);
      boolean claimed = plan.status() == Status.OPTIMAL || cluster.status() == Status.OPTIMAL;

      if (claimed && (tight || cluster.lambda().isPresent()) && !bound.tight()) {
        throw overclaimed(cost, bound.value());
      }
      proved &= bound.tight();
    }
    if (proved) {
      return passed(plan, reckoning, "the certificate's lower bound equals the cost");
    }
    return unproved(
        plan.status() == Status.OPTIMAL
            ? "under these rules and costs no short certificate exists here; that no plan for "
                + plan.demand()
                + " is cheaper rests on the solver"
            : "the plan does not claim to be the cheapest");
  }

  private static Check balanced(Claims plan, Reckoning reckoning) {
    double[] bounds =
        IntStream.range(0, plan.clusters().size())
            .mapToDouble(index -> reckoning.bound(index, plan.clusters().get(index).prices()))
            .toArray();
    String name =
        plan.clusters().stream()
                .allMatch(cluster -> cluster.prices().equals(Evidence.TotalPrices.NONE))
            ? "the block bound"
            : "the certificate's bound";
    boolean proved = true;
    for (int index = 0; index < bounds.length; index++) {
      ClusterClaims cluster = plan.clusters().get(index);
      proved &= reckoning.cost(index).meets(bounds[index]);
      if (!Cost.same(cluster.lowerBound(), bounds[index])) {
        throw new Rejection(
            "%s of the cluster %s is %s, not %s",
            name,
            reckoning.rewiring().problem().title(index),
            Text.exact(bounds[index]),
            Text.exact(cluster.lowerBound()));
      }
      if (cluster.status() != plan.status()) {
        throw new Rejection(
            "the cluster %s makes a claim of its own, which balance does not allow",
            reckoning.rewiring().problem().title(index));
      }
    }
    double cost = reckoning.totalCost();
    double bound = Arrays.stream(bounds).sum();
    boolean blockBound = Cost.same(plan.lowerBound(), bound);
    requireNotAbove(plan.lowerBound(), cost);
    if (plan.lowerBound() < bound && !blockBound) {
      throw new Rejection(
          "%s is %s, not %s", name, Text.exact(bound), Text.exact(plan.lowerBound()));
    }
    if (plan.status() == Status.OPTIMAL && !Cost.same(plan.lowerBound(), cost)) {
      throw overclaimed(cost, bound);
    }
    if (proved) {
      return passed(plan, reckoning, name + " equals the cost");
    }
    Text.Apart shown = Text.apart(bound, plan.lowerBound(), 6);
    return unproved(
        blockBound
            ? name
                + " is "
                + Text.number(bound)
                + ", and the plan does not claim to be the cheapest"
            : "%s is %s; that no plan for %s costs less than %s rests on the solver"
                .formatted(name, shown.low(), plan.demand() + plan.condition(), shown.high()));
  }

  private static void requireNotAbove(double bound, double cost) {
    if (!(bound <= cost || Cost.same(bound, cost))) {
      Text.Apart shown = Text.apart(cost, bound, 6);
      throw new Rejection("the lower bound %s is above the cost %s", shown.high(), shown.low());
    }
  }

  private static Rejection overclaimed(double cost, double bound) {
    Text.Apart shown = Text.apart(bound, cost, 6);
    return new Rejection(
        "the plan claims to be optimal at cost %s, but its certificate proves only %s",
        shown.high(), shown.low());
  }

  private static Check passed(Claims plan, Reckoning reckoning, String reason) {
    String claim = "no plan for " + plan.demand() + plan.limits() + " is cheaper";
    return reckoning
        .rewiring()
        .problem()
        .unprovedConvex()
        .filter(unused -> plan.cost() > 0)
        .map(
            kind ->
                unproved(
                    "%s if the cost '%s' is convex, as it says and as no sample of its prices refutes: %s"
                        .formatted(claim, kind, reason)))
        .orElse(new Check(Subject.OPTIMALITY, Outcome.PASSED, claim + ": " + reason));
  }

  private static Check unproved(String detail) {
    return new Check(Subject.OPTIMALITY, Outcome.UNPROVED, detail);
  }
}
