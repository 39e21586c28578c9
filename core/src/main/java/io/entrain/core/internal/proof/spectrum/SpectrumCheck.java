package io.entrain.core.internal.proof.spectrum;

import io.entrain.core.Spectrum;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.network.Adjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Proves the bounds that a plan claims for μ, from the network alone. */
public final class SpectrumCheck {
  /** Weights stay within this factor of 1, so that no ratio of them overflows or underflows. */
  private static final double WEIGHT_RANGE = 1e30;

  private SpectrumCheck() {}

  /** Returns the bounds that cannot be proved, in words; nothing if both hold. */
  public static List<String> faults(Adjacency network, int[] cluster, Spectrum spectrum) {
    double mu = spectrum.mu();
    double symmetricMu = spectrum.symmetricMu();
    if (!(mu >= 0 && Double.isFinite(mu) && Double.isFinite(symmetricMu))) {
      return List.of("the bounds on the cluster's spectrum must be finite, and μ at least 0");
    }
    Laplacian laplacian = Laplacian.inside(network, cluster);
    boolean affordable = spectrum.computed() && laplacian.size() <= SpectralProofs.MAX_CLUSTER;
    double[] ones = new double[laplacian.size()];
    Arrays.fill(ones, 1);
    boolean symmetricHolds =
        symmetricMu <= laplacian.leastSymmetricRowSum()
            || (affordable
                && SpectralProofs.atLeast(TransverseForm.of(laplacian, ones), symmetricMu));
    // The symmetric bound is also one on the real parts.
    boolean muHolds =
        mu == 0 || (symmetricHolds && mu <= symmetricMu) || (affordable && holds(laplacian, mu));
    List<String> faults = new ArrayList<>();
    if (!muHolds) {
      faults.add(unproved("μ", mu));
    }
    if (!symmetricHolds) {
      faults.add(unproved("the symmetric μ", symmetricMu));
    }
    return faults;
  }

  /**
   * Returns why μ of the partition cannot be proved to reach the bound; nothing if it does. This μ
   * is the least value of yᵀLy over unit vectors that vanish outside the clusters and sum to 0 on
   * each.
   */
  public static Optional<String> partitionFault(
      Adjacency network, List<int[]> clusters, double mu) {
    return fault(
        mu,
        () ->
            TransverseForm.of(network, clusters).groups().stream()
                .allMatch(group -> SpectralProofs.atLeast(group, mu)));
  }

  /**
   * Returns why the {@link Tiers} of balanced clusters cannot be proved to reach the bound. A
   * leader that has no weight here has the weight 1.
   */
  public static Optional<String> weightedFault(
      Adjacency network, List<int[]> clusters, Map<String, Double> weights, double mu) {
    Tiers tiers = Tiers.of(network, clusters);
    Set<String> leaders =
        tiers.leaders().stream()
            .flatMapToInt(group -> Arrays.stream(group.nodes()))
            .mapToObj(network::name)
            .collect(Collectors.toSet());
    for (Map.Entry<String, Double> entry : weights.entrySet()) {
      double weight = entry.getValue();
      if (!leaders.contains(entry.getKey())) {
        return Optional.of("the node " + entry.getKey() + " has a weight, but is no leader");
      }
      if (!(weight >= 1 / WEIGHT_RANGE && weight <= WEIGHT_RANGE)) {
        return Optional.of(
            "the weight of the node %s must lie between %s and %s"
                .formatted(
                    entry.getKey(), Text.number(1 / WEIGHT_RANGE), Text.number(WEIGHT_RANGE)));
      }
    }
    return fault(mu, () -> tiers.prove(node -> weights.getOrDefault(network.name(node), 1.0), mu));
  }

  private static Optional<String> fault(double mu, BooleanSupplier proof) {
    if (!Double.isFinite(mu)) {
      return Optional.of("the bound on μ must be finite");
    }
    return proof.getAsBoolean()
        ? Optional.empty()
        : Optional.of(
            "μ = " + Text.exact(mu) + " is more than the clusters' links can be proved to give");
  }

  private static boolean holds(Laplacian laplacian, double mu) {
    List<Laplacian> blocks = laplacian.blocks();
    // Each closed block has an eigenvalue 0, and only one of them is left out.
    return blocks.stream().filter(Laplacian::closed).count() == 1
        && blocks.stream().allMatch(block -> holdsInBlock(block, mu));
  }

  private static boolean holdsInBlock(Laplacian block, double mu) {
    if (!block.closed()) {
      return SpectralProofs.positiveVector(block, mu);
    }
    return block.size() == 1
        || SpectralProofs.atLeast(TransverseForm.of(block, block.balancingScales()), mu)
        || SpectralProofs.lyapunov(block, mu);
  }

  private static String unproved(String name, double value) {
    return name
        + " = "
        + Text.exact(value)
        + " is more than the cluster's internal links can be proved to give";
  }
}
