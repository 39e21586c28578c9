package io.entrain.report.internal.run;

import io.entrain.RunResult;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.proof.error.ErrorInequality;
import io.entrain.report.internal.page.Captioned;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Evenly;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Mark;
import io.entrain.report.internal.svg.MarkShape;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import io.entrain.simulation.SimulationResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The relative error with and without control, on a logarithmic scale. */
final class RelativeErrorFigures {
  private static final int MOST_POINTS = 1_000;
  private static final int MOST_NAMES = 30;
  private static final double LONGEST_NAME = 120;
  private static final Mark WITH = new Mark(MarkShape.CIRCLE, Ink.BLUE, Ink.BLUE);
  private static final Mark WITHOUT = new Mark(MarkShape.SQUARE, Ink.PAPER, Ink.RED);

  private static final Mark PROVED = new Mark(MarkShape.DIAMOND, Ink.TEXT, Ink.TEXT);
  private static final Pen BOUND = Pen.solid(Ink.TEXT, 1.2);
  private static final Pen THIS_RUN = new Pen(Ink.FAINT, 0.9, "3 3");

  private RelativeErrorFigures() {}

  /** Draws the error against the size of the imperfections, and beside it any proved bound. */
  static Captioned bySize(RunResult run, ClusterNames names) {
    List<? extends RunResult.ErrorPoint> points = run.errorCurve();
    double[] scales = points.stream().mapToDouble(RunResult.ErrorPoint::scale).toArray();
    double[] with =
        points.stream().mapToDouble(point -> point.controlled().orElse(Double.NaN)).toArray();
    double[] without =
        points.stream().mapToDouble(point -> point.uncontrolled().orElse(Double.NaN)).toArray();
    Extent range = Extent.of(Arrays.stream(scales).filter(scale -> scale > 0).toArray()).with(1);
    Svg svg = new Svg();
    Legend legend =
        new Legend()
            .markedLine(Label.plain("With control"), ErrorFigure.WITH, WITH, 3.5)
            .markedLine(Label.plain("Without control"), ErrorFigure.WITHOUT, WITHOUT, 3.5);
    double[] bounds =
        points.stream().mapToDouble(point -> point.errorBound().orElse(Double.NaN)).toArray();
    boolean bounded = !Extent.of(bounds).empty();
    if (bounded) {
      legend.markedLine(Label.plain("Proved bound"), BOUND, PROVED, 3);
    }
    Axis sizes =
        Axis.exactLogarithmic(
            range.low() / 1.3,
            range.high() * 1.3,
            Label.plain(
                bounded
                    ? "Size of the imperfections"
                    : "Size of the imperfections, as a multiple of this run's"));
    Plot plot = plot(svg, legend, sizes, with, without, run.tolerance(), bounded ? 2 : 1);
    plot.upright(1, THIS_RUN);
    plot.curve(scales, ErrorFigure.floored(without), ErrorFigure.WITHOUT);
    plot.curve(scales, ErrorFigure.floored(with), ErrorFigure.WITH);
    plot.marks(scales, ErrorFigure.floored(without), WITHOUT, 3.8);
    plot.marks(scales, ErrorFigure.floored(with), WITH, 3.5);
    plot.frame();
    String variables = ErrorInequality.variables(run.controlled().system().model());
    if (bounded) {
      double[] errors =
          points.stream().mapToDouble(point -> point.coupledError().orElse(Double.NaN)).toArray();
      Axis up = ErrorFigure.axis(Extent.of(errors).with(bounds), "Coupled error");
      Plot beside = new Plot(svg, Panels.box(1, 2, plot.box().top(), up.margin(), 0), sizes, up);
      beside.rowGrid();
      beside.upright(1, THIS_RUN);
      beside.curve(scales, ErrorFigure.floored(bounds), BOUND);
      beside.curve(scales, ErrorFigure.floored(errors), ErrorFigure.WITH);
      beside.marks(scales, ErrorFigure.floored(bounds), PROVED, 3);
      beside.marks(scales, ErrorFigure.floored(errors), WITH, 3.5);
      beside.frame();
    }
    return new Captioned(
        names.signed(
            svg.finish(
                "robustness",
                "The relative error against the size of the imperfections",
                plot.box().bottom() + Plot.FOOT)),
        "The "
            + (run.design().clusters().size() > 1
                ? "largest relative error among "
                : "relative error of ")
            + names.all()
            + " when all imperfections are scaled alike, from the same start and with the same draws. This run is at 1."
            + (bounded
                ? " On the right is the root-mean-square distance of the nodes from their mean in "
                    + variables
                    + ", with the bound that is proved for a long run"
                    + (Arrays.stream(bounds).anyMatch(Double::isNaN)
                        ? ", at the sizes where its conditions were met."
                        : ".")
                : "")
            + (DoubleStream.concat(Arrays.stream(with), Arrays.stream(without))
                    .anyMatch(Double::isNaN)
                ? " A point is missing where the simulation diverged or could not be made."
                : "")
            + ErrorFigure.floorNote(Extent.of(with).with(without)));
  }

  /** Draws the error of every cluster. */
  static Captioned byCluster(RunResult run, ClusterNames names) {
    int clusters = run.design().clusters().size();
    List<Integer> shown = Evenly.sample(IntStream.range(0, clusters).boxed().toList(), MOST_POINTS);
    List<Integer> labelled = names.named() ? Evenly.sample(shown, MOST_NAMES) : List.of();
    Axis across = Axis.whole(1, clusters, 10, Label.plain(names.named() ? "" : "Cluster"));
    if (names.named()) {
      across =
          across.withTicks(
              labelled.stream().map(index -> new Axis.Tick(index + 1, Label.plain(""))).toList());
    }
    double[] numbers = shown.stream().mapToDouble(index -> index + 1).toArray();
    double[] with = errors(run.controlled(), shown);
    double[] without = errors(run.uncontrolled(), shown);
    Svg svg = new Svg();
    Legend legend =
        new Legend()
            .mark(Label.plain("With control"), WITH, 3.5)
            .mark(Label.plain("Without control"), WITHOUT, 3.5);
    Plot plot = plot(svg, legend, across, with, without, run.tolerance(), 1);
    double radius = Math.max(1.2, Math.min(4, 240.0 / shown.size()));
    plot.marks(numbers, ErrorFigure.floored(without), WITHOUT, radius);
    plot.marks(numbers, ErrorFigure.floored(with), WITH, radius);
    plot.frame();
    double foot = Plot.FOOT;
    for (int index : labelled) {
      Label name = Names.fitted(names.brief(index), LONGEST_NAME, Font.SMALL.size());
      svg.turnedText(plot.x(index + 1), plot.box().bottom() + 8, -90, name, Font.SMALL.ending());
      foot = Math.max(foot, 20 + name.width(Font.SMALL.size()));
    }
    return new Captioned(
        svg.finish(
            "relative-error", "The relative error of each cluster", plot.box().bottom() + foot),
        "The relative error of "
            + (shown.size() < clusters
                ? "an even sample of " + Text.count(shown.size(), "cluster")
                : "each cluster")
            + "."
            + ErrorFigure.floorNote(Extent.of(with).with(without)));
  }

  private static double[] errors(SimulationResult result, List<Integer> clusters) {
    return clusters.stream()
        .mapToDouble(index -> result.clusters().get(index).relativeError())
        .toArray();
  }

  private static Plot plot(
      Svg svg,
      Legend legend,
      Axis across,
      double[] with,
      double[] without,
      double tolerance,
      int panels) {
    Axis up = ErrorFigure.axis(Extent.of(with).with(without).with(tolerance), "Relative error");
    legend.line(Label.plain("Tolerance, " + Prose.given(tolerance)), ErrorFigure.TOLERANCE);
    Plot plot =
        new Plot(
            svg,
            Panels.box(0, panels, legend.draw(svg, up.margin(), Svg.WIDTH - 20, 2), up.margin(), 8),
            across,
            up);
    plot.rowGrid();
    plot.level(tolerance, ErrorFigure.TOLERANCE);
    return plot;
  }
}
