package io.entrain.core.internal.check;

import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import java.util.Arrays;

/** Checks a plan that was found by simulation: it must obey its rules, and claim nothing more. */
public final class MeasuredCheck {
  private MeasuredCheck() {}

  /** Returns whether the edits of a rewiring obey all rules. */
  public static boolean obeyed(Claims.Edits edits, Rewiring rewiring) {
    try {
      rules(edits, rewiring);
      return true;
    } catch (Rejection broken) {
      return false;
    }
  }

  /** Throws a {@link Rejection} if an edit breaks a rule, or several do together. */
  static void rules(Claims.Edits edits, Rewiring rewiring) {
    StructureCheck.edits(edits, rewiring);
    Statement problem = rewiring.problem();
    Adjacency network = rewiring.result();
    for (int index = 0; index < problem.clusters().size(); index++) {
      int cluster = index;
      int[] nodes = problem.clusters().get(cluster);
      if (problem.equitable()) {
        Rejection.raise("after the edits %s", BalanceCheck.outside(rewiring, cluster));
        Rejection.raise("after the edits %s", BalanceCheck.inside(rewiring, cluster));
      }
      long successors =
          Arrays.stream(nodes)
              .flatMap(node -> Arrays.stream(network.successors(node)))
              .filter(other -> problem.clusterOf(other) != cluster)
              .distinct()
              .count();
      Rejection.raise(
          "%s",
          problem.ruleFault(
              cluster,
              network,
              node -> rewiring.changes(node).size(),
              (int) successors,
              rewiring::inflow));
    }
  }

  /** Throws a {@link Rejection} if the plan claims a structure, a bound or a threshold. */
  static void claimsNoMore(Claims plan) {
    boolean bare =
        !plan.goal().balanced()
            && plan.status() == Status.FEASIBLE
            && plan.dynamics().filter(known -> known.qBar().isEmpty()).isPresent()
            && plan.evidence().stream()
                .allMatch(
                    one -> one instanceof Evidence.Threshold || one instanceof Evidence.Measurement)
            && plan.clusters().stream().allMatch(MeasuredCheck::bare);
    if (!bare) {
      throw new Rejection(
          "a measured plan must give its model and σ, and can claim no structure, bound or threshold");
    }
  }

  /** Returns what a plan says was measured, which the checker does not repeat. */
  static String account(Evidence.Measurement measurement) {
    double worst = measurement.errors().stream().reduce(0.0, Math::max);
    return "it was measured, not proved: the plan reports %s in %s%s"
        .formatted(
            Double.isFinite(worst)
                ? "a relative error of at most " + Text.roundedUp(worst, 3)
                : "a divergence",
            Text.count(measurement.errors().size(), "run"),
            measurement.conditions().isEmpty()
                ? ""
                : " with " + Text.list(measurement.conditions()));
  }

  private static boolean bare(ClusterClaims cluster) {
    return cluster.status() == Status.FEASIBLE
        && cluster.evidence().isEmpty()
        && cluster.successors().isEmpty()
        && cluster.weights().isEmpty()
        && cluster.minTotal() == 0
        && cluster.total() == 0
        && cluster.lowerBound() == 0;
  }
}
