package io.entrain;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Dynamics;
import io.entrain.core.InternalLinks;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Options;
import io.entrain.core.Solver;
import io.entrain.core.Status;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Solutions;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.check.Rewiring;
import io.entrain.internal.Registry;
import io.entrain.lmi.internal.ClusterSpectrum;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Has a solver balance the clusters, which it does for equal weights on the nodes. The heuristic's
 * plan is held against the best plan of shared successors, which is balanced too, so that it is
 * never dearer.
 */
final class BalanceSearch {
  static final String HEURISTIC = "greedy";

  private static final Duration LEAST_TIME = Duration.ofMillis(1);

  private final PosedProblem posed;
  private final DesignProblem problem;
  private final Solver solver;
  private final Options options;
  private final MuProver prover;
  private final Solver heuristic;
  private final long began = System.nanoTime();

  // The heuristic runs once, whoever asks.
  private @Nullable Solved heuristicPlan;
  private @Nullable RuntimeException heuristicFailure;
  private boolean balanceSought;
  private Optional<DesignSolution> balance = Optional.empty();

  BalanceSearch(PosedProblem posed, Registry registry, Options options, MuProver prover) {
    this.posed = posed;
    this.problem = posed.problem();
    this.solver = registry.solver(options);
    this.options = options;
    this.prover = prover;
    this.heuristic = registry.solver(Options.parse(HEURISTIC));
  }

  /** Returns whether the chosen solver is the heuristic. */
  boolean heuristic() {
    return options.name().equals(HEURISTIC);
  }

  Solved solve() {
    if (heuristic()) {
      return heuristicPlan();
    }
    if (!solver.refines()) {
      return prover.proved(explained(solver.design(problem, options)));
    }
    DesignProblem started =
        start().map(DesignSolution::edits).map(problem::withStart).orElse(problem);
    Optional<Duration> left =
        options
            .timeLimit()
            .map(limit -> limit.minusNanos(System.nanoTime() - began))
            .map(time -> time.compareTo(LEAST_TIME) < 0 ? LEAST_TIME : time);
    return prover.proved(
        explained(solver.design(started, left.map(options::withTimeLimit).orElse(options))));
  }

  /** Lends another solver's answer the heuristic's potentials, or the block that it blames. */
  private DesignSolution explained(DesignSolution found) {
    if (!problem.symmetric() && !Tariff.of(problem).curved()) {
      return found;
    }
    if (found.status() == Status.INFEASIBLE) {
      return cheapestBalance().filter(own -> own.status() == Status.INFEASIBLE).orElse(found);
    }
    return cheapestBalance()
        .map(own -> Solutions.withPotentials(found, Solutions.potentials(own)))
        .orElse(found);
  }

  /** Returns the heuristic's plan, if it has one. */
  Optional<DesignSolution> start() {
    return ifAnswered(() -> heuristicPlan().solution())
        .filter(found -> found.status() != Status.INFEASIBLE);
  }

  /** Returns the heuristic's answer when no μ is asked for, if it has one. */
  Optional<DesignSolution> cheapestBalance() {
    if (!balanceSought) {
      balanceSought = true;
      balance = ifAnswered(() -> heuristic.design(problem.withBalanceAlone(), heuristicOptions()));
    }
    return balance;
  }

  private static Optional<DesignSolution> ifAnswered(Supplier<DesignSolution> answer) {
    try {
      return Optional.of(answer.get());
    } catch (NoAnswerException | UnsupportedProblemException e) {
      // Another solver may still find a plan by itself.
      return Optional.empty();
    }
  }

  private Options heuristicOptions() {
    Options plain = Options.parse(HEURISTIC);
    return heuristic() ? options : options.timeLimit().map(plain::withTimeLimit).orElse(plain);
  }

  private Solved heuristicPlan() {
    if (heuristicFailure != null) {
      throw heuristicFailure;
    }
    if (heuristicPlan == null) {
      try {
        heuristicPlan = raisedOrShared();
      } catch (NoAnswerException | UnsupportedProblemException e) {
        heuristicFailure = e;
        throw e;
      }
    }
    return heuristicPlan;
  }

  private Solved raisedOrShared() {
    Solved raised;
    try {
      raised = prover.proved(heuristic.design(problem, heuristicOptions()));
    } catch (NoAnswerException e) {
      return sharedBelow(Double.POSITIVE_INFINITY, 0).orElseThrow(() -> e);
    }
    DesignSolution found = raised.solution();
    return raised.is(Status.FEASIBLE)
        ? sharedBelow(prover.cost(found.edits()), found.lowerBound())
            .map(
                cheaper ->
                    cheaper.with(
                        Solutions.withPotentials(cheaper.solution(), Solutions.potentials(found))))
            .orElse(raised)
        : raised;
  }

  /**
   * With shared successors μ is the least, over the clusters, of the total plus the symmetric μ.
   */
  private Optional<Solved> sharedBelow(double ceiling, double lowerBound) {
    // Kept links need not be equitable, and clusters cannot share both ways one by one.
    if (problem.equitable() || (problem.symmetric() && problem.clusterCount() > 1)) {
      return Optional.empty();
    }
    DesignProblem shared =
        problem.withoutBalance().withMinTotal(0).withInternal(InternalLinks.KEEP);
    List<DesignSolution> removing =
        problem.internal() == InternalLinks.KEEP
            ? Collections.nCopies(problem.clusterCount(), DesignSolution.infeasible())
            : share(shared.withMinTotal(minTotal(0)).withInternal(problem.internal())).parts();
    Predicate<DesignSolution> below =
        plan -> plan.status() != Status.INFEASIBLE && prover.cost(plan.edits()) < ceiling;
    // A hopeful estimate of the spectra mostly settles it, and proving them is dear.
    return Optional.of(
            cheaperOf(
                shared,
                removing,
                nodes -> ClusterSpectrum.aboveSymmetricMu(problem.coupling(), nodes)))
        .filter(below)
        .map(
            hope ->
                cheaperOf(
                    shared,
                    removing,
                    nodes -> ClusterSpectrum.of(problem.coupling(), nodes).symmetricMu()))
        .filter(below)
        .flatMap(best -> prover.reaching(DesignSolution.feasible(best.edits(), lowerBound)));
  }

  /** Lets each cluster keep its internal links, unless removing them is cheaper. */
  private DesignSolution cheaperOf(
      DesignProblem shared, List<DesignSolution> removing, ToDoubleFunction<int[]> symmetricMu) {
    double[] totals =
        Problems.clusters(problem).stream().mapToDouble(symmetricMu).map(this::minTotal).toArray();
    List<DesignSolution> keeping = share(shared.withMinTotals(totals)).parts();
    double[] keepingCosts = costs(keeping);
    double[] removingCosts = costs(removing);
    return DesignSolution.ofClusters(
        IntStream.range(0, keeping.size())
            .mapToObj(
                cluster ->
                    (removingCosts[cluster] < keepingCosts[cluster] ? removing : keeping)
                        .get(cluster))
            .toList());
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

  private double[] costs(List<DesignSolution> parts) {
    Rewiring rewiring =
        prover.rewiring(parts.stream().flatMap(part -> part.edits().stream()).toList());
    return IntStream.range(0, parts.size())
        .mapToDouble(
            cluster ->
                parts.get(cluster).status() == Status.INFEASIBLE
                    ? Double.POSITIVE_INFINITY
                    : rewiring.cost(cluster).value())
        .toArray();
  }
}
