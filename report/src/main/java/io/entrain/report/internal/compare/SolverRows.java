package io.entrain.report.internal.compare;

import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A chart with a row for each solver. */
final class SolverRows {
  private static final double ROW = 34;
  private static final double LONGEST_NAME = 150;

  private SolverRows() {}

  /** Draws the grid and the frame. Row i is at the value i of the vertical axis. */
  static Plot plot(Svg svg, double top, List<String> solvers, Axis horizontal, double rightMargin) {
    List<Axis.Tick> ticks = new ArrayList<>();
    for (String solver : solvers) {
      ticks.add(new Axis.Tick(ticks.size(), Names.fitted(solver, LONGEST_NAME, Font.SMALL.size())));
    }
    Axis rows =
        new Axis(solvers.size() - 0.4, -0.6, false, ticks, List.of(), Label.plain("Solver"));
    Plot plot =
        new Plot(
            svg,
            new Box(
                rows.margin(),
                top,
                Svg.WIDTH - rows.margin() - rightMargin,
                ROW * (solvers.size() + 0.2)),
            horizontal,
            rows);
    plot.columnGrid();
    return plot;
  }

  /** Writes a row's value to the right of the frame, where it covers nothing. */
  static void note(Plot plot, int row, String text) {
    plot.svg().text(plot.box().right() + 10, plot.y(row), Label.plain(text), Font.SMALL);
  }

  static Box bar(Plot plot, int row, double from, double to) {
    return new Box(plot.x(from), plot.y(row) - 9, plot.x(to) - plot.x(from), 18);
  }

  /** Returns a time in milliseconds, above zero so that it fits a logarithmic axis. */
  static double millis(Duration time) {
    return Math.max(1, time.toNanos()) / 1e6;
  }

  static Axis timeAxis(Extent millis) {
    return Axis.logarithmic(
        millis.empty() ? 1 : millis.low() / 1.2,
        millis.empty() ? 10 : millis.high() * 1.2,
        8,
        Label.plain("Time (ms)"));
  }
}
