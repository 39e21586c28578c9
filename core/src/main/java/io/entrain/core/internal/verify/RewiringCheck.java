package io.entrain.core.internal.verify;

import io.entrain.core.ClusterPlan;
import io.entrain.core.InputException;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Problem;
import io.entrain.core.Status;
import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Messages;
import io.entrain.core.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks all that a solver is responsible for: structure, cost and optimality. */
public final class RewiringCheck {
  private RewiringCheck() {}

  /** Returns the check of the structure and, if that passes, the other two. */
  public static List<Check> run(Network network, Plan plan, LinkCosts costs) {
    List<Problem> problems;
    Edits edits;
    try {
      problems = problems(network, plan, costs);
      edits = new Edits(network, plan, problems);
    } catch (Rejection | InputException e) {
      return List.of(new Check(Subject.STRUCTURE, Outcome.FAILED, Messages.of(e)));
    }
    double[] actual = problems.stream().mapToDouble(edits::cost).toArray();
    List<Check> checks = new ArrayList<>();
    checks.add(
        new Check(
            Subject.STRUCTURE,
            Outcome.PASSED,
            "the nodes of each cluster share their successors, and have enough"));
    checks.add(cost(plan, actual));
    try {
      checks.add(optimality(plan, problems, actual));
    } catch (Rejection e) {
      checks.add(e.as(Subject.OPTIMALITY));
    }
    return checks;
  }

  private static List<Problem> problems(Network network, Plan plan, LinkCosts costs) {
    if (plan.clusters().isEmpty()) {
      throw new Rejection("the plan has no cluster");
    }
    if (plan.status() == Status.INFEASIBLE
        || plan.clusters().stream().anyMatch(c -> c.status() == Status.INFEASIBLE)) {
      throw new Rejection(
          "the plan says that its problem is infeasible, so it has no edits to check");
    }
    Clusters.resolve(network, plan.clusters().stream().map(ClusterPlan::nodes).toList());
    return plan.clusters().stream()
        .map(
            cluster ->
                Problem.of(network, cluster.nodes(), cluster.minSuccessors())
                    .withCosts(costs)
                    .withConstraints(plan.constraints())
                    .withInternal(plan.internal()))
        .toList();
  }

  private static Check cost(Plan plan, double[] actual) {
    double total = Arrays.stream(actual).sum();
    if (!same(plan.cost(), total)) {
      return wrongCost("the plan", plan.cost(), total);
    }
    for (int i = 0; i < actual.length; i++) {
      if (!same(plan.clusters().get(i).cost(), actual[i])) {
        return wrongCost("cluster " + (i + 1), plan.clusters().get(i).cost(), actual[i]);
      }
    }
    return new Check(Subject.COST, Outcome.PASSED, "the edits cost " + Text.number(total));
  }

  private static Check wrongCost(String owner, double claimed, double actual) {
    return new Check(
        Subject.COST,
        Outcome.FAILED,
        owner
            + " gives its cost as "
            + Text.exact(claimed)
            + ", but its edits cost "
            + Text.exact(actual));
  }

  private static Check optimality(Plan plan, List<Problem> problems, double[] actual) {
    boolean proved = true;
    for (int i = 0; i < actual.length; i++) {
      ClusterPlan cluster = plan.clusters().get(i);
      boolean claimed = plan.status() == Status.OPTIMAL || cluster.status() == Status.OPTIMAL;
      proved &= proves(problems.get(i), cluster, actual[i], claimed);
    }
    if (proved) {
      return new Check(
          Subject.OPTIMALITY, Outcome.PASSED, "the certificate's lower bound equals the cost");
    }
    return new Check(
        Subject.OPTIMALITY,
        Outcome.UNPROVED,
        plan.status() == Status.OPTIMAL
            ? "under a budget of edits no short certificate exists here; the claim rests on the solver"
            : "the plan does not claim to be the cheapest");
  }

  private static boolean proves(
      Problem problem, ClusterPlan cluster, double cost, boolean claimed) {
    LagrangeBound bound = new LagrangeBound(problem);
    int[] successors =
        cluster.successors().stream().mapToInt(problem.network()::node).sorted().toArray();
    double lambda = cluster.lambda().orElseGet(() -> bound.likelyLambda(successors));
    if (cluster.lambda().isPresent() && !bound.gives(lambda, cluster.lowerBound())) {
      throw new Rejection(
          "the certificate λ = %s gives the lower bound %s, not %s",
          Text.number(lambda), Text.number(bound.at(lambda)), Text.number(cluster.lowerBound()));
    }
    if (!(cluster.lowerBound() <= cost || same(cluster.lowerBound(), cost))) {
      throw new Rejection(
          "the lower bound %s is above the cost %s",
          Text.number(cluster.lowerBound()), Text.number(cost));
    }
    boolean proved = bound.proves(lambda, cost);
    // Without a budget the bound is tight at every optimum, so a gap refutes the claim.
    boolean provable =
        cluster.lambda().isPresent() || problem.constraints().maxEditsPerNode().isEmpty();
    if (claimed && provable && !proved) {
      throw new Rejection(
          "the plan claims to be optimal at cost %s, but its certificate proves only %s",
          Text.number(cost), Text.number(bound.at(lambda)));
    }
    return proved;
  }

  private static boolean same(double claimed, double actual) {
    return Math.abs(claimed - actual) <= LagrangeBound.TOLERANCE * actual;
  }
}
