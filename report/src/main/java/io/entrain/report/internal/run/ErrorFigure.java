package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.report.internal.page.Captioned;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import io.entrain.simulation.Series;
import io.entrain.simulation.Simulation;
import java.util.Arrays;

/** The synchronization error of each cluster on a logarithmic scale, with and without control. */
final class ErrorFigure {
  static final Pen WITH = Pen.solid(Ink.BLUE, 1.7);
  static final Pen WITHOUT = new Pen(Ink.RED, 1.3, "5 2.5");
  static final Pen TOLERANCE = new Pen(Ink.MUTED, 1, "1.5 3");

  private static final double FLOOR = 1e-16;

  private final Simulation controlled;
  private final Simulation uncontrolled;
  private final int panels;
  private final double end;
  private final Extent range;

  // An imperfect network is judged by its relative error, for which the tolerance is no line here.
  private final boolean absolute;

  private ErrorFigure(RunResult run) {
    controlled = run.controlled().simulation();
    uncontrolled = run.uncontrolled().simulation();
    absolute = run.controlled().relativeTolerance().isEmpty();
    panels = Math.min(Panels.MOST, controlled.clusters().size());
    // A far longer run without control would squeeze the convergence into the margin.
    boolean settled = controlled.divergence().isEmpty();
    end =
        Math.max(
            controlled.time(),
            settled ? Math.min(uncontrolled.time(), 2 * controlled.time()) : uncontrolled.time());
    Extent extent = absolute ? Extent.of(controlled.tolerance()) : Extent.NONE;
    for (int cluster = 0; cluster < panels; cluster++) {
      extent =
          extent
              .with(errors(controlled, cluster).values())
              .with(errors(uncontrolled, cluster).values());
    }
    range = extent;
  }

  static Captioned draw(RunResult run) {
    ErrorFigure figure = new ErrorFigure(run);
    return new Captioned(figure.figure(), figure.caption());
  }

  /** Returns a logarithmic axis that covers these errors. */
  static Axis axis(Extent errors, String title) {
    return Axis.logarithmic(
        Math.max(FLOOR, errors.low()) / 2,
        Math.max(FLOOR, errors.high()) * 1.5,
        7,
        Label.plain(title));
  }

  /** Returns the errors, raised to the least that the axis shows. */
  static double[] floored(double[] errors) {
    return Arrays.stream(errors).map(error -> Math.max(FLOOR, error)).toArray();
  }

  static String floorNote(Extent errors) {
    return !errors.empty() && errors.low() < FLOOR
        ? " Errors below " + Prose.number(FLOOR, 1) + ", zero included, are drawn at that value."
        : "";
  }

  private String caption() {
    return "The synchronization error is the largest difference between two nodes of the cluster in any variable"
        + (controlled.runs() > 1 ? ", here in the first run" : "")
        + (absolute
            ? ". Nodes count as equal below the tolerance, "
                + Prose.number(controlled.tolerance(), 3)
                + "."
            : ".")
        + floorNote(range)
        + (uncontrolled.time() > end
            ? " The run without control goes on until t = "
                + Prose.number(uncontrolled.time(), 4)
                + "."
            : "")
        + Panels.note(controlled.clusters().size());
  }

  private Figure figure() {
    Svg svg = new Svg();
    Axis time = Axis.exact(0, end, panels == 1 ? 7 : 4, Label.math("Time $t$"));
    Axis error = axis(range, "Synchronization error");
    Legend legend =
        new Legend()
            .line(name("With control", controlled), WITH)
            .line(name("Without control", uncontrolled), WITHOUT);
    if (absolute) {
      legend.line(Label.plain("Tolerance"), TOLERANCE);
    }
    double top = legend.draw(svg, error.margin(), Svg.WIDTH - 20, 2);
    double bottom = top;
    for (int cluster = 0; cluster < panels; cluster++) {
      Plot plot =
          new Plot(
              svg,
              Panels.box(cluster, panels, top, error.margin(), panels == 1 ? 8 : Plot.HEAD),
              time,
              error);
      plot.rowGrid();
      if (absolute) {
        plot.level(controlled.tolerance(), TOLERANCE);
      }
      curve(plot, errors(uncontrolled, cluster), WITHOUT);
      curve(plot, errors(controlled, cluster), WITH);
      plot.frame();
      if (panels > 1) {
        plot.heading(cluster, "Cluster " + (cluster + 1), 0);
      }
      bottom = plot.box().bottom() + Plot.FOOT;
    }
    return svg.finish("error", "The synchronization error with and without control", bottom);
  }

  private static Label name(String name, Simulation simulation) {
    return Label.plain(
        simulation.divergence().isPresent() && simulation.divergence().get().run() == 1
            ? name + " (diverged)"
            : name);
  }

  private static Series errors(Simulation simulation, int cluster) {
    return simulation.clusters().get(cluster).errors();
  }

  private static void curve(Plot plot, Series errors, Pen pen) {
    plot.curve(errors.times(), floored(errors.values()), pen);
  }
}
