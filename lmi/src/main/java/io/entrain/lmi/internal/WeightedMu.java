package io.entrain.lmi.internal;

import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.proof.spectrum.Laplacian;
import io.entrain.core.internal.proof.spectrum.Leaders;
import io.entrain.core.internal.proof.spectrum.SpectralProofs;
import io.entrain.core.internal.proof.spectrum.SymmetricMatrix;
import io.entrain.core.internal.proof.spectrum.Tiers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Seeks weights on the nodes with which the {@link Tiers} of balanced clusters reach a μ. It keeps
 * the weights that last served, so a network like the last one is decided quickly. Effort is
 * counted in operations, an eigenvalue problem as the cube of its size, so no result depends on the
 * machine.
 */
public final class WeightedMu {
  /**
   * A proved lower bound on μ.
   *
   * @param weights of the leaders by name, where they are not 1
   */
  public record Proof(double mu, Map<String, Double> weights) {}

  /** Fewer eigenvalue problems are not worth starting on. */
  private static final int MIN_SAMPLES = 8;

  private static final int MAX_SAMPLES = 300;
  private static final int TRIAL_SAMPLES = 20;

  private final double needed;
  private Map<Integer, Double> weights = Map.of();
  private long effort;

  public WeightedMu(double needed, long effort) {
    this.needed = needed;
    this.effort = effort;
  }

  /** Returns whether a short search proves the needed μ. If so, {@link #prove} will too. */
  public boolean reaches(Tiers tiers) {
    return reaches(tiers, TRIAL_SAMPLES);
  }

  /** Returns about the highest μ that can be proved, if that is at least what is needed. */
  public Optional<Proof> prove(Adjacency network, Tiers tiers) {
    if (!reaches(tiers, MAX_SAMPLES)) {
      return Optional.empty();
    }
    double mu = Double.POSITIVE_INFINITY;
    for (Laplacian block : tiers.followers()) {
      mu = KeptSpectrum.openBound(block, mu);
    }
    polish(tiers.leaders(), mu);
    List<SymmetricMatrix> forms =
        tiers.leaders().stream().flatMap(group -> forms(group, weights).stream()).toList();
    mu = Math.min(mu, ClusterSpectrum.least(forms, needed).mu());
    Map<String, Double> named = new HashMap<>();
    tiers.leaders().stream()
        .flatMapToInt(group -> Arrays.stream(group.nodes()))
        .forEach(node -> named.put(network.name(node), weights.getOrDefault(node, 1.0)));
    named.values().removeIf(weight -> weight == 1);
    return Optional.of(new Proof(Math.max(needed, mu), named));
  }

  /** Returns a number that μ exceeds under no weights, from one pass over the links. */
  public static double ceiling(Tiers tiers) {
    double ceiling = Double.POSITIVE_INFINITY;
    for (Laplacian block : tiers.followers()) {
      for (int row = 0; row < block.size(); row++) {
        ceiling = Math.min(ceiling, block.degree(row));
      }
    }
    for (Leaders group : tiers.leaders()) {
      ceiling = Math.min(ceiling, LeaderModes.roughCeiling(group));
    }
    return ceiling;
  }

  private boolean reaches(Tiers tiers, int samples) {
    if (ceiling(tiers) < needed
        || !tiers.followers().stream()
            .allMatch(block -> SpectralProofs.positiveVector(block, needed))) {
      return false;
    }
    Map<Integer, Double> tried = new HashMap<>(weights);
    for (Leaders group : tiers.leaders()) {
      if (!proved(group, tried)
          && !(climb(group, tried, needed, samples) >= needed && proved(group, tried))) {
        return false;
      }
    }
    weights = tried;
    return true;
  }

  /** Raises the weakest group as far as it helps, and the others up to the weakest. */
  private void polish(List<Leaders> groups, double ceiling) {
    double[] estimates = groups.stream().mapToDouble(this::estimate).toArray();
    double level = ceiling;
    for (int index :
        IntStream.range(0, estimates.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> estimates[i]))
            .toList()) {
      double before = estimates[index] + 1e-4 * Math.abs(estimates[index]);
      if (before >= level) {
        return;
      }
      Map<Integer, Double> tried = new HashMap<>(weights);
      double mu = climb(groups.get(index), tried, level, MAX_SAMPLES);
      boolean gained = mu > before && proved(groups.get(index), tried);
      weights = gained ? tried : weights;
      level = Math.min(level, gained ? mu : estimates[index]);
    }
  }

  /** Puts better weights in the place of the given ones, and returns an estimate of their μ. */
  private double climb(Leaders group, Map<Integer, Double> given, double target, int samples) {
    if (effort < MIN_SAMPLES * cost(group)) {
      return Double.NEGATIVE_INFINITY;
    }
    int[] nodes = group.nodes();
    WeightAscent ascent =
        new WeightAscent(
            group,
            Arrays.stream(nodes).mapToDouble(node -> given.getOrDefault(node, 1.0)).toArray());
    effort -= cost(group);
    if (ascent.ceiling() >= needed + 1e-12 * group.laplacian().maxDegree()) {
      effort -= cost(group) * ascent.climb(target, Math.min(samples, effort / cost(group)));
      double[] found = ascent.weights();
      for (int i = 0; i < nodes.length; i++) {
        given.put(nodes[i], found[i]);
      }
    }
    return ascent.mu();
  }

  private boolean proved(Leaders group, Map<Integer, Double> given) {
    double[] scales =
        Arrays.stream(group.nodes())
            .mapToDouble(node -> Math.sqrt(given.getOrDefault(node, 1.0)))
            .toArray();
    return Lanczos.aboveMu(group.laplacian(), scales, group.sizes()) >= needed
        && forms(group, given).stream().allMatch(form -> SpectralProofs.atLeast(form, needed));
  }

  private double estimate(Leaders group) {
    return forms(group, weights).stream()
        .mapToDouble(ClusterSpectrum::estimate)
        .min()
        .orElseThrow();
  }

  private static List<SymmetricMatrix> forms(Leaders group, Map<Integer, Double> given) {
    return group.forms(node -> given.getOrDefault(node, 1.0));
  }

  // A small eigenvalue problem is mostly overhead.
  private static long cost(Leaders group) {
    long size = Math.min(group.dimension(), 100_000) + 10L;
    return size * size * size;
  }
}
