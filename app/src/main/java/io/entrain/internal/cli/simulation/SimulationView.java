package io.entrain.internal.cli.simulation;

import io.entrain.core.Direction;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.io.internal.json.JsonObject;
import io.entrain.simulation.ClusterResult;
import io.entrain.simulation.Simulation;

/** A simulation as the commands show it. */
public final class SimulationView {
  private SimulationView() {}

  public static JsonObject json(Simulation simulation, Direction direction) {
    return new JsonObject()
        .put("dt", simulation.dt())
        .put("steps", simulation.steps())
        .put("time", simulation.time())
        .put("seed", simulation.seed())
        .put("runs", simulation.runs())
        .put("tolerance", simulation.tolerance())
        .put("nodesIntegrated", simulation.nodesIntegrated())
        .put("direction", direction)
        .put(
            "divergence",
            simulation
                .divergence()
                .map(
                    at ->
                        new JsonObject()
                            .put("run", at.run())
                            .put("time", at.time())
                            .put("node", at.node())
                            .put("advice", at.advice())))
        .put("clusters", simulation.clusters().stream().map(SimulationView::json).toList());
  }

  /**
   * Adds a line for each cluster and, if {@code detailed}, who joined it and whether it left its
   * box.
   */
  public static void describe(
      Summary summary, String label, Simulation simulation, boolean detailed) {
    if (simulation.divergence().isPresent()) {
      Simulation.Divergence at = simulation.divergence().get();
      String run = simulation.runs() > 1 ? " of run " + at.run() : "";
      summary.line(
          label,
          "diverged at t = "
              + Text.number(at.time(), 4)
              + run
              + ", at node "
              + at.node()
              + "; "
              + at.advice());
      return;
    }
    for (int i = 0; i < simulation.clusters().size(); i++) {
      ClusterResult cluster = simulation.clusters().get(i);
      String which = simulation.clusters().size() > 1 ? "cluster " + (i + 1) + " " : "";
      summary.line(i == 0 ? label : "", which + verdict(cluster, simulation));
      if (detailed && !cluster.joined().isEmpty()) {
        summary.line("", "joined by " + Text.list(cluster.joined()));
      }
      if (detailed && cluster.boxExit().isPresent()) {
        ClusterResult.BoxExit exit = cluster.boxExit().get();
        summary.line(
            "",
            "it left the certificate's box at t = %s (%s = %s at node %s), so the guarantee lapses; widen --bounds"
                .formatted(
                    Text.number(exit.time(), 4),
                    exit.variable(),
                    Text.number(exit.value(), 4),
                    exit.node()));
      }
    }
  }

  private static JsonObject json(ClusterResult cluster) {
    return new JsonObject()
        .put("nodes", cluster.nodes())
        .put("synchronized", cluster.isSynchronized())
        .put("verdict", cluster.verdict())
        .put("finalError", cluster.finalError())
        .put("transverseExponent", cluster.transverseExponent())
        .put("timeToSynchronize", cluster.timeToSynchronize())
        .put("fractionSynchronized", cluster.fractionSynchronized())
        .put("joined", cluster.joined())
        .put(
            "boxExit",
            cluster
                .boxExit()
                .map(
                    exit ->
                        new JsonObject()
                            .put("time", exit.time())
                            .put("node", exit.node())
                            .put("variable", exit.variable())
                            .put("value", exit.value())));
  }

  private static String verdict(ClusterResult cluster, Simulation simulation) {
    String outcome =
        switch (cluster.verdict()) {
          case SYNCHRONIZED ->
              "synchronized from t = " + Text.number(cluster.timeToSynchronize().orElse(0), 3);
          case CONVERGING -> "still converging (a longer --time will tell)";
          case UNSTABLE -> "not synchronized: equal, but not stable";
          case NOT_SYNCHRONIZED -> "not synchronized";
          case DIVERGED -> "diverged";
        };
    StringBuilder line = new StringBuilder(outcome);
    if (simulation.runs() > 1) {
      line.append(
          " (%s of %s runs synchronized)"
              .formatted(
                  Math.round(cluster.fractionSynchronized() * simulation.runs()),
                  simulation.runs()));
    }
    line.append("; final error ").append(Text.number(cluster.finalError(), 2));
    cluster
        .transverseExponent()
        .ifPresent(
            exponent -> line.append(", transverse exponent ").append(Text.number(exponent, 3)));
    return line.toString();
  }
}
