package io.entrain.core;

import io.entrain.core.internal.Problems;
import io.entrain.core.internal.ProvableMu;
import io.entrain.core.internal.UsedData;
import io.entrain.core.internal.Views;
import io.entrain.core.internal.build.Guarantees;
import io.entrain.core.internal.build.PlanBuilder;
import io.entrain.core.internal.build.StatedProblem;
import io.entrain.core.internal.check.PlanCheck;
import io.entrain.core.internal.hint.FloatingHints;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.Evidence;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rechecks a plan from the network and the costs alone: it applies the edits and examines the
 * result. It runs no solver. The tests that accept q̄ and μ are the ones that the searches for them
 * must pass.
 */
public final class Verifier {
  private Verifier() {}

  /**
   * Returns the design that a solver's answer implies, with its cost and bounds. A feasible answer
   * becomes optimal if a bound proves it so. The edits are taken as they are: verify the result.
   */
  public static Design certify(DesignProblem problem, DesignSolution solution) {
    PlanBuilder plan = new PlanBuilder(problem, solution);
    if (solution.status() != Status.INFEASIBLE
        && ProvableMu.mayNeedTiers(problem)
        && plan.fault().isEmpty()
        && ProvableMu.reachedInTiers(problem, solution.edits(), Problems.clusters(problem))
        && !ProvableMu.reached(problem, solution.edits())) {
      List<Evidence> tiers = List.of(new Evidence.NodeWeights(Map.of()));
      PlanBuilder.Context context = new PlanBuilder.Context(tiers, cluster -> List.of(), Map.of());
      return new Design(new PlanBuilder(problem, solution, context).claims());
    }
    return new Design(plan.claims());
  }

  /** Returns the design that a solver's choice of one cluster's successors implies. */
  public static Design certify(Problem problem, Solution solution) {
    DesignProblem general = DesignProblem.of(problem);
    return certify(general, DesignSolution.of(general, 0, solution));
  }

  /** Returns the outcome of each check. A wrong design is a result, not an exception. */
  public static Verification verify(Network network, Design design, LinkCosts costs) {
    return verify(network, design, List.of(EditCost.linear(costs)));
  }

  /** Returns the outcome of each check, for a design that pays the sum of several costs. */
  public static Verification verify(
      Network network, Design design, List<? extends EditCost> costs) {
    Claims plan = design.claims();
    Optional<CharSequence> change =
        design.madeFor(network)
            ? UsedData.change(network, plan.source().options())
            : Optional.empty();
    if (change.isPresent()) {
      return new Verification(
          List.of(
              new Verification.Check(
                  Verification.Subject.NETWORK,
                  Verification.Outcome.FAILED,
                  change.get().toString())));
    }
    return PlanCheck.all(
        plan,
        Views.source(plan.goal(), network, Map.of()),
        () -> StatedProblem.of(network, plan, costs),
        FloatingHints.INSTANCE,
        () -> Guarantees.of(network, design).conditions());
  }

  /**
   * Returns the outcome of each check. A wrong plan is a result, not an exception.
   *
   * @deprecated Use {@link #verify(Network, Design, LinkCosts)}.
   */
  @Deprecated(since = "1.2.0")
  public static Verification verify(Network network, Plan plan, LinkCosts costs) {
    return verify(network, plan.toDesign(), costs);
  }
}
