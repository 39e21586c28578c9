package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.internal.Text;
import io.entrain.internal.BoundAccount;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.Precision;
import io.entrain.report.internal.page.Prose;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import java.util.List;
import java.util.Optional;

/**
 * What a run showed, in words.
 *
 * @param verdict the first sentence
 * @param finding what follows it: how far apart the nodes were, with and without control
 */
record Headline(String verdict, String finding, Page.Tone tone) {
  private static final int MOST_NAMED = 5;
  private static final int LONGEST_SUBJECT = 70;

  static Headline of(RunContext context) {
    RunResult run = context.run();
    ClusterNames names = context.names();
    SimulationResult controlled = run.controlled();
    boolean valid = run.verification().valid();
    boolean doubted = !Warnings.doubts(context).isEmpty();
    String sentence =
        (run.design().edits().isEmpty() ? "With no link changed" : context.edits().opening())
            + ", "
            + outcome(run, names);
    if (controlled.isSynchronized()) {
      sentence +=
          (controlled.clusters().stream().allMatch(SimulatedCluster::atRest)
                  ? " by coming to rest"
                  : "")
              + (!valid
                  ? ", although the plan fails verification"
                  : doubted ? ", although nothing guarantees it" : "");
    }
    sentence += Contrast.of(run, names);
    boolean resting = controlled.clusters().stream().anyMatch(SimulatedCluster::atRest);
    Verdict worst = worst(controlled);
    Page.Tone tone =
        !valid || (worst != Verdict.SYNCHRONIZED && worst != Verdict.CONVERGING)
            ? Page.Tone.BAD
            : worst == Verdict.CONVERGING || doubted || resting
                ? Page.Tone.DOUBTFUL
                : Page.Tone.GOOD;
    String errors =
        errors(run, names)
            + OrderFigure.frequencies(run).map(" "::concat).orElse("")
            + (valid && BoundAccount.complete(controlled)
                ? " " + StabilityText.bounds(context)
                : "");
    Optional<String> needless =
        context
            .guarantees()
            .unedited()
            .filter(unused -> valid && Lapses.ofUnedited(context).isEmpty());
    return needless.isPresent()
        ? new Headline(needless(run, names, needless.get()), sentence + ". " + errors, tone)
        : new Headline(sentence + ".", errors, tone);
  }

  private static String needless(RunResult run, ClusterNames names, String claim) {
    return Prose.sentence(
        (run.controlled().system().imperfections().isNone() ? "" : "in the ideal network, ")
            + (names.named() ? "for " + names.all() + ", " : "")
            + claim);
  }

  private static String errors(RunResult run, ClusterNames names) {
    int clusters = run.design().clusters().size();
    double with = largestError(run.controlled());
    double without = largestError(run.uncontrolled());
    String error = clusters == 1 ? "The relative error is " : "The largest relative error is ";
    if (Double.isNaN(with) || Double.isNaN(without)) {
      return Double.isNaN(with) && Double.isNaN(without)
          ? ""
          : error
              + (Double.isNaN(with)
                  ? Precision.beside(2, without, run.tolerance()) + " without control."
                  : Precision.beside(2, with, run.tolerance()) + " with control.");
    }
    List<Integer> anyway = Contrast.near(run, names);
    int near = anyway.size();
    String who =
        clusters == 1
            ? "the cluster was"
            : near == clusters
                ? "every cluster was"
                : Prose.whole(near)
                    + " of the "
                    + Prose.whole(clusters)
                    + " clusters"
                    + names.aside(anyway)
                    + " "
                    + (near == 1 ? "was" : "were");
    String both =
        error
            + Precision.beside(2, with, run.tolerance())
            + " with control and "
            + Precision.beside(2, without, run.tolerance())
            + " without";
    if (near == 0 || run.design().edits().isEmpty() || run.uncontrolled().isSynchronized()) {
      return both + ".";
    }
    String tolerance = Prose.givenPercent(run.tolerance());
    boolean said = near == clusters && run.controlled().isSynchronized();
    return both
        + (said
            ? ", which is within the tolerance of " + tolerance + "."
            : "; " + who + " nearly synchronized anyway, to within " + tolerance + ".");
  }

  private static double largestError(SimulationResult result) {
    return result.clusters().stream()
        .mapToDouble(SimulatedCluster::relativeError)
        .max()
        .orElseThrow();
  }

  private static Verdict worst(SimulationResult simulation) {
    Verdict worst = simulation.divergence().isPresent() ? Verdict.DIVERGED : Verdict.SYNCHRONIZED;
    for (SimulatedCluster cluster : simulation.clusters()) {
      worst = worst.worse(cluster.verdict());
    }
    return worst;
  }

  private static String subject(ClusterNames names) {
    if (names.size() > 1) {
      return (names.size() == 2
              ? "both clusters"
              : "all " + Prose.whole(names.size()) + " clusters")
          + names.aside(names.indices());
    }
    List<String> nodes = names.clusters().get(0).nodes();
    String listed = "nodes " + Prose.list(nodes, MOST_NAMED);
    return nodes.size() <= MOST_NAMED && listed.length() <= LONGEST_SUBJECT
        ? listed + (names.named() ? " of " + names.all() : "")
        : "the " + Prose.whole(nodes.size()) + " nodes of " + names.all();
  }

  private static String outcome(RunResult run, ClusterNames names) {
    SimulationResult controlled = run.controlled();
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
    List<Integer> affected =
        names.indices().stream()
            .filter(index -> controlled.clusters().get(index).verdict() == worst)
            .toList();
    String who =
        affected.size() == clusters
            ? subject(names)
            : "the nodes of "
                + Prose.whole(affected.size())
                + " of the "
                + Prose.whole(clusters)
                + " clusters"
                + names.aside(affected);
    String synchronize =
        " synchronize"
            + (run.controlled().relativeTolerance().isPresent()
                ? " to within "
                    + Prose.givenPercent(run.controlled().relativeTolerance().getAsDouble())
                : "");
    double share = controlled.clusters().get(0).fractionSynchronized();
    if (clusters == 1 && share > 0 && share < 1) {
      return who
          + synchronize
          + " in only "
          + Math.round(share * controlled.runs())
          + " of "
          + Text.count(controlled.runs(), "run")
          + (worst == Verdict.CONVERGING ? ", and are still converging in the rest" : "");
    }
    String some = controlled.runs() > 1 && clusters > 1 ? " in at least one run" : "";
    return switch (worst) {
      case SYNCHRONIZED ->
          who
              + synchronize
              + (controlled.runs() == 2
                  ? " in both runs"
                  : controlled.runs() > 2 ? " in all " + Text.count(controlled.runs(), "run") : "");
      case CONVERGING -> who + " are still converging when the simulation ends" + some;
      case UNSTABLE ->
          who + " end up equal" + some + ", but a small difference between them would not die out";
      case NOT_SYNCHRONIZED, DIVERGED -> who + " fail to" + synchronize + some;
    };
  }
}
