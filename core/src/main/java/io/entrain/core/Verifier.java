package io.entrain.core;

import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.verify.OriginCheck;
import io.entrain.core.internal.verify.RewiringCheck;
import io.entrain.core.internal.verify.StabilityCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Rechecks a plan from the network and the costs alone. It runs no solver and no search, and shares
 * no logic with either.
 */
public final class Verifier {
  private Verifier() {}

  /** Returns the outcome of each check. A wrong plan is a result, not an exception. */
  public static Verification verify(Network network, Plan plan, LinkCosts costs) {
    Optional<String> mismatch = OriginCheck.mismatch(network, plan.origin());
    if (mismatch.isPresent()) {
      return new Verification(List.of(new Check(Subject.NETWORK, Outcome.FAILED, mismatch.get())));
    }
    List<Check> checks = new ArrayList<>();
    checks.add(new Check(Subject.NETWORK, Outcome.PASSED, "the plan was made for this network"));
    List<Check> rewiring = RewiringCheck.run(network, plan, costs);
    checks.addAll(rewiring);
    if (rewiring.get(0).outcome() == Outcome.PASSED) {
      checks.add(StabilityCheck.run(network, plan));
      OriginCheck.integrity(plan).ifPresent(checks::add);
    }
    return new Verification(checks);
  }
}
