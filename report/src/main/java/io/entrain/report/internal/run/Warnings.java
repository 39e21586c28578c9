package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.build.OneWayEdits;
import io.entrain.internal.BoundAccount;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Names;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Divergence;
import io.entrain.simulation.SimulationResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader must know before relying on the verdict of a run. */
final class Warnings {
  private static final int MOST = 8;

  private Warnings() {}

  static List<String> of(RunContext context) {
    RunResult run = context.run();
    List<String> warnings = new ArrayList<>(doubts(context));
    Lapses.ofUnedited(context).ifPresent(warnings::add);
    SimulationResult controlled = run.controlled();
    controlled.divergence().ifPresent(found -> warnings.add(divergence("With control", found)));
    run.uncontrolled()
        .divergence()
        .ifPresent(found -> warnings.add(divergence("Without control", found)));
    if (controlled.clusters().stream()
        .anyMatch(cluster -> cluster.verdict() == Verdict.CONVERGING)) {
      warnings.add(
          "The verdict was still open when the simulation ended. A longer --time may settle it.");
    }
    atRest(controlled, context.names()).ifPresent(warnings::add);
    OneWayEdits.notice(run.network(), run.design())
        .map(CharSequence::toString)
        .map(Prose::sentence)
        .ifPresent(warnings::add);
    if (!run.controlled().merged().isEmpty()) {
      warnings.add(merged(run.controlled(), context.names()));
    }
    List<String> with = run.controlled().caveats();
    List<String> without = run.uncontrolled().caveats();
    Stream.concat(with.stream(), without.stream())
        .distinct()
        .limit(MOST)
        .forEach(
            caveat ->
                warnings.add(
                    Prose.sentence(
                        (!without.contains(caveat)
                                ? "with control, "
                                : !with.contains(caveat) ? "without control, " : "")
                            + caveat)));
    return warnings;
  }

  /** Returns the reasons why the simulation with control has no guarantee; none if it has one. */
  static List<String> doubts(RunContext context) {
    RunResult run = context.run();
    Design design = run.design();
    List<String> doubts = new ArrayList<>();
    run.verification().failures().stream()
        .limit(MOST)
        .forEach(check -> doubts.add("The plan fails verification: " + check.detail() + "."));
    Optional<Dynamics> dynamics = design.dynamics().filter(known -> known.qBar().isPresent());
    List<String> uncovered = run.controlled().uncovered();
    if (design.guarantee() == Guarantee.NONE) {
      doubts.add(
          dynamics.isEmpty()
              ? "There is no stability certificate, so the verdict rests on the simulation alone."
              : design.balanced()
                  ? "The balanced network's μ is too small for the threshold at this σ, so nothing guarantees that the clusters synchronize."
                  : "The "
                      + context.weighting().shared()
                      + " is too small for the threshold at this σ, so nothing guarantees that "
                      + unproved(context)
                      + ".");

      return doubts;
    }
    if (design.guarantee() == Guarantee.ASSUMED) {
      doubts.add(
          "The threshold q̄ was given without proof, so the verdict rests on it and on the simulation.");
    }
    if (!uncovered.isEmpty() && !BoundAccount.complete(run.controlled())) {
      doubts.add(
          "With "
              + Prose.list(uncovered, MOST)
              + ", the verdict rests on the simulation. "
              + StabilityText.bounds(context));
    }
    doubts.addAll(Lapses.ofGuarantees(context));
    return doubts;
  }

  private static String unproved(RunContext context) {
    List<Integer> lacking =
        context.names().indices().stream()
            .filter(index -> context.design().clusters().get(index).guarantee() == Guarantee.NONE)
            .toList();
    return (context.names().size() == 1 ? context.names().all() : context.names().nouns(lacking))
        + (lacking.size() == 1 ? " synchronizes" : " synchronize");
  }

  private static Optional<String> atRest(SimulationResult result, ClusterNames names) {
    List<Integer> resting =
        names.indices().stream()
            .filter(index -> result.clusters().get(index).atRest())
            // Phases that stand still are what a grid shows in the frame that turns with it.
            .filter(index -> !result.clusters().get(index).frequencyLocked())
            .toList();
    if (resting.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "With control, the nodes of "
            + (names.size() == 1 ? names.all() : names.nouns(resting))
            + " are at rest when the simulation ends: any oscillation has died.");
  }

  private static String merged(SimulationResult result, ClusterNames names) {
    List<List<Integer>> sets = result.merged();
    String which =
        sets.get(0).size() == result.clusters().size()
            ? (result.clusters().size() == 2 ? "the two" : "all")
                + " clusters"
                + names.aside(names.indices())
                + " merged into one"
            : sets.stream()
                    .limit(MOST)
                    .map(names::nouns)
                    .collect(Collectors.joining(" merged; ", "", " merged"))
                + (sets.size() > MOST
                    ? "; so did " + Text.count(sets.size() - MOST, "more set")
                    : "");
    return "With control, "
        + which
        + ". The plan makes each cluster move as one, but does not keep clusters apart.";
  }

  private static String divergence(String which, Divergence found) {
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
