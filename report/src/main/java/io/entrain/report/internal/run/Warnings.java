package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.Design;
import io.entrain.core.Dynamics;
import io.entrain.core.Guarantee;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Names;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.Simulation;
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

  static List<String> of(RunResult run) {
    List<String> warnings = new ArrayList<>(doubts(run));
    Simulation controlled = run.controlled().simulation();
    controlled.divergence().ifPresent(found -> warnings.add(divergence("With control", found)));
    run.uncontrolled()
        .simulation()
        .divergence()
        .ifPresent(found -> warnings.add(divergence("Without control", found)));
    if (controlled.clusters().stream()
        .anyMatch(cluster -> cluster.verdict() == Verdict.CONVERGING)) {
      warnings.add(
          "The error was still falling when the simulation ended. A longer --time will settle it.");
    }
    if (!run.controlled().merged().isEmpty()) {
      warnings.add(merged(run.controlled()));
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
  static List<String> doubts(RunResult run) {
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
                  : "A cluster has too "
                      + (design.weighted() ? "little shared weight" : "few successors")
                      + " for the threshold at this σ, so nothing guarantees that it synchronizes.");
      if (!uncovered.isEmpty()) {
        doubts.add("No guarantee would cover " + Prose.either(uncovered, MOST) + ".");
      }
      return doubts;
    }
    if (design.guarantee() == Guarantee.ASSUMED) {
      doubts.add(
          "The threshold q̄ was given without proof, so the verdict rests on it and on the simulation.");
    }
    if (!uncovered.isEmpty()) {
      doubts.add(
          "The guarantee does not cover "
              + Prose.either(uncovered, MOST)
              + ", so the verdict rests on the simulation.");
    }
    if (dynamics.flatMap(Dynamics::certificate).isPresent()) {
      run.controlled().clusters().stream()
          .flatMap(cluster -> cluster.result().boxExit().stream())
          .findFirst()
          .ifPresent(exit -> doubts.add(leftBox(exit)));
    }
    return doubts;
  }

  private static String leftBox(ClusterResult.BoxExit exit) {
    return "Node "
        + Names.shown(exit.node())
        + " left the certificate's box at t = "
        + Prose.number(exit.time(), 3)
        + ", with "
        + Names.shown(exit.variable())
        + " = "
        + Prose.number(exit.value(), 6)
        + ". The guarantee holds only inside the box; widen it with --bounds.";
  }

  private static String merged(SimulationResult result) {
    List<List<Integer>> sets = result.merged();
    String which =
        sets.get(0).size() == result.clusters().size()
            ? (result.clusters().size() == 2 ? "the two" : "all") + " clusters merged into one"
            : sets.stream()
                    .limit(MOST)
                    .map(
                        set ->
                            "clusters "
                                + Prose.list(
                                    set.stream().map(index -> Integer.toString(index + 1)).toList(),
                                    12))
                    .collect(Collectors.joining(" merged; ", "", " merged"))
                + (sets.size() > MOST
                    ? "; so did " + Text.count(sets.size() - MOST, "more set")
                    : "");
    return "With control, "
        + which
        + ". The plan makes each cluster move as one, but does not keep clusters apart.";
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
