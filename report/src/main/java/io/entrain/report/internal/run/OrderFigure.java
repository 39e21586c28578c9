package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.page.Captioned;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import io.entrain.simulation.SimulatedCluster;
import io.entrain.simulation.SimulationResult;
import java.util.Optional;
import java.util.stream.Stream;

/** The order parameter of each cluster over time, with and without control. */
final class OrderFigure {
  private OrderFigure() {}

  /** The model must have angles. */
  static Captioned draw(RunResult run, ClusterNames names) {
    SimulationResult with = run.controlled();
    SimulationResult without = run.uncontrolled();
    double twice =
        with.divergence().isEmpty() ? 2 * with.time() - with.startTime() : without.time();
    double end = Math.max(with.time(), Math.min(without.time(), twice));
    Axis time =
        Axis.exact(with.startTime(), end, names.size() == 1 ? 7 : 4, Label.math("Time $t$"));
    Axis order = Axis.exact(0, 1.04, 5, Label.math("Order parameter $r$"));
    Svg svg = new Svg();
    double top =
        new Legend()
            .line(Label.plain("With control"), ErrorFigure.WITH)
            .line(Label.plain("Without control"), ErrorFigure.WITHOUT)
            .draw(svg, order.margin(), Svg.WIDTH - 20, 2);
    double bottom =
        ErrorFigure.panels(
            svg,
            top,
            names,
            time,
            order,
            (plot, cluster) -> {
              curve(plot, without.clusters().get(cluster), ErrorFigure.WITHOUT);
              curve(plot, with.clusters().get(cluster), ErrorFigure.WITH);
            });
    return new Captioned(
        svg.finish("order", "The order parameter with and without control", bottom),
        "The order parameter is the length of the mean of exp(i·"
            + Names.shown(with.system().model().angles().get(0))
            + ") over a cluster's nodes"
            + (with.runs() > 1 ? ", here in the first run" : "")
            + ". It is 1 where their phases are equal, and steady where they are locked at fixed angles."
            + Panels.note(with.clusters().size()));
  }

  /** Returns a sentence on whose frequencies agree; none without angles. */
  static Optional<String> frequencies(RunResult run) {
    if (Stream.of(run.controlled(), run.uncontrolled())
        .anyMatch(result -> result.clusters().get(0).orderParameter().isEmpty())) {
      return Optional.empty();
    }
    String with = agreement(run.controlled());
    String without = agreement(run.uncontrolled());
    return Optional.of(
        "The frequencies "
            + with
            + (with.equals(without) ? ", with control and" : " with control, and " + without)
            + " without.");
  }

  private static String agreement(SimulationResult result) {
    int clusters = result.clusters().size();
    long locked = result.clusters().stream().filter(SimulatedCluster::frequencyLocked).count();
    if (clusters == 1) {
      return locked == 1 ? "agree" : "differ";
    }
    return "agree in "
        + (locked == 0
            ? "no cluster"
            : locked == clusters
                ? "every cluster"
                : locked + " of the " + Text.count(clusters, "cluster"));
  }

  private static void curve(Plot plot, SimulatedCluster cluster, Pen pen) {
    cluster.orderParameters().ifPresent(series -> plot.curve(series.times(), series.values(), pen));
  }
}
