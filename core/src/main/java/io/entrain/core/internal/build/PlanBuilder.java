package io.entrain.core.internal.build;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.NodeModel;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.core.Verification;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Solutions;
import io.entrain.core.internal.Views;
import io.entrain.core.internal.check.BalanceCheck;
import io.entrain.core.internal.check.Bound;
import io.entrain.core.internal.check.PlanCheck;
import io.entrain.core.internal.check.Reckoning;
import io.entrain.core.internal.check.Rewiring;
import io.entrain.core.internal.hint.FloatingHints;
import io.entrain.core.internal.plan.Checksum;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Potentials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Turns a solver's answer into the claims of a plan: costs, bounds, statuses and guarantees. */
public final class PlanBuilder {
  /**
   * What is known beside the problem.
   *
   * @param evidence about the whole plan
   * @param ofCluster the evidence about each cluster
   */
  public record Context(
      List<Evidence> evidence,
      IntFunction<List<Evidence>> ofCluster,
      Map<String, String> options) {}

  /** A cluster's status, with the bound and the certificate behind it. */
  private record Standing(Status status, double lowerBound, List<Evidence> evidence) {
    Standing(Status status, double lowerBound, Bound from) {
      this(status, lowerBound, List.of(new Evidence.Multiplier(from.lambda())));
    }

    Standing(Status status, double lowerBound, Evidence.TotalPrices from) {
      this(
          status,
          lowerBound,
          from.equals(Evidence.TotalPrices.NONE) ? List.of() : List.<Evidence>of(from));
    }
  }

  private final DesignProblem problem;
  private final DesignSolution solution;
  private final Context context;
  private final Reckoning reckoning;
  private final Rewiring rewiring;
  private final Claims claims;

  /** Builds the plan of a problem that says nothing of the oscillators. */
  public PlanBuilder(DesignProblem problem, DesignSolution solution) {
    this(problem, solution, new Context(List.of(), cluster -> List.of(), Map.of()));
  }

  public PlanBuilder(DesignProblem problem, DesignSolution solution, Context context) {
    this.problem = problem;
    this.solution = solution;
    this.context = context;
    this.reckoning =
        new Reckoning(
            new StatedProblem(problem),
            solution.parts().isEmpty()
                ? solution.edits()
                : solution.parts().stream().flatMap(part -> part.edits().stream()).toList(),
            Solutions.potentials(solution));
    this.rewiring = reckoning.rewiring();
    this.claims = problem.balanced() ? balanced() : shared();
  }

  public Claims claims() {
    return claims;
  }

  /** Returns what is wrong with the solver's edits or its claims for them, if anything is. */
  public Optional<String> fault() {
    return claims.status() == Status.INFEASIBLE
        ? Optional.empty()
        : PlanCheck.edits(claims, reckoning, FloatingHints.INSTANCE).failures().stream()
            .map(Verification.Check::detail)
            .findFirst();
  }

  /** Returns why the edits leave a model no synchronous state, if they do. */
  public Optional<String> interactionFault(NodeModel model) {
    return claims.status() == Status.INFEASIBLE
        ? Optional.empty()
        : BalanceCheck.interactionFault(model, rewiring);
  }

  private Claims shared() {
    return plan(
        IntStream.range(0, problem.clusterCount()).mapToObj(this::sharedCluster).toList(),
        0,
        List.of());
  }

  private ClusterClaims sharedCluster(int cluster) {
    boolean split = solution.parts().size() == problem.clusterCount();
    DesignSolution part = split ? solution.parts().get(cluster) : solution;
    if (part.status() == Status.INFEASIBLE) {
      return infeasible(
          cluster,
          part.reason().isEmpty()
              ? new Blame(problem).ofCluster(cluster, thresholdIfDecisive(), spectrum(cluster))
              : part.reason());
    }
    double cost = reckoning.cost(cluster).value();
    Bound bound = reckoning.bound(cluster, part.lambda());
    if (!bound.tight()) {
      bound = bound.better(reckoning.bound(cluster, OptionalDouble.empty()));
    }
    if (!bound.tight() && !rewiring.problem().linear()) {
      bound =
          bound.better(
              reckoning.bound(
                  cluster, OptionalDouble.of(PriceSearch.ofShared(reckoning, cluster))));
    }
    // Where the bounds are not tight, a solver's own can be better than any that a λ gives.
    double claimed =
        claimedBound(
            part.status(), split || problem.clusterCount() == 1 ? part.lowerBound() : 0, cost);
    Standing standing;
    if (bound.tight()) {
      standing = new Standing(Status.OPTIMAL, cost, bound);
    } else if (bound.value() > claimed) {
      standing = new Standing(part.status(), bound.value(), bound);
    } else {
      standing = new Standing(part.status(), claimed, List.of());
    }
    return solved(cluster, standing, rewiring.total(cluster));
  }

  private Claims balanced() {
    int count = problem.clusterCount();
    if (solution.status() == Status.INFEASIBLE) {
      String reason =
          solution.reason().isEmpty()
              ? new Blame(problem).ofBalance(reckoning.blocks(), rewiring.cells())
              : solution.reason();
      return plan(
          IntStream.range(0, count).mapToObj(cluster -> infeasible(cluster, reason)).toList(),
          0,
          List.of());
    }
    List<Evidence.TotalPrices> prices =
        IntStream.range(0, count)
            .mapToObj(cluster -> PriceSearch.ofBalanced(reckoning, cluster))
            .toList();
    double[] bounds =
        IntStream.range(0, count)
            .mapToDouble(cluster -> reckoning.bound(cluster, prices.get(cluster)))
            .toArray();
    boolean met =
        IntStream.range(0, count)
            .allMatch(cluster -> bounds[cluster] == reckoning.cost(cluster).value());
    Status status = met ? Status.OPTIMAL : solution.status();
    List<Potentials> potentials = Solutions.potentials(solution);
    double mu = solution.mu().orElse(problem.minMu());
    return plan(
        IntStream.range(0, count)
            .mapToObj(
                cluster ->
                    solved(cluster, new Standing(status, bounds[cluster], prices.get(cluster)), mu))
            .toList(),
        Math.max(
            Arrays.stream(bounds).sum(),
            claimedBound(status, solution.lowerBound(), reckoning.totalCost())),
        joined(
            List.of(new Evidence.BalancedMu(mu)),
            potentials.isEmpty() ? List.of() : List.of(new Evidence.BlockPotentials(potentials))));
  }

  private static double claimedBound(Status status, double bound, double cost) {
    if (status == Status.OPTIMAL) {
      return cost;
    }
    return bound > 0 ? Math.min(cost, bound) : 0;
  }

  private Claims plan(List<ClusterClaims> clusters, double lowerBound, List<Evidence> evidence) {
    Status status =
        clusters.stream().map(ClusterClaims::status).reduce(Status.OPTIMAL, Status::worse);
    boolean exists = status != Status.INFEASIBLE;
    Claims unsealed =
        new Claims(
            Problems.goal(problem),
            Problems.rules(problem).stated(),
            status,
            exists ? clusters.stream().mapToDouble(ClusterClaims::cost).sum() : 0,
            lowerBound,
            Claims.Edits.of(exists ? solution.edits() : List.of()),
            clusters,
            joined(context.evidence(), evidence),
            Views.source(Problems.goal(problem), problem.network(), context.options()),
            "");
    return unsealed.withChecksum(Checksum.of(unsealed));
  }

  /** The strength is what σ multiplies in the guarantee: the shared total, or μ under balance. */
  private ClusterClaims solved(int cluster, Standing standing, double strength) {
    SortedMap<Integer, Double> successors = rewiring.successors(cluster);
    return new ClusterClaims(
        problem.namedCluster(cluster),
        problem.minTotal(cluster),
        standing.status(),
        "",
        successors.keySet().stream().map(problem.network()::name).toList(),
        List.copyOf(successors.values()),
        rewiring.total(cluster),
        reckoning.cost(cluster).value(),
        standing.lowerBound(),
        dynamics()
            .map(known -> known.guarantee(strength, spectrum(cluster)))
            .orElse(Guarantee.NONE),
        joined(context.ofCluster().apply(cluster), standing.evidence()));
  }

  private ClusterClaims infeasible(int cluster, String reason) {
    return new ClusterClaims(
        problem.namedCluster(cluster),
        problem.minTotal(cluster),
        Status.INFEASIBLE,
        reason,
        List.of(),
        List.of(),
        0,
        0,
        0,
        Guarantee.NONE,
        context.ofCluster().apply(cluster));
  }

  private Optional<Dynamics> dynamics() {
    return Evidence.find(context.evidence(), Evidence.Threshold.class)
        .map(Evidence.Threshold::dynamics);
  }

  // A σ that meets the threshold need not meet a bound on the error.
  private Optional<Dynamics> thresholdIfDecisive() {
    return dynamics()
        .filter(unused -> Evidence.find(context.evidence(), Evidence.MaxError.class).isEmpty());
  }

  private Optional<Spectrum> spectrum(int cluster) {
    return Evidence.find(context.ofCluster().apply(cluster), Evidence.KeptLinks.class)
        .map(Evidence.KeptLinks::spectrum);
  }

  private static List<Evidence> joined(List<Evidence> first, List<Evidence> second) {
    List<Evidence> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
