package io.entrain.core.internal.plan;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.verify.LagrangeBound;
import io.entrain.core.internal.verify.OriginCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Collects the answers for disjoint clusters of one network into one plan. */
public final class PlanBuilder {
  private final Optional<Dynamics> dynamics;
  private final Map<String, String> options;
  private final List<Problem> problems = new ArrayList<>();
  private final List<ClusterPlan> clusters = new ArrayList<>();
  private final List<Link> added = new ArrayList<>();
  private final List<Link> removed = new ArrayList<>();

  public PlanBuilder(Optional<Dynamics> dynamics, Map<String, String> options) {
    this.dynamics = dynamics;
    this.options = options;
  }

  public PlanBuilder add(Problem problem, Solution solution, Optional<Spectrum> spectrum) {
    problems.add(problem);
    clusters.add(
        solution.status() == Status.INFEASIBLE
            ? infeasible(problem, spectrum)
            : solved(problem, solution, spectrum));
    return this;
  }

  public Plan build() {
    Problem first = problems.get(0);
    Network network = first.network();
    Status status =
        clusters.stream().map(ClusterPlan::status).reduce(Status.OPTIMAL, Status::worse);
    boolean exists = status != Status.INFEASIBLE;
    return new Plan(
        status,
        exists ? clusters.stream().mapToDouble(ClusterPlan::cost).sum() : 0,
        exists ? added.stream().sorted().toList() : List.of(),
        exists ? removed.stream().sorted().toList() : List.of(),
        clusters,
        first.internal(),
        first.constraints(),
        dynamics,
        new Plan.Origin(
            network.fingerprint(),
            network.size(),
            network.linkCount(),
            network.direction(),
            options,
            OriginCheck.checksum(clusters, dynamics)));
  }

  private ClusterPlan infeasible(Problem problem, Optional<Spectrum> spectrum) {
    String reason = Blame.of(problem);
    double reach = problem.outsideCount() + spectrum.map(Spectrum::mu).orElse(0.0);
    if (problem.minSuccessors() > problem.outsideCount() && reach > 0 && dynamics.isPresent()) {
      Dynamics known = dynamics.get();
      if (known.guarantee(problem.outsideCount(), spectrum) == Guarantee.NONE
          && known.qBar().isPresent()) {
        reason +=
            "; any σ above "
                + Text.roundedUp(known.qBar().getAsDouble() / reach, 5)
                + " would need no more than that";
      }
    }
    return new ClusterPlan(
        Clusters.names(problem.network(), problem.cluster()),
        problem.minSuccessors(),
        Status.INFEASIBLE,
        reason,
        List.of(),
        0,
        0,
        OptionalDouble.empty(),
        spectrum,
        Guarantee.NONE);
  }

  private ClusterPlan solved(Problem problem, Solution solution, Optional<Spectrum> spectrum) {
    int[] successors = solution.successors();
    double cost = collectEdits(problem, successors);
    LagrangeBound bounds = new LagrangeBound(problem);
    double lambda = solution.lambda().orElseGet(() -> bounds.likelyLambda(successors));
    boolean proved = bounds.proves(lambda, cost);
    double certified = proved ? cost : bounds.at(lambda);
    // Under a budget of edits, a solver's own bound can be better than any that a λ gives.
    double claimed =
        solution.status() == Status.OPTIMAL ? cost : Math.min(cost, solution.lowerBound());
    boolean certifiedIsBest = proved || certified > claimed;
    return new ClusterPlan(
        Clusters.names(problem.network(), problem.cluster()),
        problem.minSuccessors(),
        proved ? Status.OPTIMAL : solution.status(),
        "",
        Clusters.names(problem.network(), successors),
        cost,
        certifiedIsBest ? certified : claimed,
        certifiedIsBest ? OptionalDouble.of(lambda) : OptionalDouble.empty(),
        spectrum,
        dynamics.map(known -> known.guarantee(successors.length, spectrum)).orElse(Guarantee.NONE));
  }

  private double collectEdits(Problem problem, int[] successors) {
    Network network = problem.network();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int node : problem.cluster()) {
      for (int wanted : successors) {
        if (!network.listens(node, wanted)) {
          added.add(network.link(node, wanted));
          costs.add(problem.addCost(node, wanted));
        }
      }
      for (int present : network.successors(node)) {
        boolean kept = problem.internal() == InternalLinks.KEEP && problem.inCluster(present);
        if (!kept && Arrays.binarySearch(successors, present) < 0) {
          removed.add(network.link(node, present));
          costs.add(problem.removeCost(node, present));
        }
      }
    }
    return costs.build().sum();
  }
}
