package io.entrain;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Dynamics;
import io.entrain.core.Edit;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Status;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.build.StatedProblem;
import io.entrain.core.internal.check.Rewiring;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.plan.Evidence.NodeWeights;
import io.entrain.core.internal.proof.spectrum.Tiers;
import io.entrain.lmi.internal.ClusterSpectrum;
import io.entrain.lmi.internal.WeightedMu;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Proves μ for balanced edits: with equal weights on the nodes wherever those are enough. */
final class MuProver {
  private static final long EFFORT = 200_000_000;

  private final DesignProblem problem;
  private final StatedProblem stated;
  private final List<int[]> clusters;
  private final boolean mayWeigh;
  private final double forGuarantee;

  MuProver(DesignProblem problem, Optional<Dynamics> dynamics, boolean mayWeigh) {
    this.problem = problem;
    this.stated = new StatedProblem(problem);
    this.clusters = Problems.clusters(problem);
    this.mayWeigh = mayWeigh;
    this.forGuarantee =
        dynamics.filter(known -> known.qBar().isPresent()).map(Dynamics::minMu).orElse(0.0);
  }

  /**
   * Returns an answer with its μ. One that falls short is for the plan's check to reject.
   *
   * @throws NoAnswerException if it is too large to be proved
   */
  Solved proved(DesignSolution found) {
    if (found.status() == Status.INFEASIBLE) {
      return new Solved(found);
    }
    return reaching(found).orElseGet(() -> new Solved(found.withMu(shortfall(found))));
  }

  /** Returns an answer with its μ, if that reaches the problem's. */
  Optional<Solved> reaching(DesignSolution found) {
    return reaching(found, new WeightedMu(problem.minMu(), EFFORT));
  }

  /** The search is for the problem's least μ, and may know good weights already. */
  Optional<Solved> reaching(DesignSolution found, WeightedMu search) {
    Adjacency network = edited(found.edits());
    Optional<ClusterSpectrum.Bound> bound =
        ClusterSpectrum.reaching(network, clusters, problem.minMu());
    if (bound.isEmpty()) {
      return weighed(found, network, search);
    }
    double mu = bound.get().mu();
    Solved equal = new Solved(found.withMu(mu));
    // A given least μ may ask for less than a guarantee needs, or for nothing.
    double wanted = mu > 0 ? forGuarantee : Double.MIN_NORMAL;
    return Optional.of(
        mu >= wanted
            ? equal
            : weighed(found, network, new WeightedMu(wanted, EFFORT)).orElse(equal));
  }

  Tiers tiers(List<Edit> edits) {
    return Tiers.of(edited(edits), clusters);
  }

  Rewiring rewiring(List<Edit> edits) {
    return new Rewiring(stated, edits);
  }

  double cost(List<Edit> edits) {
    Rewiring rewiring = rewiring(edits);
    return IntStream.range(0, clusters.size())
        .mapToDouble(cluster -> rewiring.cost(cluster).value())
        .sum();
  }

  private Optional<Solved> weighed(DesignSolution found, Adjacency network, WeightedMu search) {
    if (!mayWeigh) {
      return Optional.empty();
    }
    return search
        .prove(network, Tiers.of(network, clusters))
        .map(
            proof ->
                new Solved(
                    found.withMu(proof.mu()),
                    Optional.of(new NodeWeights(proof.weights())),
                    Optional.empty()));
  }

  private double shortfall(DesignSolution found) {
    ClusterSpectrum.Bound bound =
        ClusterSpectrum.mu(
            NetworkAccess.of(problem.network().direction(), edited(found.edits())),
            clusters,
            problem.minMu());
    if (!bound.sharp()) {
      throw new NoAnswerException(
          Message.of(
              "μ cannot be proved to reach %s: too many nodes of the clusters depend on each other; design fewer or smaller clusters together, or leave out %s",
              Text.number(problem.minMu()), Setting.BALANCED));
    }
    return bound.mu();
  }

  private Adjacency edited(List<Edit> edits) {
    return rewiring(edits).result();
  }
}
