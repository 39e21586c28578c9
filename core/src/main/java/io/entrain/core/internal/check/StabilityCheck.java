package io.entrain.core.internal.check;

import io.entrain.core.Guarantee;
import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.proof.interval.Hints;
import java.util.function.Supplier;

/** Checks the evidence of stability, and that each cluster claims the guarantee that follows. */
final class StabilityCheck {
  private StabilityCheck() {}

  /** The plan's structure must have passed. The conditions are asked for only if all is proved. */
  static Check run(Claims plan, Reckoning reckoning, Hints hints, Supplier<String> conditions) {
    try {
      EvidenceCheck.run(Subject.STABILITY, plan, reckoning, hints);
      for (int index = 0; index < plan.clusters().size(); index++) {
        checkGuarantee(plan, index, reckoning.rewiring().problem());
      }
    } catch (Rejection e) {
      return e.as(Subject.STABILITY);
    }
    if (plan.measured()) {
      return unproved(MeasuredCheck.account(plan.measurement().orElseThrow()));
    }
    return switch (plan.guarantee()) {
      case NONE ->
          unproved(
              plan.dynamics().filter(dynamics -> dynamics.qBar().isPresent()).isPresent()
                  ? plan.goal().shortfall() + " for the threshold, and the plan claims no guarantee"
                  : "the plan has no threshold and claims no guarantee");
      case ASSUMED ->
          unproved("q̄ was given without proof; synchronization follows " + conditions.get());
      case LOCAL, WITHIN_BOX, GLOBAL ->
          new Check(
              Subject.STABILITY,
              Outcome.PASSED,
              "synchronization is proved "
                  + conditions.get()
                  + Evidence.find(plan.evidence(), Evidence.MaxError.class)
                      .map(
                          claim ->
                              "; "
                                  + ErrorCheck.describe(
                                      claim, plan, reckoning.rewiring().problem()))
                      .orElse(""));
    };
  }

  private static void checkGuarantee(Claims plan, int index, Statement problem) {
    ClusterClaims cluster = plan.clusters().get(index);
    Goal goal = plan.goal();
    boolean kept = goal.linked() && !goal.balanced();
    double strength = goal.balanced() ? plan.mu().orElseThrow() : cluster.total();
    Guarantee due =
        plan.dynamics()
            .filter(unused -> kept == cluster.spectrum().isPresent())
            .map(dynamics -> dynamics.guarantee(strength, cluster.spectrum()))
            .orElse(Guarantee.NONE);
    if (cluster.guarantee() != due) {
      throw new Rejection(
          "the cluster %s claims the guarantee '%s', but σ, q̄ and %s give '%s'",
          problem.title(index),
          Text.word(cluster.guarantee()),
          goal.balanced() ? "μ = " + Text.exact(strength) : goal.shared(strength),
          Text.word(due));
    }
  }

  private static Check unproved(String reason) {
    return new Check(Subject.STABILITY, Outcome.UNPROVED, reason);
  }
}
