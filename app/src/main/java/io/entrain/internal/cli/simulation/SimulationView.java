package io.entrain.internal.cli.simulation;

import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.ClusterResult.Verdict;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.Simulation;
import io.entrain.simulation.SimulationResult;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A simulation as the commands show it. */
public final class SimulationView {
  // Of more clusters than this, only a count and the first few that failed are shown.
  private static final int MOST_LISTED = 8;
  private static final int FAILURES_LISTED = 3;

  private SimulationView() {}

  public static JsonObject json(SimulationResult result) {
    Simulation simulation = result.simulation();
    return new JsonObject()
        .put("method", result.method())
        .put("dt", simulation.dt())
        .put("steps", simulation.steps())
        .put("time", simulation.time())
        .put("seed", simulation.seed())
        .put("runs", simulation.runs())
        .put("tolerance", simulation.tolerance())
        .put("relativeTolerance", result.relativeTolerance())
        .put("nodesIntegrated", simulation.nodesIntegrated())
        .put("direction", result.system().network().direction())
        .put("weighted", result.system().weighted())
        .put("uncovered", result.uncovered())
        .put("caveats", result.caveats())
        .put("divergence", simulation.divergence().map(SimulationView::json))
        .put("merged", result.merged())
        .put("clusters", result.clusters().stream().map(SimulationView::json).toList());
  }

  /**
   * Adds a line for each cluster, or a count if there are many. If {@code detailed}, it also says
   * who joined or merged, whether a cluster left its box, and what no guarantee covers.
   */
  public static void describe(
      Summary summary, String label, SimulationResult result, boolean detailed) {
    Simulation simulation = result.simulation();
    if (simulation.divergence().isPresent()) {
      Simulation.Divergence at = simulation.divergence().get();
      String run = simulation.runs() > 1 ? " of run " + at.run() : "";
      summary.line(
          label,
          "diverged at t = %s%s, at node %s; %s"
              .formatted(Text.number(at.time(), 4), run, at.node(), at.advice()));
      return;
    }
    if (result.clusters().size() > MOST_LISTED) {
      describeMany(summary, label, result, detailed);
    } else {
      describeEach(summary, label, result, detailed);
    }
    if (detailed) {
      describeMerged(summary, result.merged());
    }
    if (detailed && !result.uncovered().isEmpty()) {
      summary.line(
          "",
          "no guarantee covers "
              + String.join(", ", result.uncovered()).replaceFirst(", ([^,]*)$", " or $1"));
    }
  }

  private static void describeEach(
      Summary summary, String label, SimulationResult result, boolean detailed) {
    List<SimulatedCluster> clusters = result.clusters();
    for (int i = 0; i < clusters.size(); i++) {
      ClusterResult cluster = clusters.get(i).result();
      String which = clusters.size() > 1 ? "cluster " + (i + 1) + " " : "";
      summary.line(i == 0 ? label : "", which + verdict(clusters.get(i), result));
      if (detailed && !cluster.joined().isEmpty()) {
        summary.line("", "joined by " + Text.list(cluster.joined()));
      }
      if (detailed && cluster.boxExit().isPresent()) {
        summary.line("", "it " + departure(cluster.boxExit().get()));
      }
    }
  }

  private static void describeMany(
      Summary summary, String label, SimulationResult result, boolean detailed) {
    List<SimulatedCluster> clusters = result.clusters();
    summary.line(label, tally(clusters));
    if (!detailed) {
      return;
    }
    IntStream.range(0, clusters.size())
        .filter(i -> !clusters.get(i).isSynchronized())
        .limit(FAILURES_LISTED)
        .forEach(
            i -> summary.line("", "cluster " + (i + 1) + " " + verdict(clusters.get(i), result)));
    List<ClusterResult.BoxExit> exits =
        clusters.stream().flatMap(cluster -> cluster.result().boxExit().stream()).toList();
    exits.stream()
        .min(Comparator.comparingDouble(ClusterResult.BoxExit::time))
        .ifPresent(
            first ->
                summary.line(
                    "",
                    Text.count(exits.size(), "cluster")
                        + ", the first of them here, "
                        + departure(first)));
  }

  private static String tally(List<SimulatedCluster> clusters) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    clusters.forEach(cluster -> counts.merge(cluster.verdict(), 1, Integer::sum));
    int passed = counts.getOrDefault(Verdict.SYNCHRONIZED, 0);
    counts.remove(Verdict.SYNCHRONIZED);
    StringBuilder line =
        new StringBuilder(passed + " of " + clusters.size() + " clusters synchronized");
    counts.forEach(
        (verdict, count) -> line.append(", " + count + " " + Text.word(verdict).replace('-', ' ')));
    double error = clusters.stream().mapToDouble(SimulatedCluster::relativeError).max().orElse(0);
    line.append("; largest relative error ").append(Text.number(error, 2));
    clusters.stream()
        .flatMapToDouble(cluster -> cluster.result().transverseExponent().stream())
        .max()
        .ifPresent(
            exponent ->
                line.append(", largest transverse exponent ").append(Text.number(exponent, 3)));
    return line.toString();
  }

  private static void describeMerged(Summary summary, List<List<Integer>> merged) {
    for (List<Integer> set : merged.subList(0, Math.min(FAILURES_LISTED, merged.size()))) {
      summary.line(
          "",
          "clusters "
              + Text.list(set.stream().map(index -> index + 1).toList())
              + " merged with each other");
    }
    if (merged.size() > FAILURES_LISTED) {
      summary.line(
          "",
          "and so did " + Text.count(merged.size() - FAILURES_LISTED, "more set") + " of clusters");
    }
  }

  private static String departure(ClusterResult.BoxExit exit) {
    return "left the certificate's box at t = %s (%s = %s at node %s), so the guarantee lapses; widen --bounds"
        .formatted(
            Text.number(exit.time(), 4),
            exit.variable(),
            Text.number(exit.value(), 4),
            exit.node());
  }

  private static JsonObject json(Simulation.Divergence at) {
    return new JsonObject()
        .put("run", at.run())
        .put("time", at.time())
        .put("node", at.node())
        .put("advice", at.advice());
  }

  private static JsonObject json(ClusterResult.BoxExit exit) {
    return new JsonObject()
        .put("time", exit.time())
        .put("node", exit.node())
        .put("variable", exit.variable())
        .put("value", exit.value());
  }

  private static JsonObject json(SimulatedCluster simulated) {
    ClusterResult cluster = simulated.result();
    return new JsonObject()
        .put("nodes", cluster.nodes())
        .put("synchronized", cluster.isSynchronized())
        .put("verdict", cluster.verdict())
        .put("finalError", cluster.finalError())
        .put("relativeError", simulated.relativeError())
        .put("transverseExponent", cluster.transverseExponent())
        .put("exponentUncertainty", simulated.exponentUncertainty())
        .put("timeToSynchronize", cluster.timeToSynchronize())
        .put("fractionSynchronized", cluster.fractionSynchronized())
        .put("joined", cluster.joined())
        .put("boxExit", cluster.boxExit().map(SimulationView::json));
  }

  private static String verdict(SimulatedCluster simulated, SimulationResult result) {
    ClusterResult cluster = simulated.result();
    OptionalDouble tolerance = result.relativeTolerance();
    StringBuilder line =
        new StringBuilder(
            switch (cluster.verdict()) {
              case SYNCHRONIZED ->
                  tolerance.isPresent()
                      ? "synchronized within the tolerance of "
                          + Text.number(tolerance.getAsDouble())
                      : "synchronized from t = "
                          + Text.number(cluster.timeToSynchronize().orElse(0), 3);
              case CONVERGING -> "still converging (a longer --time will tell)";
              case UNSTABLE -> "not synchronized: equal, but not stable";
              case NOT_SYNCHRONIZED -> "not synchronized";
              case DIVERGED -> "diverged";
            });
    int runs = result.simulation().runs();
    if (runs > 1) {
      line.append(
          " (%s of %s runs synchronized)"
              .formatted(Math.round(cluster.fractionSynchronized() * runs), runs));
    }
    line.append("; final error ").append(Text.number(cluster.finalError(), 2));
    // Between equal nodes the relative error only tells how long the run was.
    if (tolerance.isPresent() || !cluster.isSynchronized()) {
      line.append(", relative error ").append(Text.number(simulated.relativeError(), 2));
    }
    cluster
        .transverseExponent()
        .ifPresent(
            exponent -> line.append(", transverse exponent ").append(Text.number(exponent, 3)));
    return line.toString();
  }
}
