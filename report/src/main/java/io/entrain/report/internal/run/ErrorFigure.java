package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.report.internal.page.Captioned;
import io.entrain.report.internal.page.ClusterNames;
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
import io.entrain.simulation.SimulationResult;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** The synchronization error of each cluster on a logarithmic scale, with and without control. */
final class ErrorFigure {
  static final Pen WITH = Pen.solid(Ink.BLUE, 1.7);
  static final Pen WITHOUT = new Pen(Ink.RED, 1.3, "5 2.5");
  static final Pen TOLERANCE = new Pen(Ink.MUTED, 1, "1.5 3");

  private static final double FLOOR = 1e-16;
  private static final double MOST_LINEAR_RATIO = 8;

  private final SimulationResult controlled;
  private final SimulationResult uncontrolled;
  private final ClusterNames names;
  private final int panels;
  private final double start;
  private final double end;
  private final Axis time;
  private final Extent range;

  // An imperfect network is judged by its relative error, for which the tolerance is no line here.
  private final boolean absolute;

  private ErrorFigure(RunResult run, ClusterNames names) {
    this.names = names;
    controlled = run.controlled();
    uncontrolled = run.uncontrolled();
    absolute = run.controlled().relativeTolerance().isEmpty();
    panels = Math.min(Panels.MOST, controlled.clusters().size());
    start = controlled.startTime();
    Extent lengths = Extent.of(controlled.time() - start, uncontrolled.time() - start);
    // On a linear axis one run would be squeezed into the margin, or the other cut to a few points.
    if (lengths.low() > 0 && lengths.high() > MOST_LINEAR_RATIO * lengths.low()) {
      end = Math.max(controlled.time(), uncontrolled.time());
      time =
          Axis.exactLogarithmic(
              lengths.low() / 200,
              lengths.high(),
              Label.math(start == 0 ? "Time $t$" : "Time since the start"));
    } else {
      double twice =
          controlled.divergence().isEmpty() ? 2 * controlled.time() - start : uncontrolled.time();
      end = Math.max(controlled.time(), Math.min(uncontrolled.time(), twice));
      time = Axis.exact(start, end, panels == 1 ? 7 : 4, Label.math("Time $t$"));
    }
    Extent extent = absolute ? Extent.of(controlled.tolerance()) : Extent.NONE;
    for (int cluster = 0; cluster < panels; cluster++) {
      extent =
          extent
              .with(errors(controlled, cluster).values())
              .with(errors(uncontrolled, cluster).values());
    }
    range = extent;
  }

  static Captioned draw(RunResult run, ClusterNames names) {
    ErrorFigure figure = new ErrorFigure(run, names);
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

  /** Draws a panel for each of the first few clusters, and returns where they end. */
  static double panels(
      Svg svg, double top, ClusterNames names, Axis across, Axis up, ObjIntConsumer<Plot> content) {
    int count = Math.min(Panels.MOST, names.size());
    boolean headed = count > 1 || names.named();
    double bottom = top;
    for (int cluster = 0; cluster < count; cluster++) {
      Plot plot =
          new Plot(
              svg,
              Panels.box(cluster, count, top, up.margin(), headed ? Plot.HEAD : 8),
              across,
              up);
      plot.rowGrid();
      content.accept(plot, cluster);
      plot.frame();
      if (headed) {
        plot.heading(cluster, names.title(cluster), "", 0);
      }
      bottom = plot.box().bottom() + Plot.FOOT;
    }
    return bottom;
  }

  static String floorNote(Extent errors) {
    return !errors.empty() && errors.low() < FLOOR
        ? " Errors below " + Prose.number(FLOOR, 1) + ", zero included, are drawn at that value."
        : "";
  }

  private String caption() {
    return "The synchronization error is the largest difference between two nodes of "
        + (panels == 1 ? names.all() : "a cluster")
        + " in any variable"
        + (controlled.runs() > 1 ? ", here in the first run" : "")
        + (absolute
            ? ". Nodes count as equal below the tolerance, "
                + Prose.number(controlled.tolerance(), 3)
                + "."
            : ".")
        + (time.logarithmic()
            ? " One run is far longer than the other, so time is on a logarithmic scale too."
            : "")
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

    Axis error = axis(range, "Synchronization error");
    Legend legend =
        new Legend()
            .line(name("With control", controlled), WITH)
            .line(name("Without control", uncontrolled), WITHOUT);
    if (absolute) {
      legend.line(Label.plain("Tolerance"), TOLERANCE);
    }
    double top = legend.draw(svg, error.margin(), Svg.WIDTH - 20, 2);
    double bottom =
        panels(
            svg,
            top,
            names,
            time,
            error,
            (plot, cluster) -> {
              if (absolute) {
                plot.level(controlled.tolerance(), TOLERANCE);
              }
              curve(plot, errors(uncontrolled, cluster), WITHOUT);
              curve(plot, errors(controlled, cluster), WITH);
            });
    return svg.finish("error", "The synchronization error with and without control", bottom);
  }

  private static Label name(String name, SimulationResult simulation) {
    return Label.plain(
        simulation.divergence().isPresent() && simulation.divergence().get().run() == 1
            ? name + " (diverged)"
            : name);
  }

  private static Series errors(SimulationResult simulation, int cluster) {
    return simulation.clusters().get(cluster).errors();
  }

  private void curve(Plot plot, Series errors, Pen pen) {
    double[] times = errors.times();
    if (time.logarithmic()) {
      Arrays.setAll(times, i -> Math.max(time.min(), errors.time(i) - start));
    }
    plot.curve(times, floored(errors.values()), pen);
  }
}
