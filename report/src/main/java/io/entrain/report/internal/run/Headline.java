package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.StabilityCertificate;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.Prose;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a run showed, in words.
 *
 * @param verdict the first sentence
 * @param finding what follows it: how far apart the nodes were, with and without control
 */
record Headline(String verdict, String finding, Page.Tone tone) {
  private static final int MOST_NAMED = 5;
  private static final int LONGEST_SUBJECT = 70;

  static Headline of(RunResult run) {
    Simulation controlled = run.controlled().simulation();
    boolean valid = run.verification().valid();
    boolean doubted = !Warnings.doubts(run).isEmpty();
    String sentence = edits(run.design()) + ", " + outcome(run);
    if (controlled.isSynchronized()) {
      sentence +=
          (!valid
                  ? ", although the plan fails verification"
                  : doubted ? ", although nothing guarantees it" : "")
              + contrast(run);
    } else if (run.uncontrolled().isSynchronized()) {
      sentence +=
          "; without control "
              + (run.design().clusters().size() == 1
                  ? "the cluster synchronizes"
                  : "all clusters synchronize");
    }
    Verdict worst = worst(controlled);
    Page.Tone tone =
        !valid || (worst != Verdict.SYNCHRONIZED && worst != Verdict.CONVERGING)
            ? Page.Tone.BAD
            : worst == Verdict.CONVERGING || doubted ? Page.Tone.DOUBTFUL : Page.Tone.GOOD;
    return valid && run.design().alreadyProved().orElse(false)
        ? new Headline(needless(run), sentence + ". " + errors(run), tone)
        : new Headline(sentence + ".", errors(run), tone);
  }

  private static String needless(RunResult run) {
    Design design = run.design();
    int others = design.joiningNodes().orElse(0);
    Optional<StabilityCertificate> proof = design.dynamics().flatMap(Dynamics::certificate);
    return "No edit is needed"
        + (run.controlled().system().imperfections().isNone() ? "" : " in the ideal network")
        + (proof.isEmpty() ? " if the given q̄ is right" : "")
        + ": unedited, "
        + subject(design)
        + " are proved to synchronize"
        + (design.clusters().size() > 1 ? " as one" : "")
        + (others > 0 ? ", along with " + Text.count(others, "other node") : "")
        + (proof.map(StabilityCertificate::global).orElse(true)
            ? "."
            : ", while they stay in the certificate's box.");
  }

  private static String errors(RunResult run) {
    int clusters = run.design().clusters().size();
    double with = largestError(run.controlled());
    double without = largestError(run.uncontrolled());
    String error = clusters == 1 ? "The relative error is " : "The largest relative error is ";
    if (Double.isNaN(with) || Double.isNaN(without)) {
      return Double.isNaN(with) && Double.isNaN(without)
          ? ""
          : error
              + (Double.isNaN(with)
                  ? Prose.number(without, 2) + " without control."
                  : Prose.number(with, 2) + " with control.");
    }
    int near = nearAnyway(run);
    String who =
        clusters == 1
            ? "the cluster was"
            : near == clusters
                ? "every cluster was"
                : Prose.whole(near)
                    + " of the "
                    + Prose.whole(clusters)
                    + " clusters "
                    + (near == 1 ? "was" : "were");
    String both =
        error
            + Prose.number(with, 2)
            + " with control and "
            + Prose.number(without, 2)
            + " without";
    if (near == 0 || run.design().edits().isEmpty() || run.uncontrolled().isSynchronized()) {
      return both + ".";
    }
    String tolerance = Prose.percent(run.tolerance());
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

  private static int nearAnyway(RunResult run) {
    return (int)
        IntStream.range(0, run.design().clusters().size())
            .filter(run::nearlySynchronizedAnyway)
            .count();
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

  private static String edits(Design design) {
    if (design.weighted() && !design.edits().isEmpty()) {
      return "With "
          + Text.count(design.edits().size(), "weight")
          + " changed by "
          + Prose.cost(RunFacts.totalChange(design))
          + (design.edits().size() > 1 ? " in all" : "");
    }
    int added = design.added().size();
    int removed = design.removed().size();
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

  private static String subject(Design design) {
    int clusters = design.clusters().size();
    if (clusters > 1) {
      return clusters == 2 ? "both clusters" : "all " + Prose.whole(clusters) + " clusters";
    }
    List<String> nodes = design.clusters().get(0).nodes();
    String named = "nodes " + Prose.list(nodes, MOST_NAMED);
    return nodes.size() <= MOST_NAMED && named.length() <= LONGEST_SUBJECT
        ? named
        : "the " + Prose.whole(nodes.size()) + " nodes of the cluster";
  }

  private static String outcome(RunResult run) {
    Simulation controlled = run.controlled().simulation();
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
            ? subject(run.design())
            : "the nodes of "
                + Prose.whole(affected)
                + " of the "
                + Prose.whole(clusters)
                + " clusters";
    String synchronize =
        " synchronize"
            + (run.controlled().relativeTolerance().isPresent()
                ? " to within " + Prose.percent(run.controlled().relativeTolerance().getAsDouble())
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

  private static String contrast(RunResult run) {
    Simulation uncontrolled = run.uncontrolled().simulation();
    if (run.design().edits().isEmpty()) {
      return "";
    }
    Verdict worst = worst(uncontrolled);
    if (worst == Verdict.SYNCHRONIZED) {
      return "; they do so without control too";
    }
    if (worst == Verdict.DIVERGED) {
      return "; without control the simulation diverges";
    }
    int near = nearAnyway(run);
    if (near == uncontrolled.clusters().size()) {
      return "; without control they are nearly synchronized anyway";
    }
    int succeeded = count(uncontrolled, Verdict.SYNCHRONIZED);
    String only = 2 * Math.max(near, succeeded) > uncontrolled.clusters().size() ? "" : "only ";
    if (near > succeeded) {
      return "; without control "
          + only
          + Prose.whole(near)
          + (near == 1 ? " comes" : " come")
          + " close";
    }
    if (succeeded > 0) {
      return "; without control "
          + only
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
}
