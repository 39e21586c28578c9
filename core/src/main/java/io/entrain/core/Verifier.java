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

  /**
   * Returns the design that a solver's answer implies, with its cost and bounds. A feasible answer
   * becomes optimal if a bound proves it so. The edits are taken as they are: verify the result.
   */
  public static Design certify(DesignProblem problem, DesignSolution solution) {
    Problem part = problem.part(0);
    JointSolver given =
        new JointSolver() {
          @Override
          public DesignSolution design(DesignProblem p, Options o) {
            return solution;
          }

          @Override
          public boolean exact() {
            return false;
          }

          @Override
          public java.util.Set<Feature> features() {
            return problem.features();
          }

          @Override
          public String description() {
            return "";
          }
        };
    return Plan.of(part, given.solve(part)).toDesign();
  }

  /** Returns the outcome of each check. A wrong design is a result, not an exception. */
  public static Verification verify(Network network, Design design, LinkCosts costs) {
    return verify(network, Plan.of(design), costs);
  }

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
