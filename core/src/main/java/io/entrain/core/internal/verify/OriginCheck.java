package io.entrain.core.internal.verify;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Dynamics;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Digest;
import io.entrain.core.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Checks a plan against the record of what it was made from. */
public final class OriginCheck {
  private OriginCheck() {}

  /** Returns how the network differs from the plan's, if it does. */
  public static Optional<String> mismatch(Network network, Plan.Origin origin) {
    if (network.direction() != origin.direction()) {
      return Optional.of(
          "the plan was made with --direction "
              + Text.word(origin.direction())
              + ", not "
              + Text.word(network.direction()));
    }
    if (network.fingerprint().equals(origin.fingerprint())) {
      return Optional.empty();
    }
    String planned = size(origin.nodes(), origin.links());
    String given = size(network.size(), network.linkCount());
    return Optional.of(
        "the plan was made for another network: "
            + (planned.equals(given)
                ? "both have " + given + ", but their names or links differ"
                : "that one has " + planned + ", this one " + given));
  }

  /** Catches an edited certificate that happens to be a valid proof too. */
  public static Optional<Check> integrity(Plan plan) {
    String issued = plan.origin().checksum();
    if (issued.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        issued.equals(checksum(plan.clusters(), plan.dynamics()))
            ? new Check(
                Subject.INTEGRITY, Outcome.PASSED, "the certificates are as they were issued")
            : new Check(
                Subject.INTEGRITY,
                Outcome.FAILED,
                "a certificate was changed after the plan was made"));
  }

  /** Stored plans hold this digest, so what enters it must never change. */
  public static String checksum(List<ClusterPlan> clusters, Optional<Dynamics> dynamics) {
    Digest digest = new Digest();
    for (ClusterPlan cluster : clusters) {
      digest.add(cluster.lambda().orElse(Double.NaN)).add(cluster.lowerBound());
      cluster
          .spectrum()
          .ifPresent(spectrum -> digest.add(spectrum.mu()).add(spectrum.symmetricMu()));
    }
    dynamics.ifPresent(known -> digest.add(known.qBar().orElse(Double.NaN)));
    dynamics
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
    return digest.hex();
  }

  private static String size(int nodes, int links) {
    return Text.count(nodes, "node") + " and " + Text.count(links, "link");
  }
}
