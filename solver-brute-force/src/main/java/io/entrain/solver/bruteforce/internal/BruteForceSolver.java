package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.EditCost;
import io.entrain.core.Feature;
import io.entrain.core.JointSolver;
import io.entrain.core.Options;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Tries every plan that could be the cheapest: slow, and plainly right. */
public final class BruteForceSolver implements JointSolver {
  @Override
  public String description() {
    return "tries every plan; exact, for up to 22 outside nodes, and fewer with weights or balance";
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
        Feature.MAX_SUCCESSORS,
        Feature.MAX_EDITS_PER_NODE);
  }

  @Override
  public Set<String> supportedRules() {
    Set<String> rules = new TreeSet<>(JointSolver.super.supportedRules());
    rules.addAll(
        List.of("existing-only", "symmetric", "equitable", "max-inflow", "max-change", "range"));
    return rules;
  }

  @Override
  public boolean supportsWeights() {
    return true;
  }

  @Override
  public boolean supportsBalance() {
    return true;
  }

  /**
   * Weights are tried at vertices only, which is exact for costs that are concave on either side of
   * the present weight. Whole links can have any cost.
   */
  @Override
  public boolean supportsCost(EditCost cost) {
    return cost.perUnit().isPresent()
        || cost instanceof EditCost.LinkCharge
        || cost instanceof EditCost.NodeCharge
        || (cost instanceof EditCost.Power power && power.exponent() <= 1);
  }

  @Override
  public DesignSolution design(DesignProblem problem, Options options) {
    requireSupported(problem);
    if (problem.balanced()) {
      return BalancedNetworks.solve(problem);
    }
    return DesignSolution.ofClusters(
        IntStream.range(0, problem.clusterCount())
            .mapToObj(
                cluster ->
                    problem.weighted()
                        ? SharedWeights.solve(problem, cluster)
                        : DesignSolution.of(
                            problem, cluster, SuccessorSets.solve(problem, cluster)))
            .toList());
  }
}
