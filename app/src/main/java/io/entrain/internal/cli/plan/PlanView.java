package io.entrain.internal.cli.plan;

import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.Status;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.DesignAccess;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.build.Guarantees;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.model.ModelOptions;
import io.entrain.internal.cli.model.ThresholdView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A plan as the commands show it. */
public final class PlanView {
  // More clusters than this are summed up, not shown one by one.
  private static final int MAX_SHOWN = 8;

  private PlanView() {}

  public static void describe(Summary summary, Network network, Design design) {
    design
        .dynamics()
        .filter(unused -> !design.measured())
        .ifPresent(dynamics -> summary.line("Threshold", threshold(dynamics)));
    Guarantees guarantees = Guarantees.of(network, design);
    guarantees.unedited().ifPresent(claim -> summary.line("Unedited", claim));
    if (!design.rules().isEmpty()) {
      summary.line(
          "Rules",
          design.rules().stream().map(Rule::description).collect(Collectors.joining("; ")));
    }
    if (design.measured()) {
      summary.list(
          design.clusters().size() == 1 ? "Cluster" : "Clusters",
          design.clusters().stream().map(cluster -> Clusters.braced(cluster.cluster())).toList());
    } else if (design.balanced() || design.clusters().size() > MAX_SHOWN) {
      together(summary, design, guarantees);
    } else {
      for (int i = 0; i < design.clusters().size(); i++) {
        cluster(summary, design, guarantees, i);
      }
    }
    if (design.status() != Status.INFEASIBLE) {
      guarantees.error().ifPresent(claim -> summary.line("Error", claim));
      EditsView.describe(summary, network, design);
    }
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

  private static void cluster(Summary summary, Design design, Guarantees guarantees, int index) {
    ClusterDesign cluster = design.clusters().get(index);
    boolean several = design.clusters().size() > 1;
    String mu =
        cluster.spectrum().map(spectrum -> " with μ = " + Text.number(spectrum.mu(), 4)).orElse("");
    summary.line(
        several ? "Cluster " + (index + 1) : "Cluster",
        members(cluster) + "; " + goal(design, List.of(cluster)) + mu);
    if (cluster.status() == Status.INFEASIBLE) {
      summary.line("Infeasible", cluster.reason());
      return;
    }
    summary.line(
        "Rewired to",
        EditsView.successors(design, cluster)
            + (cluster.successors().isEmpty() ? "" : ": " + Text.list(cluster.successors()))
            + (several ? "; cost " + Text.number(cluster.cost()) : ""));
    summary.line("Guarantee", guarantee(design, cluster.guarantee(), guarantees.conditions(index)));
  }

  private static void together(Summary summary, Design design, Guarantees guarantees) {
    List<ClusterDesign> clusters = design.clusters();
    String which =
        clusters.size() == 1
            ? members(clusters.get(0))
            : Text.count(clusters.size(), "cluster")
                + " of "
                + range(clusters, cluster -> cluster.nodes().size())
                + " nodes";
    summary.line(
        clusters.size() == 1 ? "Cluster" : "Clusters", which + "; " + goal(design, clusters));
    if (clusters.size() > 1
        && clusters.stream().anyMatch(cluster -> cluster.cluster().name().isPresent())) {
      summary.line(
          "Named",
          Text.list(clusters.stream().map(cluster -> Clusters.braced(cluster.cluster())).toList()));
    }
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
                      Clusters.title(first.cluster()),
                      first.reason()));
      return;
    }
    if (design.balanced()) {
      summary.line(
          "Balanced", "with μ = " + neededAndReachedMu(design).high() + guarantees.weighing());
    } else {
      summary.line(
          "Rewired to",
          range(clusters, cluster -> cluster.successors().size()) + " successors each");
    }
    // Clusters whose guarantees read alike share a line.
    Map<String, List<Integer>> alike = new LinkedHashMap<>();
    for (int index = 0; index < clusters.size(); index++) {
      Guarantee guarantee = clusters.get(index).guarantee();
      String conditions =
          clusters.size() > MAX_SHOWN && design.balanced()
              ? guarantees.conditions()
              : guarantees.conditions(index);
      alike
          .computeIfAbsent(guarantee(design, guarantee, conditions), unused -> new ArrayList<>())
          .add(index);
    }
    alike.forEach(
        (guarantee, indices) -> summary.line("Guarantee", whom(clusters, indices) + guarantee));
  }

  private static String whom(List<ClusterDesign> clusters, List<Integer> some) {
    if (some.size() == clusters.size()) {
      return clusters.size() == 1 ? "" : "for each cluster, ";
    }
    if (some.size() > MAX_SHOWN) {
      return "for " + Text.count(some.size(), "cluster") + ", ";
    }
    return "for "
        + Text.list(
            some.stream().map(index -> Clusters.braced(clusters.get(index).cluster())).toList())
        + ", ";
  }

  private static String members(ClusterDesign cluster) {
    return cluster.cluster().name().map(name -> name + ": ").orElse("")
        + Text.list(cluster.nodes());
  }

  // The two often agree in many digits, and must read as they compare.
  private static Text.Apart neededAndReachedMu(Design design) {
    double needed = DesignAccess.claims(design).goal().askedMu();
    double reached = design.mu().orElse(needed);
    return Math.abs(reached - needed) <= 2e-7 * Math.max(1, Math.abs(needed))
        ? Text.apart(needed, needed, 5)
        : Text.apart(needed, reached, 5);
  }

  private static String goal(Design design, List<ClusterDesign> clusters) {
    String sigma =
        design.dynamics().map(dynamics -> " at σ = " + Text.exact(dynamics.sigma())).orElse("");
    if (design.balanced() && !DesignAccess.claims(design).goal().structureAlone()) {
      return (DesignAccess.claims(design).goal().exceedsAskedMu()
              ? "μ must exceed "
              : "μ must reach ")
          + neededAndReachedMu(design).low()
          + sigma;
    }
    return DesignAccess.claims(design)
            .goal()
            .demand(clusters.stream().mapToDouble(ClusterDesign::minTotal))
        + sigma;
  }

  private static String range(
      List<ClusterDesign> clusters, ToDoubleFunction<ClusterDesign> measure) {
    return Text.range(clusters.stream().mapToDouble(measure));
  }

  private static String guarantee(Design design, Guarantee guarantee, String conditions) {
    Optional<Dynamics> dynamics = design.dynamics();
    return switch (guarantee) {
      case GLOBAL -> "global: it synchronizes " + conditions;
      case LOCAL -> "local: it synchronizes " + conditions;
      case WITHIN_BOX, ASSUMED -> "it synchronizes " + conditions;
      case NONE ->
          dynamics.isEmpty()
              ? "none without --sigma"
              : dynamics.get().qBar().isEmpty()
                  ? "none without a threshold"
                  : "none: " + DesignAccess.claims(design).goal().shortfall() + " for this σ";
    };
  }
}
