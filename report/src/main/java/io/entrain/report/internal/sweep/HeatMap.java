package io.entrain.report.internal.sweep;

import io.entrain.Sweep;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.ColourScale;
import io.entrain.report.internal.svg.Evenly;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Mark;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Shape;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A measure over the grid of a sweep, under the boundary that the threshold draws. */
final class HeatMap {
  private static final int MOST_COLUMNS = 120;
  private static final int MOST_ROWS = 48;
  private static final int MOST_TOOLTIPS = 1_000;
  private static final double STIPPLE = 11;
  private static final int CURVE_POINTS = 300;
  private static final Pen BOUNDARY = Pen.solid(Ink.TEXT, 2);
  private static final Mark CERTIFIED = new Mark(Shape.CIRCLE, Ink.PAPER, Ink.TEXT);

  private final Sweep sweep;
  private final List<Integer> columns;
  private final List<Integer> rows;
  private final double[] columnEdges;
  private final double[] rowEdges;
  private final Axis across;
  private final Axis up;
  private final double mu;

  HeatMap(Sweep sweep) {
    this.sweep = sweep;
    columns =
        Evenly.sample(
            IntStream.range(0, sweep.grid().sigmas().size()).boxed().toList(), MOST_COLUMNS);
    rows = Evenly.sample(IntStream.range(0, sweep.grid().ks().size()).boxed().toList(), MOST_ROWS);
    double[] sigmas = columns.stream().mapToDouble(sweep.grid().sigmas()::get).toArray();
    double[] ks = rows.stream().mapToDouble(sweep.grid().ks()::get).toArray();
    boolean logarithmic = evenerInRatios(sigmas);
    columnEdges =
        logarithmic
            ? Arrays.stream(edges(Arrays.stream(sigmas).map(StrictMath::log).toArray(), 1))
                .map(StrictMath::exp)
                .toArray()
            : edges(sigmas, sigmas[0] / 2);
    columnEdges[0] = Math.max(0, columnEdges[0]);
    rowEdges = edges(ks, 0.5);
    rowEdges[0] = Math.max(-0.5, rowEdges[0]);
    Label sigma = Label.math("Coupling strength $σ$");
    across =
        logarithmic
            ? Axis.exactLogarithmic(columnEdges[0], columnEdges[sigmas.length], sigma)
            : Axis.exact(columnEdges[0], columnEdges[sigmas.length], 7, sigma);
    up =
        new Axis(
            rowEdges[0],
            rowEdges[ks.length],
            false,
            List.of(),
            List.of(),
            Label.math("Least number of successors $k$"));
    mu = sweep.clusters().stream().mapToDouble(Sweep.Cluster::mu).min().orElse(0);
  }

  Axis sigmaAxis() {
    return across;
  }

  /** Returns the sentences that explain what all heat maps of the sweep share. */
  String caption() {
    boolean beyond =
        sweep.cells().stream()
            .anyMatch(
                cell ->
                    cell.certified() && cell.sigma() * (cell.k() + mu) <= sweep.qBar().orElse(0));
    return (sweep.qBar().isPresent()
            ? " The threshold is met above and to the right of the line."
            : "")
        + (beyond
            ? " A cell on its other side is certified if the cheapest plan has more successors than were asked for, and so enough."
            : "")
        + (sweep.clusters().size() > 1 ? " A cell shows the worst of the clusters." : "")
        + (columns.size() * rows.size() < sweep.cells().size()
            ? " The grid is finer than the figure, which shows an even sample of "
                + columns.size()
                + " by "
                + rows.size()
                + " cells."
            : "");
  }

  Figure draw(
      String name,
      ColourScale scale,
      Function<Sweep.Cell, OptionalDouble> measure,
      String missing) {
    Svg svg = new Svg();
    double height = Math.max(200, Math.min(340, 36.0 * rows.size()));
    Axis vertical = up.withTicks(rowTicks(height));
    double right =
        Svg.WIDTH
            - 36
            - labelledRows(height).stream()
                .mapToDouble(row -> cost(row).width(Font.SMALL.size()))
                .max()
                .orElse(0);
    double top = legend(measure, missing).draw(svg, vertical.margin(), right, 2) + 8;
    Plot plot =
        new Plot(
            svg,
            new Box(vertical.margin(), top, right - vertical.margin(), height),
            across,
            vertical);
    cells(plot, scale, measure);
    symbols(plot);
    if (sweep.qBar().isPresent()) {
      double[] sigmas =
          IntStream.rangeClosed(0, CURVE_POINTS)
              .mapToDouble(i -> across.value((double) i / CURVE_POINTS))
              .toArray();
      double[] ks =
          Arrays.stream(sigmas).map(sigma -> sweep.qBar().orElseThrow() / sigma - mu).toArray();
      svg.group("class", "overlay");
      plot.curve(sigmas, ks, Pen.solid(Ink.PAPER, 5));
      plot.curve(sigmas, ks, BOUNDARY);
      svg.endGroup();
    }
    plot.frame();
    for (int row : labelledRows(height)) {
      double y = plot.y(sweep.grid().ks().get(row));
      svg.line(right, y, right + 4.5, y, Plot.RULE);
      svg.text(right + 8, y, cost(row), Font.SMALL);
    }
    svg.turnedText(
        Svg.WIDTH - 11, plot.box().centreY(), 90, Label.plain("Cost"), Font.BODY.centred());
    double bottom = scale.drawBar(svg, plot.box().centreX(), plot.box().bottom() + Plot.FOOT + 10);
    return svg.finish(name, scale.axis().title().text() + " over σ and k", bottom);
  }

  private Legend legend(Function<Sweep.Cell, OptionalDouble> measure, String missing) {
    Legend legend = new Legend();
    sweep
        .qBar()
        .ifPresent(
            qBar ->
                legend.line(
                    Label.math(
                        (mu == 0 ? "$σk$" : "$σ$($k$ + " + Prose.number(mu, 3) + ")")
                            + " = $q̄$ = "
                            + Prose.bound(qBar, 5)),
                    BOUNDARY));
    if (sweep.cells().stream().anyMatch(Sweep.Cell::certified)) {
      legend.mark(Label.plain("Certified"), CERTIFIED, 2.2);
    }
    if (sweep.cells().stream().anyMatch(Sweep.Cell::diverged)) {
      legend.add(
          Label.plain("Diverged"),
          10,
          (svg, x, y) -> svg.stroke(new Outline().cross(x, y, 3.5), Pen.solid(Ink.TEXT, 1.2)));
    }
    if (sweep.cells().stream()
        .anyMatch(cell -> !cell.outcomes().isEmpty() && !known(measure.apply(cell)))) {
      legend.patch(Label.plain(missing), Ink.GRID);
    }
    if (sweep.cells().stream().anyMatch(cell -> cell.outcomes().isEmpty())) {
      legend.patch(Label.plain("No plan"), Ink.FAINT);
    }
    return legend;
  }

  private void cells(Plot plot, ColourScale scale, Function<Sweep.Cell, OptionalDouble> measure) {
    Svg svg = plot.svg();
    svg.group("shape-rendering", "crispEdges");
    Map<String, Outline> areas = new TreeMap<>();
    for (int column = 0; column < columns.size(); column++) {
      for (int row = 0; row < rows.size(); row++) {
        Sweep.Cell cell = cell(column, row);
        OptionalDouble value = measure.apply(cell);
        String colour =
            known(value)
                ? scale.colour(value.orElseThrow())
                : (cell.outcomes().isEmpty() ? Ink.FAINT : Ink.GRID).colour();
        if (columns.size() * rows.size() > MOST_TOOLTIPS) {
          areas.computeIfAbsent(colour, unused -> new Outline()).box(box(plot, column, row));
          continue;
        }
        svg.group();
        svg.tooltip(
            "σ = "
                + Prose.number(cell.sigma(), 6)
                + ", k = "
                + cell.k()
                + ": "
                + (known(value) ? Prose.number(value, 3) + ", " : "")
                + cell.verdict().map(Prose::verdict).orElse("no plan")
                + (cell.certified() ? ", certified" : ""));
        svg.fill(box(plot, column, row), colour);
        svg.endGroup();
      }
    }
    areas.forEach((colour, area) -> svg.fill(area, colour));
    svg.endGroup();
  }

  // In a fine grid only some cells get a symbol, so that the symbols read as a texture.
  private void symbols(Plot plot) {
    Outline dots = new Outline();
    Outline crosses = new Outline();
    int columnStride = (int) Math.ceil(STIPPLE * columns.size() / plot.box().width());
    int rowStride = (int) Math.ceil(STIPPLE * rows.size() / plot.box().height());
    for (int column = columnStride / 2; column < columns.size(); column += columnStride) {
      for (int row = rowStride / 2; row < rows.size(); row += rowStride) {
        Box box = box(plot, column, row);
        if (cell(column, row).diverged()) {
          crosses.cross(box.centreX(), box.centreY(), 3.5);
        } else if (cell(column, row).certified()) {
          dots.circle(box.centreX(), box.centreY(), 2.2);
        }
      }
    }
    plot.svg().group("class", "overlay");
    plot.svg().shape(dots, CERTIFIED.fill(), Pen.solid(CERTIFIED.edge(), 0.7));
    plot.svg().stroke(crosses, Pen.solid(Ink.PAPER, 3));
    plot.svg().stroke(crosses, Pen.solid(Ink.TEXT, 1.2));
    plot.svg().endGroup();
  }

  private List<Integer> labelledRows(double height) {
    List<Integer> labelled = new ArrayList<>();
    double free = Double.NEGATIVE_INFINITY;
    for (int row : rows) {
      double at = height * up.fraction(sweep.grid().ks().get(row));
      if (at >= free) {
        labelled.add(row);
        free = at + 17;
      }
    }
    return labelled;
  }

  private List<Axis.Tick> rowTicks(double height) {
    return labelledRows(height).stream()
        .map(sweep.grid().ks()::get)
        .map(k -> new Axis.Tick(k, Label.plain(k.toString())))
        .toList();
  }

  // A plan depends on k alone, so a row has one cost.
  private Label cost(int row) {
    OptionalDouble cost = sweep.cell(0, row).cost();
    return Label.plain(cost.isPresent() ? Prose.cost(cost.getAsDouble()) : Prose.NONE);
  }

  private Sweep.Cell cell(int column, int row) {
    return sweep.cell(columns.get(column), rows.get(row));
  }

  private Box box(Plot plot, int column, int row) {
    double left = plot.x(columnEdges[column]);
    double top = plot.y(rowEdges[row + 1]);
    return new Box(left, top, plot.x(columnEdges[column + 1]) - left, plot.y(rowEdges[row]) - top);
  }

  private static boolean known(OptionalDouble value) {
    return Double.isFinite(value.orElse(Double.NaN));
  }

  // Cells meet halfway between their values.
  private static double[] edges(double[] values, double halfOfOnly) {
    int last = values.length - 1;
    double[] edges = new double[values.length + 1];
    for (int i = 1; i <= last; i++) {
      edges[i] = values[i - 1] / 2 + values[i] / 2;
    }
    edges[0] = values[0] - (last == 0 ? halfOfOnly : edges[1] - values[0]);
    edges[last + 1] = values[last] + (last == 0 ? halfOfOnly : values[last] - edges[last]);
    return edges;
  }

  private static boolean evenerInRatios(double[] values) {
    return values.length > 2
        && values[values.length - 1] >= 8 * values[0]
        && unevenness(Arrays.stream(values).map(StrictMath::log).toArray()) < unevenness(values);
  }

  private static double unevenness(double[] values) {
    Extent steps =
        Extent.of(
            IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray());
    return steps.high() / steps.low();
  }
}
