package io.entrain.core.internal.plan;

import io.entrain.core.Dynamics;
import io.entrain.core.Imperfections;
import io.entrain.core.internal.Digest;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The digest of a plan's certificates. Stored plans hold it, so what enters it must never change.
 */
public final class Checksum {
  private Checksum() {}

  public static String of(Claims plan) {
    Digest digest = new Digest();
    for (ClusterClaims cluster : plan.clusters()) {
      digest.add(cluster.lambda().orElse(Double.NaN)).add(cluster.lowerBound());
      cluster
          .spectrum()
          .ifPresent(spectrum -> digest.add(spectrum.mu()).add(spectrum.symmetricMu()));
    }
    plan.dynamics().ifPresent(known -> digest.add(known.qBar().orElse(Double.NaN)));
    plan.dynamics()
        .flatMap(Dynamics::certificate)
        .ifPresent(
            certificate -> {
              digest.add(certificate.tau());
              Stream.concat(Stream.of(certificate.lyapunov()), certificate.vertices().stream())
                  .flatMap(List::stream)
                  .flatMap(List::stream)
                  .forEachOrdered(entry -> digest.add(entry.doubleValue()));
              new TreeMap<>(certificate.box())
                  .forEach((name, range) -> digest.add(name).add(range.low()).add(range.high()));
            });
    plan.measurement()
        .ifPresent(
            measured -> {
              measured.errors().forEach(error -> digest.add(error.doubleValue()));
              digest.add(Long.toString(measured.firstSeed()));
              measured.conditions().forEach(digest::add);
            });
    if (plan.goal().beyondPaper().isPresent()) {
      plan.clusters().forEach(cluster -> digest.add(cluster.minTotal()));
      plan.goal()
          .minMu()
          .ifPresent(least -> digest.add(least).add(plan.mu().orElse(0)).add(plan.lowerBound()));
      plan.unedited().ifPresent(unedited -> digest.add(unedited.mu()).add(unedited.others()));
    }
    plan.clusters().stream()
        .map(ClusterClaims::prices)
        .filter(prices -> !prices.equals(Evidence.TotalPrices.NONE))
        .forEachOrdered(prices -> digest.add(prices.ofMean()).add(prices.ofInflow()));
    plan.potentials().stream()
        .flatMap(block -> block.lines().stream())
        .flatMap(line -> Stream.concat(line.rows().stream(), line.columns().stream()))
        .forEachOrdered(price -> digest.add(price.doubleValue()));
    for (Evidence.NodeWeights weights : plan.allNodeWeights()) {
      weights.ofLeaders().forEach((name, weight) -> digest.add(name).add(weight));
    }
    Evidence.find(plan.evidence(), Evidence.MaxError.class).ifPresent(claim -> add(claim, digest));
    return digest.hex();
  }

  private static void add(Evidence.MaxError claim, Digest digest) {
    Imperfections flaws = claim.imperfections();
    digest.add(claim.most()).add(flaws.noise());
    claim.dampings().forEach(damping -> digest.add(damping.q()).add(damping.tau()));
    Stream.concat(
            Stream.of(flaws.variableNoise(), flaws.spreads(), flaws.relativeSpreads()),
            flaws.nodeParameters().values().stream())
        .forEachOrdered(
            sizes -> sizes.forEach((name, size) -> digest.add(name).add(size.doubleValue())));
  }
}
