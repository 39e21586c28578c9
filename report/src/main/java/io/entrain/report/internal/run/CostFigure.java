package io.entrain.report.internal.run;

import io.entrain.RunResult.CostPoint;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Design;
import io.entrain.core.Status;
import io.entrain.internal.Surcharges;
import io.entrain.report.internal.page.Captioned;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Panels;
import io.entrain.report.internal.page.Precision;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.page.WeightWords;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Box;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Font;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Legend;
import io.entrain.report.internal.svg.Mark;
import io.entrain.report.internal.svg.MarkShape;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The least cost of each cluster against what is asked for, with the σ that this needs along the
 * top.
 */
final class CostFigure {
  private static final double TOP_AXIS = 44;
  private static final int MOST_MARKS = 120;
  private static final Mark POINT = new Mark(MarkShape.CIRCLE, Ink.BLUE, Ink.PAPER);
  private static final Mark CHOSEN = new Mark(MarkShape.DIAMOND, Ink.SAND, Ink.RED);

  private final Design design;
  private final ClusterNames names;
  private final WeightWords weighting;
  private final double sigma;
  private final List<? extends CostPoint> points;
  private final int panels;
  private final boolean withSigma;
  private final boolean withInfeasible;

  /** Under other costs, points may be missing, and no straight line holds between the rest. */
  private final boolean convex;

  private CostFigure(RunContext context) {
    design = context.design();
    names = context.names();
    weighting = context.weighting();
    sigma = context.run().controlled().system().sigma();
    panels = Math.min(Panels.MOST, design.clusters().size());
    points =
        context.run().costCurve().stream()
            .filter(point -> point.cluster() < panels)
            .sorted(Comparator.comparingDouble(CostPoint::least))
            .toList();
    withSigma = points.stream().anyMatch(point -> point.sigmaAbove().isPresent());
    withInfeasible = points.stream().anyMatch(point -> point.cost().isEmpty());
    convex = design.status() == Status.OPTIMAL && Surcharges.of(design.origin().options()).convex();
  }

  static Captioned draw(RunContext context) {
    CostFigure figure = new CostFigure(context);
    return new Captioned(figure.figure(), figure.caption());
  }

  private String caption() {
    return "The least cost of giving "
        + (panels == 1 ? names.all() : "each cluster")
        + " "
        + weighting.atLeast(weighting.leastSymbol())
        + (convex ? "." : ", wherever the solver found it for certain.")
        + (withSigma
            ? " The upper axis gives the coupling strength σ above which that is enough for the threshold, rounded up: a weaker coupling needs more."
            : "")
        + Panels.note(design.clusters().size());
  }

  private Figure figure() {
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
    boolean headed = panels > 1 || names.named();
    double bottom = top;
    for (int cluster = 0; cluster < panels; cluster++) {
      List<CostPoint> own = new ArrayList<>();
      ClusterDesign chosen = design.clusters().get(cluster);
      Extent across = Extent.of(chosen.minTotal());
      Extent up = Extent.of(0, chosen.cost());
      for (CostPoint point : points) {
        if (point.cluster() == cluster) {
          own.add(point);
          across = across.with(point.least());
          up = up.with(point.cost().orElse(0));
        }
      }
      Label title =
          Label.math("Least " + weighting.shared() + " $" + weighting.leastSymbol() + "$");
      double room = across.span() / 30;
      Axis successors =
          whole(own)
              ? Axis.whole(across.low(), across.high(), panels == 1 ? 14 : 6, title)
              : Axis.exact(across.low() - room, across.high() + room, panels == 1 ? 8 : 4, title);
      Axis cost =
          Axis.exact(
              -0.06 * (up.high() == 0 ? 1 : up.high()),
              up.high() == 0 ? 1 : 1.08 * up.high(),
              5,
              Label.plain("Cost"));
      Plot plot =
          new Plot(
              svg,
              Panels.box(cluster, panels, top, cost.margin(), lift + (headed ? Plot.HEAD : 8)),
              successors,
              cost);
      panel(plot, own, chosen);
      if (headed) {
        plot.heading(cluster, names.title(cluster), "", lift);
      }
      bottom = plot.box().bottom() + Plot.FOOT;
    }
    return svg.finish("cost", "The least cost against the " + weighting.shared(), bottom);
  }

  private void panel(Plot plot, List<CostPoint> own, ClusterDesign chosen) {
    Svg svg = plot.svg();
    plot.rowGrid();
    plot.upright(chosen.minTotal(), new Pen(Ink.FAINT, 0.9, "3 3"));
    double[] xs = new double[own.size()];
    double[] ys = new double[own.size()];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = own.get(i).least();
      ys[i] = own.get(i).cost().orElse(Double.NaN);
    }
    if (convex) {
      plot.curve(xs, ys, Pen.solid(Ink.BLUE, 1.5));
    }
    CHOSEN.draw(svg, plot.x(chosen.minTotal()), plot.y(chosen.cost()), 7.5);
    double radius = Math.max(2, Math.min(4.5, plot.box().width() / Math.max(1, xs.length) / 3));
    for (int i = 0; i < xs.length; i += 1 + xs.length / MOST_MARKS) {
      CostPoint point = own.get(i);
      svg.group();
      svg.tooltip(
          weighting.leastSymbol()
              + " = "
              + Prose.cost(point.least())
              + ": "
              + (point.cost().isPresent() ? "cost " + Prose.cost(ys[i]) : "no plan")
              + (needsFiniteSigma(point) ? ", σ > " + sigmaAbove(point, 4) : ""));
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

  private static boolean whole(List<CostPoint> own) {
    return own.stream().allMatch(point -> point.least() == Math.rint(point.least()));
  }

  // Rounded up, but never past the run's own σ if that is enough.
  private String sigmaAbove(CostPoint point, int least) {
    double above = point.sigmaAbove().orElseThrow();
    return Precision.enough(least, digits -> above >= sigma || digits.up(above) < sigma)
        .ceiling(above);
  }

  private static boolean needsFiniteSigma(CostPoint point) {
    return Double.isFinite(point.sigmaAbove().orElse(Double.NaN));
  }

  private void sigmaAxis(Plot plot, List<CostPoint> own) {
    Box box = plot.box();
    Set<Double> ticks = new HashSet<>();
    for (Axis.Tick tick : plot.horizontal().ticks()) {
      ticks.add(tick.value());
    }
    // Where the curve skips values of k̄, few of its points fall on a tick.
    boolean consecutive =
        whole(own)
            && (own.isEmpty() || own.get(own.size() - 1).least() - own.get(0).least() < own.size());
    double free = Double.NEGATIVE_INFINITY;
    for (CostPoint point : own) {
      Label label = Label.plain(needsFiniteSigma(point) ? sigmaAbove(point, 3) : "∞");
      double x = plot.x(point.least());
      double half = label.width(Font.SMALL.size()) / 2;
      if (x - half >= free && (!consecutive || ticks.contains(point.least()))) {
        plot.svg().line(x, box.top(), x, box.top() - 4.5, Plot.RULE);
        plot.svg().text(x, box.top() - 13, label, Font.SMALL.centred());
        free = x + half + (whole(own) ? 6 : 34);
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
