package io.entrain.report.internal.run;

import io.entrain.core.ClusterPlan;
import io.entrain.core.Plan;
import io.entrain.report.internal.CostPoint;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Box;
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
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The least cost of each cluster against k̄, with the σ that each k̄ needs along the top. */
final class CostFigure {
  private static final double TOP_AXIS = 44;
  private static final int MOST_MARKS = 120;
  private static final Mark POINT = new Mark(Shape.CIRCLE, Ink.BLUE, Ink.PAPER);
  private static final Mark CHOSEN = new Mark(Shape.DIAMOND, Ink.SAND, Ink.RED);

  private final Plan plan;
  private final List<CostPoint> points;
  private final int panels;
  private final boolean withSigma;
  private final boolean withInfeasible;

  CostFigure(Plan plan, List<CostPoint> curve) {
    this.plan = plan;
    panels = Math.min(Panels.MOST, plan.clusters().size());
    points =
        curve.stream()
            .filter(point -> point.cluster() < panels)
            .sorted(Comparator.comparingInt(CostPoint::minSuccessors))
            .toList();
    withSigma = points.stream().anyMatch(point -> point.sigmaAbove().isPresent());
    withInfeasible = points.stream().anyMatch(point -> point.cost().isEmpty());
  }

  String caption() {
    return "The least cost of giving "
        + (panels == 1 ? "the" : "each")
        + " cluster at least k̄ shared successors."
        + (withSigma
            ? " The upper axis gives the coupling strength σ above which so many are enough for the threshold, rounded up: a weaker coupling needs more successors."
            : "")
        + Panels.note(plan.clusters().size());
  }

  Figure draw() {
    Svg svg = new Svg();
    Legend legend =
        new Legend()
            .mark(Label.plain("Least cost"), POINT, 4.5)
            .mark(Label.plain("This plan"), CHOSEN, 6);
    if (withInfeasible) {
      legend.add(Label.plain("No plan exists"), 10, CostFigure::cross);
    }
    double top = legend.draw(svg, 50, Svg.WIDTH - 20, 2);
    double lift = withSigma ? TOP_AXIS - 6 : 0;
    double bottom = top;
    for (int cluster = 0; cluster < panels; cluster++) {
      List<CostPoint> own = new ArrayList<>();
      ClusterPlan chosen = plan.clusters().get(cluster);
      Extent across = Extent.of(chosen.minSuccessors());
      Extent up = Extent.of(0, chosen.cost());
      for (CostPoint point : points) {
        if (point.cluster() == cluster) {
          own.add(point);
          across = across.with(point.minSuccessors());
          up = up.with(point.cost().orElse(0));
        }
      }
      Axis successors =
          Axis.whole(
              across.low(),
              across.high(),
              panels == 1 ? 14 : 6,
              Label.math("Least number of successors $k̄$"));
      Axis cost =
          Axis.exact(
              -0.06 * (up.high() == 0 ? 1 : up.high()),
              up.high() == 0 ? 1 : 1.08 * up.high(),
              5,
              Label.plain("Cost"));
      Plot plot =
          new Plot(
              svg,
              Panels.box(cluster, panels, top, cost.margin(), lift + (panels == 1 ? 8 : Plot.HEAD)),
              successors,
              cost);
      panel(plot, own, chosen);
      if (panels > 1) {
        plot.heading(cluster, "Cluster " + (cluster + 1), lift);
      }
      bottom = plot.box().bottom() + Plot.FOOT;
    }
    return svg.finish("cost", "The least cost against the number of successors", bottom);
  }

  private void panel(Plot plot, List<CostPoint> own, ClusterPlan chosen) {
    Svg svg = plot.svg();
    plot.rowGrid();
    plot.upright(chosen.minSuccessors(), new Pen(Ink.FAINT, 0.9, "3 3"));
    double[] xs = new double[own.size()];
    double[] ys = new double[own.size()];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = own.get(i).minSuccessors();
      ys[i] = own.get(i).cost().orElse(Double.NaN);
    }
    plot.curve(xs, ys, Pen.solid(Ink.BLUE, 1.5));
    CHOSEN.draw(svg, plot.x(chosen.minSuccessors()), plot.y(chosen.cost()), 7.5);
    double radius = Math.max(2, Math.min(4.5, plot.box().width() / Math.max(1, xs.length) / 3));
    for (int i = 0; i < xs.length; i += 1 + xs.length / MOST_MARKS) {
      CostPoint point = own.get(i);
      svg.group();
      svg.tooltip(
          "k̄ = "
              + point.minSuccessors()
              + ": "
              + (point.cost().isPresent() ? "cost " + Prose.cost(ys[i]) : "no plan")
              + (needsFiniteSigma(point)
                  ? ", σ > " + Prose.bound(point.sigmaAbove().orElseThrow(), 4)
                  : ""));
      if (point.cost().isPresent()) {
        POINT.draw(svg, plot.x(xs[i]), plot.y(ys[i]), radius);
      } else {
        cross(svg, plot.x(xs[i]), plot.box().top() + 10);
      }
      svg.endGroup();
    }
    plot.frame();
    if (withSigma) {
      sigmaAxis(plot, own);
    }
  }

  private static boolean needsFiniteSigma(CostPoint point) {
    return Double.isFinite(point.sigmaAbove().orElse(Double.NaN));
  }

  private static void sigmaAxis(Plot plot, List<CostPoint> own) {
    Box box = plot.box();
    Set<Double> ticks = new HashSet<>();
    for (Axis.Tick tick : plot.horizontal().ticks()) {
      ticks.add(tick.value());
    }
    // Where the curve skips values of k̄, few of its points fall on a tick.
    boolean consecutive =
        own.isEmpty()
            || own.get(own.size() - 1).minSuccessors() - own.get(0).minSuccessors() < own.size();
    double free = Double.NEGATIVE_INFINITY;
    for (CostPoint point : own) {
      Label label =
          Label.plain(
              needsFiniteSigma(point) ? Prose.bound(point.sigmaAbove().orElseThrow(), 3) : "∞");
      double x = plot.x(point.minSuccessors());
      double half = label.width(Font.SMALL.size()) / 2;
      if (x - half >= free && (!consecutive || ticks.contains((double) point.minSuccessors()))) {
        plot.svg().line(x, box.top(), x, box.top() - 4.5, Plot.RULE);
        plot.svg().text(x, box.top() - 13, label, Font.SMALL.centred());
        free = x + half + 6;
      }
    }
    plot.svg()
        .text(
            box.centreX(),
            box.top() - 32,
            Label.math("Coupling strength $σ$ must exceed"),
            Font.BODY.centred());
  }

  private static void cross(Svg svg, double x, double y) {
    svg.stroke(new Outline().cross(x, y, 3.5), Pen.solid(Ink.MUTED, 1.5));
  }
}
