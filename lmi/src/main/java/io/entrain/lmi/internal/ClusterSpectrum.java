package io.entrain.lmi.internal;

import io.entrain.core.Network;
import io.entrain.core.Spectrum;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.proof.spectrum.Laplacian;
import io.entrain.core.internal.proof.spectrum.SpectralProofs;
import io.entrain.core.internal.proof.spectrum.SymmetricMatrix;
import io.entrain.core.internal.proof.spectrum.TransverseForm;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * The entry point for μ. Each bound is estimated, and then lowered until {@link SpectralProofs}
 * proves it, so the margin is as wide as the conditioning requires.
 */
public final class ClusterSpectrum {
  /** A group that needs more steps of Lanczos is like a ring or a grid, and cheap to factor. */
  private static final int MAX_STEPS = 500;

  /**
   * A proved lower bound on μ.
   *
   * @param sharp false if a group of clusters was too large, so that μ may be far above the bound
   */
  public record Bound(double mu, boolean sharp) {}

  private ClusterSpectrum() {}

  /**
   * Returns the bounds for a cluster's kept links; past {@link SpectralProofs#MAX_CLUSTER} nodes,
   * only the trivial ones.
   */
  public static Spectrum of(Network network, int[] cluster) {
    return KeptSpectrum.of(Laplacian.inside(NetworkAccess.rows(network), cluster));
  }

  /**
   * Returns a bound on μ of a partition with equal weights on the nodes, the least eigenvalue of
   * the symmetric part of QᵀLQ.
   *
   * @param needed a value that is tried too, if the usual margin would end below it
   */
  public static Bound mu(Network network, List<int[]> clusters, double needed) {
    return mu(NetworkAccess.rows(network), clusters, needed);
  }

  /** Returns that bound only if it reaches what is needed, and gives up early where it does not. */
  public static Optional<Bound> reaching(Adjacency network, List<int[]> clusters, double needed) {
    return above(Laplacian.block(network, clusters), clusters) < needed
        ? Optional.empty()
        : Optional.of(mu(network, clusters, needed)).filter(bound -> bound.mu() >= needed);
  }

  /** Returns a number above the symmetric μ of a cluster's kept links, at little cost. */
  public static double aboveSymmetricMu(Network network, int[] cluster) {
    return above(Laplacian.inside(NetworkAccess.rows(network), cluster), List.of(cluster));
  }

  private static double above(Laplacian l, List<int[]> clusters) {
    double[] ones = new double[l.size()];
    Arrays.fill(ones, 1);
    return Lanczos.aboveMu(l, ones, clusters.stream().mapToInt(nodes -> nodes.length).toArray());
  }

  private static Bound mu(Adjacency network, List<int[]> clusters, double needed) {
    Bound bound = least(TransverseForm.of(network, clusters).groups(), needed);
    return new Bound(
        bound.mu(),
        bound.sharp()
            && clusters.stream().allMatch(nodes -> nodes.length <= SpectralProofs.MAX_CLUSTER));
  }

  /** Returns a bound on the eigenvalues of all the groups. */
  static Bound least(List<SymmetricMatrix> groups, double needed) {
    boolean sharp = true;
    double[] estimates = new double[groups.size()];
    double mu = Double.POSITIVE_INFINITY;
    for (int g = 0; g < estimates.length; g++) {
      SymmetricMatrix group = groups.get(g);
      if (group.floor() >= mu) {
        estimates[g] = group.floor();
        continue;
      }
      // Factors of this size take seconds, so dominance is preferred wherever it is enough.
      boolean large = group.size() >= SpectralProofs.MAX_CLUSTER;
      estimates[g] = estimate(large ? group.comparison() : group);
      if (large && estimates[g] < needed && SpectralProofs.sharp(group)) {
        estimates[g] = estimate(group);
      } else {
        sharp &= !large;
      }
      mu = Math.min(mu, Math.max(group.floor(), estimates[g] - margin(group, estimates[g])));
    }
    if (mu < needed && Arrays.stream(estimates).allMatch(estimate -> estimate >= needed)) {
      mu = needed;
    }
    for (SymmetricMatrix group : groups) {
      mu = proved(group, mu, needed);
    }
    return new Bound(mu, sharp);
  }

  static double estimate(SymmetricMatrix group) {
    return Lanczos.least(
        group::times,
        new double[group.size()],
        group.trace() / group.size(),
        Math.min(MAX_STEPS, Lanczos.affordableSteps(group.size(), group.entries())));
  }

  private static double margin(SymmetricMatrix group, double mu) {
    return 1e-8 * Math.abs(mu) + SpectralProofs.rounding(group.size(), group.trace());
  }

  /** Returns the ceiling if it is proved for the group, and otherwise the most that is. */
  private static double proved(SymmetricMatrix group, double ceiling, double needed) {
    DoublePredicate proved = mu -> SpectralProofs.atLeast(group, mu);
    if (proved.test(ceiling)) {
      return ceiling;
    }
    double floor = needed < ceiling && proved.test(needed) ? needed : group.floor();
    double low = Margins.lowered(ceiling, 100 * margin(group, ceiling), floor, proved);
    return Margins.bisected(low, ceiling, group.size(), proved);
  }
}
