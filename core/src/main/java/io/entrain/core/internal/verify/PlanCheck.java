package io.entrain.core.internal.verify;

import io.entrain.core.InputException;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Verification;
import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Checksum;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.Rewiring;
import io.entrain.core.internal.plan.bound.Cost;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs the checks of a plan in order, and stops where a failure makes the rest meaningless. */
public final class PlanCheck {
  private PlanCheck() {}

  public static Verification all(Network network, Claims plan, LinkCosts costs) {
    return run(network, plan, costs, true);
  }

  /** Checks the structure, the cost and the bounds, which is what a solver answers for. */
  public static Verification edits(Network network, Claims plan, LinkCosts costs) {
    return run(network, plan, costs, false);
  }

  private static Verification run(Network network, Claims plan, LinkCosts costs, boolean whole) {
    Optional<String> mismatch = plan.mismatch(network);
    if (mismatch.isPresent()) {
      return new Verification(List.of(new Check(Subject.NETWORK, Outcome.FAILED, mismatch.get())));
    }
    List<Check> checks = new ArrayList<>();
    checks.add(
        new Check(
            Subject.NETWORK,
            Outcome.PASSED,
            "the plan was made for this network" + (plan.weighted() ? " and its weights" : "")));
    Rewiring rewiring;
    try {
      rewiring = StructureCheck.run(network, plan, costs);
    } catch (Rejection | InputException e) {
      checks.add(new Check(Subject.STRUCTURE, Outcome.FAILED, Messages.of(e)));
      return new Verification(checks);
    }
    checks.add(new Check(Subject.STRUCTURE, Outcome.PASSED, structure(plan)));
    List<Cost> actual =
        IntStream.range(0, plan.clusters().size()).mapToObj(rewiring::cost).toList();
    checks.add(cost(plan, actual));
    checks.add(OptimalityCheck.run(plan, rewiring, actual));
    if (whole) {
      checks.add(StabilityCheck.run(plan, rewiring));
      if (!plan.checksum().isEmpty()) {
        checks.add(integrity(plan));
      }
    }
    return new Verification(checks);
  }

  private static String structure(Claims plan) {
    if (plan.balance().isPresent()) {
      return "the nodes of each cluster receive the same from each other cluster and node";
    }
    return plan.weighted()
        ? "the nodes of each cluster share their successors and weights, and the total is enough"
        : "the nodes of each cluster share their successors, and have enough";
  }

  private static Check cost(Claims plan, List<Cost> actual) {
    double total = actual.stream().mapToDouble(Cost::value).sum();
    if (!Cost.same(plan.cost(), total)) {
      return wrongCost("the plan", plan.cost(), total);
    }
    for (int i = 0; i < actual.size(); i++) {
      if (!Cost.same(plan.clusters().get(i).cost(), actual.get(i).value())) {
        return wrongCost(
            "cluster " + (i + 1), plan.clusters().get(i).cost(), actual.get(i).value());
      }
    }
    return new Check(Subject.COST, Outcome.PASSED, "the edits cost " + Text.number(total));
  }

  private static Check wrongCost(String owner, double claimed, double actual) {
    return new Check(
        Subject.COST,
        Outcome.FAILED,
        "%s gives its cost as %s, but its edits cost %s"
            .formatted(owner, Text.exact(claimed), Text.exact(actual)));
  }

  /** Catches an edited certificate that happens to be a valid proof too. */
  private static Check integrity(Claims plan) {
    return plan.checksum().equals(Checksum.of(plan))
        ? new Check(Subject.INTEGRITY, Outcome.PASSED, "the certificates are as they were issued")
        : new Check(
            Subject.INTEGRITY, Outcome.FAILED, "a certificate was changed after the plan was made");
  }
}
