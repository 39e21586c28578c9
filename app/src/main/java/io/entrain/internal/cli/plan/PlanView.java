package io.entrain.internal.cli.plan;

import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.Network;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.model.ModelOptions;
import io.entrain.internal.cli.model.ThresholdView;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A plan as the commands show it. */
final class PlanView {
  // More clusters than this are summed up, not shown one by one.
  private static final int MAX_SHOWN = 8;

  private PlanView() {}

  static void describe(Summary summary, Network network, Design design) {
    design.dynamics().ifPresent(dynamics -> summary.line("Threshold", threshold(dynamics)));
    design.joiningNodes().ifPresent(others -> summary.line("Unedited", unedited(design, others)));
    if (design.balanced() || design.clusters().size() > MAX_SHOWN) {
      together(summary, design);
    } else {
      for (int i = 0; i < design.clusters().size(); i++) {
        cluster(summary, design, i);
      }
    }
    if (design.status() != Status.INFEASIBLE) {
      EditsView.describe(summary, network, design);
    }
  }

  private static String unedited(Design design, int others) {
    Optional<StabilityCertificate> certificate = design.dynamics().flatMap(Dynamics::certificate);
    boolean several = design.clusters().size() > 1;
    return "no edit is needed: the %s already proved to synchronize%s%s%s"
        .formatted(
            several ? "clusters are" : "cluster is",
            several ? " as one" : "",
            certificate
                .map(proof -> proof.global() ? "" : ", within the box")
                .orElse(", if the given threshold is right"),
            others > 0
                ? ", and " + Text.count(others, "other node") + " would join"
                : ", and no other node would join");
  }

  private static String threshold(Dynamics dynamics) {
    String model = ModelOptions.describe(dynamics.model());
    if (dynamics.certificate().isPresent()) {
      StabilityCertificate certificate = dynamics.certificate().get();
      return ThresholdView.value(certificate)
          + " for "
          + model
          + ", proved "
          + ThresholdView.scope(certificate);
    }
    return dynamics.qBar().isPresent()
        ? "q̄ = " + Text.exact(dynamics.qBar().getAsDouble()) + ", as given"
        : "none for " + model;
  }

  private static void cluster(Summary summary, Design design, int index) {
    ClusterDesign cluster = design.clusters().get(index);
    boolean several = design.clusters().size() > 1;
    String mu =
        cluster.spectrum().map(spectrum -> " with μ = " + Text.number(spectrum.mu(), 4)).orElse("");
    summary.line(
        several ? "Cluster " + (index + 1) : "Cluster",
        Text.list(cluster.nodes()) + "; " + goal(design, List.of(cluster)) + mu);
    if (cluster.status() == Status.INFEASIBLE) {
      summary.line("Infeasible", cluster.reason());
      return;
    }
    summary.line(
        "Rewired to",
        Text.count(cluster.successors().size(), "successor")
            + (design.weighted() ? " with a total weight of " + Text.number(cluster.total()) : "")
            + (cluster.successors().isEmpty() ? "" : ": " + Text.list(cluster.successors()))
            + (several ? "; cost " + Text.number(cluster.cost()) : ""));
    summary.line("Guarantee", guarantee(cluster.guarantee(), design));
  }

  private static void together(Summary summary, Design design) {
    List<ClusterDesign> clusters = design.clusters();
    String which =
        clusters.size() == 1
            ? Text.list(clusters.get(0).nodes())
            : Text.count(clusters.size(), "cluster")
                + " of "
                + range(clusters, cluster -> cluster.nodes().size())
                + " nodes";
    summary.line(
        clusters.size() == 1 ? "Cluster" : "Clusters", which + "; " + goal(design, clusters));
    List<ClusterDesign> infeasible =
        clusters.stream().filter(cluster -> cluster.status() == Status.INFEASIBLE).toList();
    if (!infeasible.isEmpty()) {
      ClusterDesign first = infeasible.get(0);
      summary.line(
          "Infeasible",
          design.balanced()
              ? first.reason()
              : "%s, the first being %s: %s"
                  .formatted(
                      Text.count(infeasible.size(), "cluster"),
                      Text.list(first.nodes()),
                      first.reason()));
      return;
    }
    if (design.balanced()) {
      summary.line("Balanced", "with μ = " + Text.number(design.mu().orElseThrow(), 5));
    } else {
      summary.line(
          "Rewired to",
          range(clusters, cluster -> cluster.successors().size()) + " successors each");
    }
    Map<Guarantee, Long> counts =
        clusters.stream()
            .collect(
                Collectors.groupingBy(
                    ClusterDesign::guarantee, LinkedHashMap::new, Collectors.counting()));
    counts.forEach(
        (guarantee, count) ->
            summary.line(
                "Guarantee",
                (clusters.size() == 1
                        ? ""
                        : counts.size() == 1
                            ? "for each cluster, "
                            : "for " + Text.count(count, "cluster") + ", ")
                    + guarantee(guarantee, design)));
  }

  private static String goal(Design design, List<ClusterDesign> clusters) {
    String sigma =
        design.dynamics().map(dynamics -> " at σ = " + Text.exact(dynamics.sigma())).orElse("");
    if (design.balanced()) {
      double least = design.minMu().orElseThrow();
      // A least μ of 0 is posed a little lower, so that it can be proved.
      return "μ must reach " + Text.number(least < 0 && least > -1e-6 ? 0 : least, 5) + sigma;
    }
    return (design.weighted() ? "a shared weight of at least " : "k̄ = ")
        + range(clusters, ClusterDesign::minTotal)
        + sigma;
  }

  private static String range(
      List<ClusterDesign> clusters, ToDoubleFunction<ClusterDesign> measure) {
    DoubleSummaryStatistics all = clusters.stream().mapToDouble(measure).summaryStatistics();
    return amount(all.getMin())
        + (all.getMin() < all.getMax() ? " to " + amount(all.getMax()) : "");
  }

  private static String amount(double value) {
    return value == Math.rint(value) ? Text.exact(value) : Text.number(value);
  }

  private static String guarantee(Guarantee guarantee, Design design) {
    Optional<Dynamics> dynamics = design.dynamics();
    boolean boxed =
        dynamics
            .flatMap(Dynamics::certificate)
            .filter(certificate -> !certificate.global())
            .isPresent();
    return switch (guarantee) {
      case GLOBAL -> "global: it synchronizes from any start";
      case WITHIN_BOX -> "it synchronizes while it stays in the box";
      case LOCAL ->
          "local: it synchronizes from nearby starts"
              + (boxed ? ", while it stays in the box" : "");
      case ASSUMED -> "it synchronizes if the given threshold is right";
      case NONE ->
          dynamics.isEmpty()
              ? "none without --sigma"
              : dynamics.get().qBar().isEmpty()
                  ? "none without a threshold"
                  : "none: " + shortOf(design) + " for this σ";
    };
  }

  private static String shortOf(Design design) {
    if (design.balanced()) {
      return "μ is too small";
    }
    return design.weighted() ? "too little weight" : "too few successors";
  }
}
