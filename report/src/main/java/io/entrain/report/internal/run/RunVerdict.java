package io.entrain.report.internal.run;

import io.entrain.core.Guarantee;
import io.entrain.core.Plan;
import io.entrain.core.Verification;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Names;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;

/**
 * What a run showed, in words.
 *
 * @param sentence the verdict
 * @param warnings what a reader must know before relying on it
 */
record RunVerdict(String sentence, Page.Tone tone, List<String> warnings) {
  private static final int MOST_NAMED = 5;
  private static final int LONGEST_SUBJECT = 70;

  static RunVerdict of(
      Plan plan, Verification verification, Simulation controlled, Simulation uncontrolled) {
    List<String> doubts = doubts(plan, verification, controlled);
    String sentence = edits(plan) + ", " + outcome(plan, controlled);
    if (controlled.isSynchronized()) {
      String caveat =
          verification.valid()
              ? ", although nothing guarantees it"
              : ", although the plan fails verification";
      sentence += (doubts.isEmpty() ? "" : caveat) + contrast(plan, uncontrolled);
    } else if (uncontrolled.isSynchronized()) {
      sentence +=
          "; without control "
              + (plan.clusters().size() == 1
                  ? "the cluster synchronizes"
                  : "all clusters synchronize");
    }
    List<String> warnings = new ArrayList<>(doubts);
    controlled.divergence().ifPresent(found -> warnings.add(divergence("With control", found)));
    uncontrolled
        .divergence()
        .ifPresent(found -> warnings.add(divergence("Without control", found)));
    Verdict worst = worst(controlled);
    if (worst == Verdict.CONVERGING) {
      warnings.add(
          "The error was still falling when the simulation ended. A longer --time will settle it.");
    }
    Page.Tone tone =
        !verification.valid() || (worst != Verdict.SYNCHRONIZED && worst != Verdict.CONVERGING)
            ? Page.Tone.BAD
            : worst == Verdict.CONVERGING || !doubts.isEmpty()
                ? Page.Tone.DOUBTFUL
                : Page.Tone.GOOD;
    return new RunVerdict(sentence + ".", tone, warnings);
  }

  private static Verdict worst(Simulation simulation) {
    Verdict worst = simulation.divergence().isPresent() ? Verdict.DIVERGED : Verdict.SYNCHRONIZED;
    for (ClusterResult cluster : simulation.clusters()) {
      worst = worst.worse(cluster.verdict());
    }
    return worst;
  }

  private static int count(Simulation simulation, Verdict verdict) {
    int count = 0;
    for (ClusterResult cluster : simulation.clusters()) {
      count += cluster.verdict() == verdict ? 1 : 0;
    }
    return count;
  }

  private static String edits(Plan plan) {
    int added = plan.added().size();
    int removed = plan.removed().size();
    if (added == 0) {
      return removed == 0
          ? "With no link changed"
          : "With " + Text.count(removed, "link") + " removed";
    }
    return "With "
        + Text.count(added, "link")
        + " added"
        + (removed == 0 ? "" : " and " + Prose.whole(removed) + " removed");
  }

  private static String subject(Plan plan) {
    int clusters = plan.clusters().size();
    if (clusters > 1) {
      return clusters == 2 ? "both clusters" : "all " + Prose.whole(clusters) + " clusters";
    }
    List<String> nodes = plan.clusters().get(0).nodes();
    String named = "nodes " + Prose.list(nodes, MOST_NAMED);
    return nodes.size() <= MOST_NAMED && named.length() <= LONGEST_SUBJECT
        ? named
        : "the " + Prose.whole(nodes.size()) + " nodes of the cluster";
  }

  private static String outcome(Plan plan, Simulation controlled) {
    Verdict worst = worst(controlled);
    if (worst == Verdict.DIVERGED) {
      return "the simulation diverges"
          + controlled
              .divergence()
              .map(
                  found ->
                      " at t = "
                          + Prose.number(found.time(), 3)
                          + (controlled.runs() > 1 ? " of run " + found.run() : ""))
              .orElse("")
          + ", so synchronization is not shown";
    }
    int clusters = controlled.clusters().size();
    int affected = count(controlled, worst);
    String who =
        affected == clusters
            ? subject(plan)
            : "the nodes of " + affected + " of the " + Prose.whole(clusters) + " clusters";
    double share = controlled.clusters().get(0).fractionSynchronized();
    if (clusters == 1 && share > 0 && share < 1) {
      return who
          + " synchronize in only "
          + Math.round(share * controlled.runs())
          + " of "
          + Text.count(controlled.runs(), "run")
          + (worst == Verdict.CONVERGING ? ", and are still converging in the rest" : "");
    }
    String some = controlled.runs() > 1 && clusters > 1 ? " in at least one run" : "";
    return switch (worst) {
      case SYNCHRONIZED ->
          who
              + " synchronize"
              + (controlled.runs() > 1 ? " in all " + Text.count(controlled.runs(), "run") : "");
      case CONVERGING -> who + " are still converging when the simulation ends" + some;
      case UNSTABLE ->
          who + " end up equal" + some + ", but a small difference between them would not die out";
      case NOT_SYNCHRONIZED, DIVERGED -> who + " fail to synchronize" + some;
    };
  }

  private static String contrast(Plan plan, Simulation uncontrolled) {
    if (plan.added().isEmpty() && plan.removed().isEmpty()) {
      return "";
    }
    Verdict worst = worst(uncontrolled);
    if (worst == Verdict.SYNCHRONIZED) {
      return "; they do so without control too";
    }
    if (worst == Verdict.DIVERGED) {
      return "; without control the simulation diverges";
    }
    int succeeded = count(uncontrolled, Verdict.SYNCHRONIZED);
    if (succeeded > 0) {
      return "; without control only "
          + Prose.whole(succeeded)
          + (succeeded == 1 ? " does" : " do");
    }
    boolean converging = count(uncontrolled, Verdict.CONVERGING) > 0;
    for (ClusterResult cluster : uncontrolled.clusters()) {
      if (cluster.fractionSynchronized() > 0) {
        return "; without control that happens in only some runs";
      }
    }
    return converging
        ? "; without control "
            + (worst == Verdict.CONVERGING ? "they" : "some")
            + " are still converging when the simulation ends"
        : "; without control "
            + (uncontrolled.clusters().size() == 1 ? "they do not" : "none does");
  }

  private static List<String> doubts(Plan plan, Verification verification, Simulation controlled) {
    List<String> doubts = new ArrayList<>();
    for (Verification.Check check : verification.failures()) {
      doubts.add("The plan fails verification: " + check.detail() + ".");
    }
    Guarantee weakest = CertificateSection.weakest(plan);
    if (weakest == Guarantee.NONE) {
      doubts.add(
          plan.dynamics().map(dynamics -> dynamics.qBar().isPresent()).orElse(false)
              ? "A cluster has too few successors for the threshold at this σ, so nothing guarantees that it synchronizes."
              : "There is no stability certificate, so the verdict rests on the simulation alone.");
    } else if (weakest == Guarantee.ASSUMED) {
      doubts.add(
          "The threshold q̄ was given without proof, so the verdict rests on it and on the simulation.");
    }
    for (ClusterResult cluster : controlled.clusters()) {
      if (cluster.boxExit().isPresent()) {
        ClusterResult.BoxExit exit = cluster.boxExit().get();
        doubts.add(
            "Node "
                + Names.shown(exit.node())
                + " left the certificate's box at t = "
                + Prose.number(exit.time(), 3)
                + ", with "
                + Names.shown(exit.variable())
                + " = "
                + Prose.number(exit.value(), 6)
                + ". The guarantee holds only inside the box; widen it with --bounds.");
        break;
      }
    }
    return doubts;
  }

  private static String divergence(String which, Simulation.Divergence found) {
    return which
        + ", node "
        + Names.shown(found.node())
        + " diverged at t = "
        + Prose.number(found.time(), 3)
        + " in run "
        + found.run()
        + ". "
        + Prose.sentence(found.advice());
  }
}
