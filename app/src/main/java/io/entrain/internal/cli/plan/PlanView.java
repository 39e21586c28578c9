package io.entrain.internal.cli.plan;

import io.entrain.Entrain;
import io.entrain.Listener;
import io.entrain.Request;
import io.entrain.core.ClusterPlan;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.InputException;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Plan;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.model.ModelOptions;
import io.entrain.internal.cli.model.ThresholdView;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.io.internal.plan.PlanFile;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A plan as the commands show it. */
public final class PlanView {
  private PlanView() {}

  static void describe(Summary summary, Plan plan) {
    plan.dynamics().ifPresent(dynamics -> summary.line("Threshold", threshold(dynamics)));
    for (int i = 0; i < plan.clusters().size(); i++) {
      cluster(summary, plan, i);
    }
    if (plan.status() != Status.INFEASIBLE) {
      summary.list("Add", plan.added()).list("Remove", plan.removed()).line("Cost", cost(plan));
    }
  }

  /** Adds one line on what keeping the internal links would save, if it would. */
  static void suggestKeeping(
      Summary summary, Entrain entrain, Network network, Request request, Plan plan) {
    if (plan.internal() == InternalLinks.KEEP
        || plan.clusters().stream().noneMatch(cluster -> hasInternalLink(network, cluster))) {
      return;
    }
    Request keeping = request.withInternal(InternalLinks.KEEP);
    Plan kept;
    try {
      kept =
          entrain
              .withListener(Listener.SILENT)
              .design(
                  network,
                  plan.constraints().maxEditsPerNode().isPresent()
                      ? keeping
                      : keeping.withSolver("greedy"));
    } catch (InputException | NoAnswerException e) {
      // Keeping is not open to this model, so there is nothing to suggest.
      return;
    }
    if (kept.status() != Status.INFEASIBLE && plan.status() == Status.INFEASIBLE) {
      summary.line("Tip", "--internal keep has a plan, at cost " + Text.number(kept.cost()));
    } else if (kept.status() != Status.INFEASIBLE && kept.cost() < plan.cost()) {
      summary.line(
          "Tip",
          "--internal keep would cost "
              + Text.number(kept.cost())
              + ", saving "
              + Text.number(plan.cost() - kept.cost()));
    }
  }

  /**
   * Returns the plan file's fixed keys for an answer that is no plan, such as a missing threshold.
   */
  static JsonObject withoutPlan(String reason, boolean impossible) {
    return new JsonObject()
        .put("formatVersion", PlanFile.FORMAT_VERSION)
        .put("status", impossible ? Status.INFEASIBLE : null)
        .put("cost", null)
        .put("added", List.of())
        .put("removed", List.of())
        .put("clusters", List.of())
        .put("reason", reason);
  }

  private static boolean hasInternalLink(Network network, ClusterPlan cluster) {
    Set<Integer> nodes = cluster.nodes().stream().map(network::node).collect(Collectors.toSet());
    return nodes.stream()
        .anyMatch(node -> Arrays.stream(network.successors(node)).anyMatch(nodes::contains));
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

  private static void cluster(Summary summary, Plan plan, int index) {
    ClusterPlan cluster = plan.clusters().get(index);
    boolean several = plan.clusters().size() > 1;
    String sigma =
        plan.dynamics().map(dynamics -> " at σ = " + Text.exact(dynamics.sigma())).orElse("");
    String mu =
        cluster.spectrum().map(spectrum -> " with μ = " + Text.number(spectrum.mu(), 4)).orElse("");
    summary.line(
        several ? "Cluster " + (index + 1) : "Cluster",
        Text.list(cluster.nodes()) + "; k̄ = " + cluster.minSuccessors() + sigma + mu);
    if (cluster.status() == Status.INFEASIBLE) {
      summary.line("Infeasible", cluster.reason());
      return;
    }
    String count = Text.count(cluster.successors().size(), "successor");
    summary.line(
        "Rewired to",
        count
            + (cluster.successors().isEmpty() ? "" : ": " + Text.list(cluster.successors()))
            + (several ? "; cost " + Text.number(cluster.cost()) : ""));
    summary.line("Guarantee", guarantee(cluster.guarantee(), plan.dynamics()));
  }

  private static String guarantee(Guarantee guarantee, Optional<Dynamics> dynamics) {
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
                  : "none: too few successors for this σ";
    };
  }

  private static String cost(Plan plan) {
    double bound = plan.clusters().stream().mapToDouble(ClusterPlan::lowerBound).sum();
    return "%s for %s; %s (solver %s, cost %s)"
        .formatted(
            Text.number(plan.cost(), 8),
            Text.count(plan.added().size() + (long) plan.removed().size(), "edit"),
            plan.status() == Status.OPTIMAL
                ? "optimal"
                : "feasible, and no plan costs less than " + Text.number(bound),
            plan.origin().options().get("solver"),
            plan.origin().options().get("cost"));
  }
}
