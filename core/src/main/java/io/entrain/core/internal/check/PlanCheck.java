package io.entrain.core.internal.check;

import io.entrain.core.InputException;
import io.entrain.core.Status;
import io.entrain.core.Verification;
import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Checksum;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.proof.interval.Hints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Runs the checks of a plan in order, and stops where a failure makes the rest meaningless. */
public final class PlanCheck {
  private PlanCheck() {}

  /**
   * Checks a plan against the problem that it states.
   *
   * @param network what the given network would be recorded as
   * @param problem is asked for only if that is the plan's network
   * @param hints proposes numbers for the proof of q̄, and is not trusted
   * @param conditions words the conditions of a guarantee that has been proved
   */
  public static Verification all(
      Claims plan,
      Claims.Source network,
      Supplier<Statement> problem,
      Hints hints,
      Supplier<String> conditions) {
    Optional<CharSequence> mismatch = plan.mismatch(network);
    if (mismatch.isPresent()) {
      return new Verification(
          List.of(new Check(Subject.NETWORK, Outcome.FAILED, mismatch.get().toString())));
    }
    List<Check> checks = new ArrayList<>();
    checks.add(
        new Check(
            Subject.NETWORK,
            Outcome.PASSED,
            "the plan was made for this network: none of its "
                + plan.goal().fingerprinted()
                + " differ"));
    edits(
            plan,
            () -> new Reckoning(problem.get(), plan.edits().all(), plan.potentials()),
            hints,
            checks)
        .ifPresent(
            reckoning -> {
              checks.add(StabilityCheck.run(plan, reckoning, hints, conditions));
              if (!plan.checksum().isEmpty()) {
                checks.add(integrity(plan));
              }
            });
    return new Verification(checks);
  }

  /** Checks the structure, the cost and the bounds of a new plan, which a solver answers for. */
  public static Verification edits(Claims plan, Reckoning reckoning, Hints hints) {
    List<Check> checks = new ArrayList<>();
    edits(plan, () -> reckoning, hints, checks);
    return new Verification(checks);
  }

  /** Returns the reckoning if the structure is right. */
  private static Optional<Reckoning> edits(
      Claims plan, Supplier<Reckoning> posed, Hints hints, List<Check> checks) {
    Reckoning reckoning;
    try {
      requireFeasible(plan);
      reckoning = posed.get();
      if (plan.measured()) {
        MeasuredCheck.rules(plan.edits(), reckoning.rewiring());
      } else {
        StructureCheck.run(plan, reckoning.rewiring());
      }
    } catch (Rejection | InputException e) {
      checks.add(new Check(Subject.STRUCTURE, Outcome.FAILED, Messages.of(e)));
      return Optional.empty();
    }
    String rules =
        reckoning.rewiring().problem().rules().stream()
            .map(rule -> "; " + rule)
            .collect(Collectors.joining());
    String structure =
        plan.measured()
            ? "the edits are allowed, and no structure is claimed"
            : plan.goal().structure();
    checks.add(new Check(Subject.STRUCTURE, Outcome.PASSED, structure + rules));
    checks.add(cost(plan, reckoning));
    checks.add(
        plan.measured()
            ? new Check(
                Subject.OPTIMALITY,
                Outcome.UNPROVED,
                "the plan was found by simulation, and a cheaper one may exist")
            : OptimalityCheck.run(plan, reckoning, hints));
    return Optional.of(reckoning);
  }

  private static void requireFeasible(Claims plan) {
    if (plan.clusters().isEmpty()) {
      throw new Rejection("the plan has no cluster");
    }
    if (plan.status() == Status.INFEASIBLE
        || plan.clusters().stream().anyMatch(cluster -> cluster.status() == Status.INFEASIBLE)) {
      throw new Rejection(
          "the plan says that its problem is infeasible%s, so it has no edits to check",
          plan.condition());
    }
  }

  private static Check cost(Claims plan, Reckoning reckoning) {
    double total = reckoning.totalCost();
    if (!Cost.same(plan.cost(), total)) {
      return wrongCost("the plan", plan.cost(), total);
    }
    for (int index = 0; index < plan.clusters().size(); index++) {
      ClusterClaims cluster = plan.clusters().get(index);
      double actual = reckoning.cost(index).value();
      if (!Cost.same(cluster.cost(), actual)) {
        return wrongCost(
            "the cluster " + reckoning.rewiring().problem().title(index), cluster.cost(), actual);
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
