package io.entrain.core.internal.check;

import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.proof.spectrum.SpectrumCheck;
import io.entrain.core.internal.proof.threshold.CertificateCheck;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Checks the claim that no edit is needed. The clusters and all that can influence them hear
 * nothing from outside, so they are balanced as one cell, and only its μ is in question. Or else
 * the clusters are balanced as they are.
 */
public final class UneditedCheck {
  private UneditedCheck() {}

  static Optional<String> fault(
      Statement problem, Optional<Dynamics> dynamics, Evidence.Unedited claim) {
    if (!Double.isFinite(claim.mu())
        || dynamics.isEmpty()
        || dynamics.get().guarantee(claim.mu(), Optional.empty()) == Guarantee.NONE) {
      return Optional.of("it gives no μ with σμ > q̄ for the unedited network");
    }
    if (claim.apart() && !BalanceCheck.asItIs(problem)) {
      return Optional.of("the clusters are not balanced without one");
    }
    int[] needed = needed(problem, claim);
    long others = Arrays.stream(needed).filter(node -> problem.clusterOf(node) < 0).count();
    if (others != claim.others()) {
      return Optional.of(
          "%s %s the clusters, not %s"
              .formatted(
                  Text.count(others, "other node"),
                  claim.apart() ? "is proved to join" : "can influence",
                  claim.others()));
    }
    Dynamics known = dynamics.get();
    return BalanceCheck.interactionFault(known.model(), new Rewiring(problem, List.of()))
        .filter(unused -> claim.apart())
        .or(
            () ->
                known
                    .certificate()
                    .flatMap(proof -> CertificateCheck.keepObstacle(known.model(), proof)))
        .or(
            () ->
                muFault(
                    problem.links(),
                    claim.apart() ? problem.clusters() : List.of(needed),
                    claim.weights(),
                    claim.mu()));
  }

  /** Returns why balanced cells do not reach μ, under weights on the nodes or else equal ones. */
  static Optional<String> muFault(
      Adjacency network, List<int[]> cells, Optional<Evidence.NodeWeights> weights, double mu) {
    return weights.isPresent()
        ? SpectrumCheck.weightedFault(network, cells, weights.get().ofLeaders(), mu)
        : SpectrumCheck.partitionFault(network, cells, mu);
  }

  /** Returns the nodes that the claim is about, in ascending order. */
  public static int[] needed(Statement problem, Evidence.Unedited claim) {
    return claim.apart()
        ? problem.clusters().stream().flatMapToInt(Arrays::stream).sorted().toArray()
        : upstream(problem);
  }

  /** Returns the clusters' nodes and all that can influence them, in ascending order. */
  static int[] upstream(Statement problem) {
    Adjacency network = problem.links();
    BitSet reached = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>();
    IntStream.range(0, network.size())
        .filter(node -> problem.clusterOf(node) >= 0)
        .forEach(waiting::add);
    waiting.forEach(reached::set);
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      for (int other : network.successors(node)) {
        if (!reached.get(other) && problem.weight(node, other) > 0) {
          reached.set(other);
          waiting.add(other);
        }
      }
    }
    return reached.stream().toArray();
  }
}
