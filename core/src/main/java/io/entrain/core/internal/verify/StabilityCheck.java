package io.entrain.core.internal.verify;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.Plan;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.Verification.Check;
import io.entrain.core.Verification.Outcome;
import io.entrain.core.Verification.Subject;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.proof.CertificateCheck;
import io.entrain.core.internal.proof.SpectrumCheck;
import java.util.List;
import java.util.Optional;

/** Checks the threshold's certificate, each cluster's spectrum, and the guarantee that follows. */
public final class StabilityCheck {
  private StabilityCheck() {}

  /** The plan's structure must have passed. */
  public static Check run(Network network, Plan plan) {
    try {
      plan.dynamics().ifPresent(dynamics -> checkCertificate(dynamics, plan.internal()));
      plan.clusters().forEach(cluster -> checkGuarantee(network, plan, cluster));
    } catch (Rejection e) {
      return e.as(Subject.STABILITY);
    }
    return switch (plan.clusters().stream()
        .map(ClusterPlan::guarantee)
        .reduce(Guarantee.GLOBAL, Guarantee::weaker)) {
      case NONE ->
          unproved(
              plan.dynamics().filter(dynamics -> dynamics.qBar().isPresent()).isPresent()
                  ? "a cluster has too few successors for the threshold, and the plan claims no guarantee"
                  : "the plan has no threshold and claims no guarantee");
      case ASSUMED -> unproved("the condition holds, but for a q̄ that was given without proof");
      case LOCAL -> proved("from nearby starts");
      case WITHIN_BOX -> proved("while the cluster stays in the certificate's box");
      case GLOBAL -> proved("from any start");
    };
  }

  private static void checkCertificate(Dynamics dynamics, InternalLinks internal) {
    if (dynamics.certificate().isEmpty()) {
      return;
    }
    StabilityCertificate certificate = dynamics.certificate().get();
    List<String> faults = CertificateCheck.faults(dynamics.model(), certificate);
    if (!faults.isEmpty()) {
      throw new Rejection("the threshold's certificate is wrong: %s", faults.get(0));
    }
    if (internal == InternalLinks.KEEP) {
      Optional<String> obstacle = CertificateCheck.keepObstacle(dynamics.model(), certificate);
      if (obstacle.isPresent()) {
        throw new Rejection(
            "the certificate does not cover kept internal links: %s", obstacle.get());
      }
    }
  }

  private static void checkGuarantee(Network network, Plan plan, ClusterPlan cluster) {
    boolean kept = plan.internal() == InternalLinks.KEEP;
    if (cluster.spectrum().isPresent()) {
      int[] nodes = Clusters.resolve(network, List.of(cluster.nodes())).get(0);
      List<String> faults =
          kept
              ? SpectrumCheck.faults(network, nodes, cluster.spectrum().get())
              : List.of("the internal links are removed, so they add nothing");
      if (!faults.isEmpty()) {
        throw new Rejection(
            "μ of the cluster %s is wrong: %s", Text.list(cluster.nodes()), faults.get(0));
      }
    }
    Guarantee due =
        plan.dynamics()
            .filter(unused -> kept == cluster.spectrum().isPresent())
            .map(dynamics -> dynamics.guarantee(cluster.successors().size(), cluster.spectrum()))
            .orElse(Guarantee.NONE);
    if (cluster.guarantee() != due) {
      throw new Rejection(
          "the cluster %s claims the guarantee '%s', but σ, q̄ and its %s give '%s'",
          Text.list(cluster.nodes()),
          Text.word(cluster.guarantee()),
          Text.count(cluster.successors().size(), "successor"),
          Text.word(due));
    }
  }

  private static Check proved(String scope) {
    return new Check(Subject.STABILITY, Outcome.PASSED, "synchronization is proved " + scope);
  }

  private static Check unproved(String reason) {
    return new Check(Subject.STABILITY, Outcome.UNPROVED, reason);
  }
}
