package io.entrain.report.internal.compare;

import io.entrain.Comparison;
import io.entrain.core.internal.Text;
import io.entrain.report.internal.Provenance;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Mark;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Shape;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The report of several solvers on one problem. */
public final class ComparePage {
  private static final double NOTES = 150;

  private ComparePage() {}

  public static Page of(Comparison comparison, Provenance provenance) {
    Page page =
        new Page(
            "Solvers compared on one problem",
            verdict(comparison),
            comparison.agree() ? Page.Tone.GOOD : Page.Tone.BAD);
    PageTable table = new PageTable("Solver", "Status", "#Cost", "#Gap", "#Time (ms)", "Note");
    for (Comparison.Entry entry : comparison.entries()) {
      OptionalDouble gap = comparison.gap(entry);
      table.row(
          Names.shown(entry.solver()),
          status(entry),
          entry.cost().isPresent() ? Prose.cost(entry.cost().getAsDouble()) : Prose.NONE,
          gap.isPresent() ? Prose.percent(gap.getAsDouble()) : Prose.NONE,
          entry.plan().isPresent() ? Prose.number(SolverRows.millis(entry.time()), 3) : Prose.NONE,
          entry.note());
    }
    page.table(table);
    page.figure(
        costs(comparison),
        "The cost of each solver's plan. The gap is the share by which it exceeds that of the cheapest plan that verified.");
    page.figure(
        times(comparison),
        "The time that each solver took, from a single measurement and without its start-up.");
    page.reproduction(provenance, Map.of());
    return page;
  }

  static String verdict(Comparison comparison) {
    if (!comparison.agree()) {
      return "The solvers disagree: a plan failed verification, or another solver's plan refutes a claim.";
    }
    if (comparison.bestCost().isEmpty()) {
      return comparison.entries().stream().anyMatch(entry -> entry.plan().isPresent())
          ? "The problem is infeasible: no plan exists."
          : "No solver gave an answer.";
    }
    List<String> best = new ArrayList<>();
    List<String> dearer = new ArrayList<>();
    double worst = 0;
    for (Comparison.Entry entry : comparison.entries()) {
      OptionalDouble gap = comparison.gap(entry);
      if (gap.isPresent()) {
        (gap.getAsDouble() == 0 ? best : dearer).add(entry.solver());
        worst = Math.max(worst, gap.getAsDouble());
      }
    }
    String more =
        Double.isFinite(worst)
            ? (dearer.size() > 1 ? "up to " : "") + Prose.percent(worst) + " more"
            : "more";
    return "The lowest cost found is "
        + Prose.cost(comparison.bestCost().getAsDouble())
        + ", by "
        + Prose.list(best, 6)
        + (dearer.isEmpty()
            ? ""
            : "; " + Prose.list(dearer, 6) + (dearer.size() == 1 ? " pays " : " pay ") + more)
        + ".";
  }

  private static String status(Comparison.Entry entry) {
    return !entry.verified()
        ? "rejected"
        : entry.plan().map(plan -> Text.word(plan.status())).orElse("no answer");
  }

  private static List<String> names(Comparison comparison) {
    return comparison.entries().stream().map(Comparison.Entry::solver).toList();
  }

  private static Figure costs(Comparison comparison) {
    Svg svg = new Svg();
    Extent range =
        Extent.of(
            comparison.entries().stream().mapToDouble(entry -> entry.cost().orElse(0)).toArray());
    Plot plot =
        SolverRows.plot(
            svg,
            8,
            names(comparison),
            Axis.exact(0, 1.05 * range.high(), 6, Label.plain("Cost")),
            NOTES);
    for (int row = 0; row < comparison.entries().size(); row++) {
      Comparison.Entry entry = comparison.entries().get(row);
      if (entry.cost().isEmpty() || !entry.verified()) {
        SolverRows.note(plot, row, status(entry));
        continue;
      }
      double cost = entry.cost().getAsDouble();
      double gap = comparison.gap(entry).orElse(0);
      double best = comparison.bestCost().orElse(cost);
      svg.fill(SolverRows.bar(plot, row, 0, best), Ink.BLUE.colour());
      if (gap > 0) {
        svg.shape(
            new Outline().box(SolverRows.bar(plot, row, best, cost)),
            Ink.SAND,
            Pen.solid(Ink.RED, 1));
      }
      SolverRows.note(
          plot,
          row,
          Prose.cost(cost)
              + (gap > 0 && Double.isFinite(gap) ? " (+" + Prose.percent(gap) + ")" : ""));
    }
    plot.frame();
    return svg.finish("cost", "The cost of each solver's plan", plot.box().bottom() + Plot.FOOT);
  }

  private static Figure times(Comparison comparison) {
    Svg svg = new Svg();
    double[] millis =
        comparison.entries().stream()
            .mapToDouble(
                entry -> entry.plan().isPresent() ? SolverRows.millis(entry.time()) : Double.NaN)
            .toArray();
    Plot plot =
        SolverRows.plot(svg, 8, names(comparison), SolverRows.timeAxis(Extent.of(millis)), NOTES);
    plot.rowGrid();
    for (int row = 0; row < millis.length; row++) {
      if (!Double.isNaN(millis[row])) {
        new Mark(Shape.CIRCLE, Ink.BLUE, Ink.PAPER).draw(svg, plot.x(millis[row]), plot.y(row), 6);
      }
      SolverRows.note(
          plot,
          row,
          Double.isNaN(millis[row]) ? "no answer" : Prose.number(millis[row], 3) + " ms");
    }
    plot.frame();
    return svg.finish("time", "The time that each solver took", plot.box().bottom() + Plot.FOOT);
  }
}
