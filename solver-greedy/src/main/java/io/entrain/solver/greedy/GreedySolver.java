package io.entrain.solver.greedy;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.EditCost;
import io.entrain.core.Feature;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Solver;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.solver.greedy.internal.balance.Balancer;
import io.entrain.solver.greedy.internal.charges.SlopeScaling;
import io.entrain.solver.greedy.internal.charges.UntouchedNode;
import io.entrain.solver.greedy.internal.successors.Selection;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the cheapest successors exactly, with the certificate λ that proves it.
 *
 * <p>Each outside node v has a net cost c(v): that of adding its missing links less that of
 * removing its present ones. The solver takes every node with c(v) ≤ 0, then the cheapest others
 * until there are k̄. Ties go to the first name in natural order. This is the selection of Ursino,
 * Gambuzza, Latora and Frasca, widened from the present successors to all outside nodes. With
 * weights, a node's cost is convex and piecewise linear in its shared weight, and the pieces are
 * sorted by slope in the same way.
 *
 * <p>Where every addition costs the same, the time grows with the cluster's links and k̄, not with
 * the network. Otherwise it is O(cluster size × N). It supports every rule but a budget of edits
 * per node, which ties the nodes' choices together.
 *
 * <p>It is exact for every convex cost. Under others it gives a good plan, which is only feasible.
 *
 * <p>For balanced clusters it finds the cheapest balance exactly, and raises μ by a heuristic where
 * that is needed. Such a plan is only feasible, unless it still meets the bound.
 */
public final class GreedySolver implements Solver {
  /** Creates the solver, which holds no state. */
  public GreedySolver() {}

  @Override
  public String description() {
    return "sorts all outside nodes by cost; exact, with a certificate";
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.of(
        Feature.KEEP_INTERNAL,
        Feature.PROTECTED_LINKS,
        Feature.FORBIDDEN_LINKS,
        Feature.ADD_ONLY,
        Feature.REMOVE_ONLY,
        Feature.MAX_SUCCESSORS);
  }

  @Override
  public Set<String> supportedRules() {
    Set<String> rules = new TreeSet<>(Solver.super.supportedRules());
    rules.addAll(
        Set.of("existing-only", "max-change", "range", "max-inflow", "symmetric", "equitable"));
    return rules;
  }

  @Override
  public boolean supportsCost(EditCost cost) {
    return true;
  }

  @Override
  public void requireSupported(DesignProblem problem) {
    Solver.super.requireSupported(problem);
    if (problem.symmetric() && problem.equitable() && !problem.weighted()) {
      // A cluster's own links must then form a regular graph, which is not a flow.
      throw new UnsupportedProblemException(
          Message.of(
              "it does not support %s with %s unless weights count",
              Setting.SYMMETRIC, Setting.EQUITABLE));
    }
  }

  @Override
  public boolean supportsWeights() {
    return true;
  }

  @Override
  public boolean supportsBalance() {
    return true;
  }

  @Override
  public Solution solve(Problem problem, Options options) {
    DesignProblem general = DesignProblem.of(problem);
    requireSupported(general);
    return Selection.of(general, 0, problem.minSuccessors())
        .map(found -> Solution.optimal(found.successors()).withLambda(found.lambda()))
        .orElseGet(Solution::infeasible);
  }

  @Override
  public DesignSolution design(DesignProblem problem, Options options) {
    requireSupported(problem);
    if (problem.balanced()) {
      return balance(problem, options);
    }
    return DesignSolution.ofClusters(
        IntStream.range(0, problem.clusterCount())
            .mapToObj(cluster -> share(problem, cluster))
            .toList());
  }

  private static DesignSolution share(DesignProblem problem, int cluster) {
    Function<DesignProblem, DesignSolution> ofConvex =
        convex ->
            Selection.of(convex, cluster, convex.minTotal(cluster))
                .map(found -> found.solution(convex, cluster))
                .orElseGet(DesignSolution::infeasible);
    return UntouchedNode.design(problem, cluster, posed -> SlopeScaling.design(posed, ofConvex));
  }

  private static DesignSolution balance(DesignProblem problem, Options options) {
    long start = System.nanoTime();
    // The search takes half of a limit, so what is spent counts twice.
    return SlopeScaling.design(
        problem,
        convex ->
            Balancer.design(
                convex,
                options
                    .timeLimit()
                    .map(limit -> limit.minusNanos(2 * (System.nanoTime() - start)))));
  }
}
