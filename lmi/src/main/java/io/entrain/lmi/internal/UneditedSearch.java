package io.entrain.lmi.internal;

import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.plan.Evidence.NodeWeights;
import io.entrain.core.internal.plan.Evidence.Unedited;
import io.entrain.core.internal.proof.spectrum.Tiers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Seeks a proof that clusters synchronize without an edit: as one with all that can influence them,
 * or else each by itself, if they are balanced as they are. It must not slow the design that asks,
 * so it tries to refute before it tries to prove, and gives no answer where that would take long.
 */
public final class UneditedSearch {
  /** The most nodes that are proved together. */
  private static final int MAX_NODES = 1500;

  private static final long EFFORT = 20_000_000;

  private static final Optional<Unedited> REFUTED = Optional.of(Unedited.UNPROVED);

  private final Network network;
  private final Adjacency links;
  private final List<int[]> clusters;
  private final double needed;

  public UneditedSearch(Network network, List<int[]> clusters, double needed) {
    this.network = network;
    this.links = NetworkAccess.rows(network);
    this.clusters = clusters;
    this.needed = needed;
  }

  /**
   * Returns whether the unedited network reaches the needed μ; nothing if it is too large.
   *
   * @param heaviest the most that a link weighs, which may be infinite
   * @param balanced whether the clusters are balanced as they are
   */
  public Optional<Unedited> find(double heaviest, BooleanSupplier balanced) {
    Optional<Unedited> asOne = asOne(new Upstream(network, heaviest, clusters, needed));
    if (asOne.filter(Unedited::proved).isPresent()) {
      return asOne;
    }
    if (members().mapToLong(network::successorCount).sum() > Upstream.MAX_LINKS) {
      return asOne;
    }
    Optional<Unedited> apart = balanced.getAsBoolean() ? weighted(clusters, 0, true) : REFUTED;
    return apart.equals(REFUTED) ? asOne : apart;
  }

  private Optional<Unedited> asOne(Upstream set) {
    int[] nodes = set.nodes().orElse(null);
    if (nodes == null) {
      return set.refuted() ? REFUTED : Optional.empty();
    }
    int others = nodes.length - (int) members().count();
    boolean equalFallShort = ClusterSpectrum.aboveSymmetricMu(network, nodes) < needed;
    if (!equalFallShort && nodes.length <= MAX_NODES) {
      double mu = ClusterSpectrum.mu(network, List.of(nodes), needed).mu();
      if (mu >= needed) {
        return Optional.of(new Unedited(true, mu, others));
      }
    }
    Optional<Unedited> weighted = weighted(List.of(nodes), others, false);
    return equalFallShort ? weighted.or(() -> REFUTED) : weighted;
  }

  private Optional<Unedited> weighted(List<int[]> cells, int others, boolean apart) {
    Tiers tiers = Tiers.of(links, cells);
    if (tiers.leaders().stream().anyMatch(group -> group.nodes().length > MAX_NODES)) {
      return WeightedMu.ceiling(tiers) < needed ? REFUTED : Optional.empty();
    }
    return new WeightedMu(needed, EFFORT)
        .prove(links, tiers)
        .map(
            proof ->
                new Unedited(
                    true, proof.mu(), others, apart, Optional.of(new NodeWeights(proof.weights()))))
        .or(() -> REFUTED);
  }

  private IntStream members() {
    return clusters.stream().flatMapToInt(Arrays::stream);
  }
}
