package io.entrain.report.internal.run;

import io.entrain.TuneResult;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.page.Captioned;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Mark;
import io.entrain.report.internal.svg.MarkShape;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The error against the cost of the plans that a search tried, with the proved one. */
final class TuneFigure {
  // Far below any tolerance, one error is as good as another, and would only squeeze the curve.
  private static final double FLOOR = 1e-4;
  private static final double FURTHEST = 8;
  private static final Mark STEP = new Mark(MarkShape.CIRCLE, Ink.PAPER, Ink.BLUE);
  private static final Mark EXACT = new Mark(MarkShape.SQUARE, Ink.PAPER, Ink.PURPLE);
  private static final Mark UNEDITED = new Mark(MarkShape.SQUARE, Ink.RED, Ink.RED);
  private static final Mark CHOSEN = new Mark(MarkShape.CIRCLE, Ink.BLUE, Ink.BLUE);
  private static final Mark PROVED = new Mark(MarkShape.DIAMOND, Ink.GREEN, Ink.GREEN);
  private static final Pen BUDGET = new Pen(Ink.ORANGE, 1.2, "5 3");

  private final TuneResult tuned;
  private final double floor;
  private final Legend legend = new Legend();

  private TuneFigure(TuneResult tuned) {
    this.tuned = tuned;
    floor = Math.min(FLOOR, tuned.tolerance().orElse(1) / 10);
  }

  static Captioned draw(TuneResult tuned) {
    return new TuneFigure(tuned).draw();
  }

  private Captioned draw() {
    List<? extends TuneResult.Point> proved = tuned.proved().stream().toList();
    double cost = tuned.design().cost();
    List<? extends TuneResult.Point> tried =
        tuned.curve().stream()
            .filter(point -> point.cost() == cost || !proved.contains(point))
            .toList();
    double right = Extent.of(values(tried, TuneResult.Point::cost)).with(cost).high();
    double furthest = right > 0 ? FURTHEST * right : Double.POSITIVE_INFINITY;
    ToDoubleFunction<TuneResult.Point> across = point -> Math.min(furthest, point.cost());
    Extent errors =
        Extent.of(values(tried, this::height))
            .with(values(proved, this::height))
            .with(tuned.tolerance().orElse(Double.NaN));
    Axis up =
        Axis.exactLogarithmic(
            Math.max(floor, errors.low()) / 1.6,
            Math.max(floor, errors.high()) * 1.6,
            Label.plain("Relative error of the worst cluster"));
    double end = Extent.of(values(proved, across)).with(right).high();
    end = end > 0 ? end : 1;
    record Series(String name, Mark mark, double radius, List<? extends TuneResult.Point> points) {}
    List<Series> all =
        List.of(
            new Series("No edit", UNEDITED, 3.8, family(tried, "unedited")),
            new Series("Small steps", STEP, 3, family(tried, "small-steps")),
            new Series("Exact plans", EXACT, 3, family(tried, "exact")),
            new Series("Proved plan", PROVED, 5.5, proved),
            new Series(
                "This plan", CHOSEN, 5, tried.stream().filter(p -> p.cost() == cost).toList()));
    all.stream()
        .filter(series -> !series.points().isEmpty())
        .forEach(series -> legend.mark(Label.plain(series.name()), series.mark(), series.radius()));
    tuned.tolerance().ifPresent(r -> legend.line(Label.plain("Tolerance"), ErrorFigure.TOLERANCE));
    double last = 1.05 * end;
    tuned.budget().stream()
        .filter(budget -> budget <= last)
        .forEach(budget -> legend.line(Label.plain("Budget"), BUDGET));
    Svg svg = new Svg();
    Plot plot =
        new Plot(
            svg,
            Panels.box(0, 1, legend.draw(svg, up.margin(), Svg.WIDTH - 20, 2), up.margin(), 8),
            Axis.exact(-0.02 * end, last, 6, Label.plain("Cost")),
            up);
    plot.rowGrid();
    tuned.tolerance().ifPresent(tolerance -> plot.level(tolerance, ErrorFigure.TOLERANCE));
    tuned.budget().ifPresent(budget -> plot.upright(budget, BUDGET));
    // A stair, since a cost between two plans is only known to buy the cheaper one.
    plot.curve(
        tried.stream().mapToDouble(across).flatMap(at -> DoubleStream.of(at, at)).skip(1).toArray(),
        tried.stream()
            .mapToDouble(this::height)
            .flatMap(at -> DoubleStream.of(at, at))
            .limit(Math.max(0, 2L * tried.size() - 1))
            .toArray(),
        ErrorFigure.WITH);
    for (Series series : all) {
      plot.marks(
          values(series.points(), across),
          values(series.points(), this::height),
          series.mark(),
          series.radius());
    }
    plot.frame();
    return new Captioned(
        svg.finish("tuning", "The error against the cost", plot.box().bottom() + Plot.FOOT),
        "What each cost buys: the plans of the search that did better than all cheaper ones. This plan's error is the largest in "
            + Text.count(tuned.errors().size(), "fresh run")
            + "; the others' come from the search's own runs, which are few and may be short."
            + (tuned.apart()
                ? " Plans that let clusters merge are left out, but for the proved one."
                : "")
            + (errors.low() <= floor
                ? " Errors below " + Prose.number(floor, 1) + " are drawn at that value."
                : "")
            + (proved.stream().anyMatch(point -> point.cost() > furthest)
                ? " The proved plan costs more than the axis shows, and is drawn at its end."
                : ""));
  }

  private double height(TuneResult.Point point) {
    return Math.max(floor, point.error());
  }

  // The chosen plan has a mark of its own.
  private List<? extends TuneResult.Point> family(
      List<? extends TuneResult.Point> points, String name) {
    return points.stream()
        .filter(point -> point.family().equals(name) && point.cost() != tuned.design().cost())
        .toList();
  }

  private static double[] values(
      List<? extends TuneResult.Point> points, ToDoubleFunction<TuneResult.Point> value) {
    return points.stream().mapToDouble(value).toArray();
  }
}
