package io.entrain.core.internal.plan;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.bound.Blocks;
import io.entrain.core.internal.plan.bound.Cost;
import io.entrain.core.internal.plan.bound.LagrangeBound;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** Turns a solver's answer into the claims of a plan: costs, bounds, statuses and guarantees. */
public final class PlanBuilder {
  /**
   * What is known beside the problem.
   *
   * @param spectra for each cluster, what its kept links add to stability
   */
  public record Context(
      Optional<Dynamics> dynamics,
      List<Optional<Spectrum>> spectra,
      Optional<Claims.Unedited> unedited,
      Map<String, String> options) {}

  /** A cluster's status, with the bound and the certificate behind it. */
  private record Standing(Status status, double lowerBound, OptionalDouble lambda) {}

  private final DesignProblem problem;
  private final DesignSolution solution;
  private final Context context;
  private final Blocks blocks;
  private final Rewiring rewiring;

  private PlanBuilder(DesignProblem problem, DesignSolution solution, Context context) {
    this.problem = problem;
    this.solution = solution;
    this.context = context;
    this.blocks = new Blocks(problem);
    this.rewiring =
        new Rewiring(
            problem,
            solution.parts().isEmpty()
                ? solution.edits()
                : solution.parts().stream().flatMap(part -> part.edits().stream()).toList());
  }

  /** Returns the plan of a problem that says nothing of the oscillators. */
  public static Claims build(DesignProblem problem, DesignSolution solution) {
    return build(
        problem,
        solution,
        new Context(
            Optional.empty(),
            Collections.nCopies(problem.clusterCount(), Optional.empty()),
            Optional.empty(),
            Map.of()));
  }

  public static Claims build(DesignProblem problem, DesignSolution solution, Context context) {
    PlanBuilder builder = new PlanBuilder(problem, solution, context);
    return problem.balanced() ? builder.balanced() : builder.shared();
  }

  private Claims shared() {
    return plan(
        IntStream.range(0, problem.clusterCount()).mapToObj(this::sharedCluster).toList(),
        Optional.empty());
  }

  private ClusterClaims sharedCluster(int cluster) {
    boolean split = solution.parts().size() == problem.clusterCount();
    DesignSolution part = split ? solution.parts().get(cluster) : solution;
    if (part.status() == Status.INFEASIBLE) {
      return infeasible(
          cluster,
          part.reason().isEmpty()
              ? Blame.of(problem, cluster) + strongerCoupling(cluster)
              : part.reason());
    }
    Cost cost = rewiring.cost(cluster);
    LagrangeBound bound = new LagrangeBound(blocks, cluster);
    double offered = part.lambda().orElse(Double.NaN);
    double lambda =
        bound.proves(offered, cost) ? offered : bound.likelyLambda(rewiring.successors(cluster));
    if (bound.proves(lambda, cost)) {
      return solved(
          cluster,
          cost,
          new Standing(Status.OPTIMAL, cost.value(), OptionalDouble.of(lambda)),
          rewiring.total(cluster));
    }
    lambda = bound.at(offered) > bound.at(lambda) ? offered : lambda;
    // Under a budget of edits, a solver's own bound can be better than any that a λ gives.
    double claimed =
        claimedBound(
            part.status(),
            split || problem.clusterCount() == 1 ? part.lowerBound() : 0,
            cost.value());
    Standing standing =
        bound.at(lambda) > claimed
            ? new Standing(part.status(), bound.at(lambda), OptionalDouble.of(lambda))
            : new Standing(part.status(), claimed, OptionalDouble.empty());
    return solved(cluster, cost, standing, rewiring.total(cluster));
  }

  private Claims balanced() {
    int count = problem.clusterCount();
    if (solution.status() == Status.INFEASIBLE) {
      String reason =
          solution.reason().isEmpty() ? Blame.ofBalance(problem, blocks) : solution.reason();
      return plan(
          IntStream.range(0, count).mapToObj(cluster -> infeasible(cluster, reason)).toList(),
          Optional.of(new Claims.Balance(problem.minMu(), 0, 0)));
    }
    List<Cost> costs = IntStream.range(0, count).mapToObj(rewiring::cost).toList();
    double[] bounds =
        IntStream.range(0, count)
            .mapToDouble(cluster -> costs.get(cluster).stated(blocks.leastCost(cluster)))
            .toArray();
    boolean met =
        IntStream.range(0, count)
            .allMatch(cluster -> bounds[cluster] == costs.get(cluster).value());
    Status status = met ? Status.OPTIMAL : solution.status();
    double mu = solution.mu().orElse(problem.minMu());
    List<ClusterClaims> clusters =
        IntStream.range(0, count)
            .mapToObj(
                cluster ->
                    solved(
                        cluster,
                        costs.get(cluster),
                        new Standing(status, bounds[cluster], OptionalDouble.empty()),
                        mu))
            .toList();
    double claimed =
        claimedBound(status, solution.lowerBound(), costs.stream().mapToDouble(Cost::value).sum());
    return plan(
        clusters,
        Optional.of(
            new Claims.Balance(
                problem.minMu(), mu, Math.max(Arrays.stream(bounds).sum(), claimed))));
  }

  private static double claimedBound(Status status, double bound, double cost) {
    if (status == Status.OPTIMAL) {
      return cost;
    }
    return bound > 0 ? Math.min(cost, bound) : 0;
  }

  private Claims plan(List<ClusterClaims> clusters, Optional<Claims.Balance> balance) {
    Status status =
        clusters.stream().map(ClusterClaims::status).reduce(Status.OPTIMAL, Status::worse);
    boolean exists = status != Status.INFEASIBLE;
    Claims unsealed =
        new Claims(
            status,
            exists ? clusters.stream().mapToDouble(ClusterClaims::cost).sum() : 0,
            Claims.Edits.of(exists ? solution.edits() : List.of()),
            clusters,
            new Claims.Rules(
                problem.weighted(), problem.internal(), problem.constraints(), problem.maxWeight()),
            balance,
            context.dynamics(),
            context.unedited(),
            Claims.Source.of(problem.network(), problem.weighted(), context.options()),
            "");
    return unsealed.withChecksum(Checksum.of(unsealed));
  }

  /** The strength is what σ multiplies in the guarantee: the shared total, or μ under balance. */
  private ClusterClaims solved(int cluster, Cost cost, Standing standing, double strength) {
    SortedMap<Integer, Double> successors = rewiring.successors(cluster);
    Optional<Spectrum> spectrum = context.spectra().get(cluster);
    return new ClusterClaims(
        Clusters.names(problem.network(), problem.cluster(cluster)),
        problem.minTotal(cluster),
        standing.status(),
        "",
        successors.keySet().stream().map(problem.network()::name).toList(),
        List.copyOf(successors.values()),
        rewiring.total(cluster),
        cost.value(),
        standing.lowerBound(),
        standing.lambda(),
        spectrum,
        context
            .dynamics()
            .map(known -> known.guarantee(strength, spectrum))
            .orElse(Guarantee.NONE));
  }

  private ClusterClaims infeasible(int cluster, String reason) {
    return new ClusterClaims(
        Clusters.names(problem.network(), problem.cluster(cluster)),
        problem.minTotal(cluster),
        Status.INFEASIBLE,
        reason,
        List.of(),
        List.of(),
        0,
        0,
        0,
        OptionalDouble.empty(),
        context.spectra().get(cluster),
        Guarantee.NONE);
  }

  private String strongerCoupling(int cluster) {
    Optional<Spectrum> spectrum = context.spectra().get(cluster);
    double available = Blame.available(problem, cluster);
    double reach = available + spectrum.map(Spectrum::mu).orElse(0.0);
    return context
        .dynamics()
        .filter(
            known -> known.qBar().isPresent() && available < problem.minTotal(cluster) && reach > 0)
        .filter(known -> known.guarantee(available, spectrum) == Guarantee.NONE)
        .map(
            known ->
                "; any σ above "
                    + Text.roundedUp(known.qBar().getAsDouble() / reach, 5)
                    + " would need no more than that")
        .orElse("");
  }
}
