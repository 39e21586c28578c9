package io.entrain;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Dynamics;
import io.entrain.core.Edit;
import io.entrain.core.InternalLinks;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Solutions;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.build.StatedProblem;
import io.entrain.core.internal.check.Rewiring;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.internal.Registry;
import io.entrain.lmi.internal.ClusterSpectrum;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Has a solver balance the clusters, and proves μ for its answer. The heuristic's plan is held
 * against the best plan of shared successors, which is balanced too, so that it is never dearer.
 */
final class BalanceSearch {
  static final String HEURISTIC = "greedy";

  private static final Duration LEAST_TIME = Duration.ofMillis(1);

  private final PosedProblem posed;
  private final DesignProblem problem;
  private final StatedProblem stated;

  private final Solver heuristic;

  BalanceSearch(PosedProblem posed, Registry registry) {
    this.posed = posed;
    this.problem = posed.problem();
    this.stated = new StatedProblem(problem);

    this.heuristic = registry.solver(Options.parse(HEURISTIC));
  }

  DesignSolution solve(Solver solver, Options options) {
    if (options.name().equals(HEURISTIC)) {
      return heuristic(options);
    }
    if (!solver.refines()) {
      return proved(solver.design(problem, options));
    }
    long began = System.nanoTime();
    DesignProblem started = start(options).map(problem::withStart).orElse(problem);
    Optional<Duration> left =
        options
            .timeLimit()
            .map(limit -> limit.minusNanos(System.nanoTime() - began))
            .map(time -> time.compareTo(LEAST_TIME) < 0 ? LEAST_TIME : time);
    return proved(solver.design(started, left.map(options::withTimeLimit).orElse(options)));
  }

  private Optional<List<Edit>> start(Options refining) {
    Options options = Options.parse(HEURISTIC);
    try {
      return Optional.of(
              heuristic(refining.timeLimit().map(options::withTimeLimit).orElse(options)))
          .filter(found -> found.status() != Status.INFEASIBLE)
          .map(DesignSolution::edits);
    } catch (NoAnswerException | UnsupportedProblemException e) {
      // The solver may still find a plan by itself.
      return Optional.empty();
    }
  }

  private DesignSolution heuristic(Options options) {
    DesignSolution found;
    try {
      found = proved(heuristic.design(problem, options));
    } catch (NoAnswerException e) {
      return sharedBelow(Double.POSITIVE_INFINITY, 0).orElseThrow(() -> e);
    }
    return found.status() == Status.FEASIBLE
        ? sharedBelow(cost(found.edits()), found.lowerBound())
            .map(cheaper -> Solutions.withPotentials(cheaper, Solutions.potentials(found)))
            .orElse(found)
        : found;
  }

  /**
   * With shared successors μ is the least, over the clusters, of the total plus the symmetric μ.
   */
  private Optional<DesignSolution> sharedBelow(double ceiling, double lowerBound) {
    // Kept links need not be equitable, and clusters cannot share both ways one by one.
    if (problem.equitable() || (problem.symmetric() && problem.clusterCount() > 1)) {
      return Optional.empty();
    }
    DesignProblem shared =
        problem.withoutBalance().withMinTotal(0).withInternal(InternalLinks.KEEP);
    // Sharing with no least total costs no more than with one, and needs no spectrum.
    DesignSolution loosest = share(shared);
    if (loosest.status() == Status.INFEASIBLE || cost(loosest.edits()) >= ceiling) {
      return Optional.empty();
    }
    double[] totals =
        Problems.clusters(problem).stream()
            .mapToDouble(
                nodes -> minTotal(ClusterSpectrum.of(problem.coupling(), nodes).symmetricMu()))
            .toArray();
    List<DesignSolution> keeping = share(shared.withMinTotals(totals)).parts();
    List<DesignSolution> removing =
        share(shared.withMinTotal(minTotal(0)).withInternal(problem.internal())).parts();
    double[] keepingCosts = costs(keeping);
    double[] removingCosts =
        problem.internal() == InternalLinks.KEEP ? keepingCosts : costs(removing);
    DesignSolution best =
        DesignSolution.ofClusters(
            IntStream.range(0, keeping.size())
                .mapToObj(
                    cluster ->
                        (removingCosts[cluster] < keepingCosts[cluster] ? removing : keeping)
                            .get(cluster))
                .toList());
    if (best.status() == Status.INFEASIBLE || cost(best.edits()) >= ceiling) {
      return Optional.empty();
    }
    double mu = bound(best).mu();
    return mu >= problem.minMu()
        ? Optional.of(DesignSolution.feasible(best.edits(), lowerBound).withMu(mu))
        : Optional.empty();
  }

  private double minTotal(double symmetricMu) {
    // The condition μ ≥ minMu is that of σ = 1 with minMu as the threshold.
    Dynamics unit =
        new Dynamics(
            posed.model(), 1, OptionalDouble.of(Math.max(0, problem.minMu())), Optional.empty());
    return Problems.goal(problem).minTotal(unit, symmetricMu);
  }

  private DesignSolution share(DesignProblem sharing) {
    return heuristic.design(sharing, Options.parse(HEURISTIC));
  }

  private DesignSolution proved(DesignSolution found) {
    if (found.status() == Status.INFEASIBLE) {
      return found;
    }
    ClusterSpectrum.Bound bound = bound(found);
    if (bound.mu() < problem.minMu() && !bound.sharp()) {
      throw new NoAnswerException(
          Message.of(
              "μ cannot be proved to reach %s: too many nodes of the clusters depend on each other; design fewer or smaller clusters together, or leave out %s",
              Text.number(problem.minMu()), Setting.BALANCED));
    }
    return found.withMu(bound.mu());
  }

  private ClusterSpectrum.Bound bound(DesignSolution found) {
    return ClusterSpectrum.mu(
        NetworkAccess.of(
            problem.network().direction(), new Rewiring(stated, found.edits()).result()),
        Problems.clusters(problem),
        problem.minMu());
  }

  private double cost(List<Edit> edits) {
    Rewiring rewiring = new Rewiring(stated, edits);
    return IntStream.range(0, problem.clusterCount())
        .mapToDouble(cluster -> rewiring.cost(cluster).value())
        .sum();
  }

  private double[] costs(List<DesignSolution> parts) {
    Rewiring rewiring =
        new Rewiring(stated, parts.stream().flatMap(part -> part.edits().stream()).toList());
    return IntStream.range(0, parts.size())
        .mapToDouble(
            cluster ->
                parts.get(cluster).status() == Status.INFEASIBLE
                    ? Double.POSITIVE_INFINITY
                    : rewiring.cost(cluster).value())
        .toArray();
  }
}
