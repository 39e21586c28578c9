package io.entrain.report.internal.compare;

import io.entrain.SolverAnswer;
import io.entrain.SolverComparison;
import io.entrain.core.Design;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.Claims;
import io.entrain.report.internal.page.ClusterNames;
import io.entrain.report.internal.page.Page;
import io.entrain.report.internal.page.PageTable;
import io.entrain.report.internal.page.Precision;
import io.entrain.report.internal.page.Prose;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Figure;
import io.entrain.report.internal.svg.Ink;
import io.entrain.report.internal.svg.Label;
import io.entrain.report.internal.svg.Mark;
import io.entrain.report.internal.svg.MarkShape;
import io.entrain.report.internal.svg.Names;
import io.entrain.report.internal.svg.Outline;
import io.entrain.report.internal.svg.Pen;
import io.entrain.report.internal.svg.Plot;
import io.entrain.report.internal.svg.Svg;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The report of several solvers on one problem. */
public final class ComparePage {
  private static final double NOTES = 150;

  private ComparePage() {}

  public static Page of(SolverComparison comparison, String command) {
    Optional<Design> any =
        comparison.answers().stream().flatMap(answer -> answer.design().stream()).findFirst();
    ClusterNames names = any.map(ClusterNames::of).orElse(new ClusterNames(List.of()));
    Precision digits = digits(comparison);
    Page page =
        new Page(
            "Solvers compared on one problem",
            verdict(
                comparison,
                (names.named() ? " for " + names.all() : "")
                    + (comparison.equalWeightsOnly() ? " " + Claims.EQUAL_WEIGHTS : "")),
            comparison.agree() ? Page.Tone.GOOD : Page.Tone.BAD);
    if (comparison.agree()
        && comparison.bestCost().isPresent()
        && comparison.answers().stream().noneMatch(ComparePage::optimal)) {
      page.finding(
          "No solver proved its plan the cheapest"
              + (comparison.lowerBound().isPresent()
                  ? "; the best lower bound is "
                      + digits.text(comparison.lowerBound().getAsDouble())
                      + "."
                  : "."));
    }
    page.facts(Stream.concat(names.facts().stream(), any.flatMap(Prose::rules).stream()).toList());
    PageTable table =
        new PageTable(
            "Solver",
            "Status",
            "#Cost",
            "#Lower bound",
            "#Above the cheapest",
            "#Time (ms)",
            "Note");
    for (SolverAnswer answer : comparison.answers()) {
      OptionalDouble gap = comparison.gap(answer);
      table.row(
          Names.shown(answer.solver()),
          status(answer),
          digits.text(counted(comparison, answer)),
          digits.text(
              optimal(answer)
                  ? counted(comparison, answer)
                  : answer.lowerBound().orElse(Double.NaN)),
          gap.isPresent() ? Prose.percent(gap.getAsDouble()) : Prose.NONE,
          answer.design().isPresent()
              ? Prose.number(SolverRows.millis(answer.time()), 3)
              : Prose.NONE,
          answer.note());
    }
    page.table(table);
    page.figure(
        names.signed(costs(comparison, digits)),
        "The cost of each solver's plan. A percentage is the share by which it exceeds that of the cheapest plan that verified.");
    page.figure(
        names.signed(times(comparison)),
        "The time that each solver took, from a single measurement and without its start-up.");
    page.reproduction(command, Map.of());
    return page;
  }

  // Costs that the comparison counts as equal are shown so.
  private static double counted(SolverComparison comparison, SolverAnswer answer) {
    return (comparison.gap(answer).orElse(1) == 0 ? comparison.bestCost() : answer.cost())
        .orElse(Double.NaN);
  }

  // Enough to tell the lowest cost from every other, and from every bound that falls short of it.
  private static Precision digits(SolverComparison comparison) {
    double best = comparison.bestCost().orElse(0);
    return Precision.apart(
        6,
        best,
        comparison.answers().stream()
            .flatMapToDouble(
                answer ->
                    DoubleStream.of(
                        counted(comparison, answer),
                        optimal(answer) ? best : answer.lowerBound().orElse(best)))
            .filter(value -> Math.abs(value - best) > 1e-12 * best)
            .toArray());
  }

  private static String verdict(SolverComparison comparison, String subject) {
    if (!comparison.agree()) {
      return "The solvers disagree"
          + subject
          + ": a plan failed verification, or another solver's plan refutes a claim.";
    }
    if (comparison.bestCost().isEmpty()) {
      return comparison.answers().stream().anyMatch(answer -> answer.design().isPresent())
          ? "The problem is infeasible: no plan exists" + subject + "."
          : "No solver gave an answer.";
    }
    List<String> best = new ArrayList<>();
    List<String> dearer = new ArrayList<>();
    double worst = 0;
    for (SolverAnswer answer : comparison.answers()) {
      OptionalDouble gap = comparison.gap(answer);
      if (gap.isPresent()) {
        (gap.getAsDouble() == 0 ? best : dearer).add(answer.solver());
        worst = Math.max(worst, gap.getAsDouble());
      }
    }
    String more =
        Double.isFinite(worst)
            ? (dearer.size() > 1 ? "up to " : "") + Prose.percent(worst) + " more"
            : "more";
    return "The lowest cost found"
        + subject
        + " is "
        + digits(comparison).text(comparison.bestCost().getAsDouble())
        + ", by "
        + Prose.list(best, 6)
        + (dearer.isEmpty()
            ? ""
            : "; " + Prose.list(dearer, 6) + (dearer.size() == 1 ? " pays " : " pay ") + more)
        + ".";
  }

  private static boolean optimal(SolverAnswer answer) {
    return answer.design().filter(design -> design.status() == Status.OPTIMAL).isPresent();
  }

  private static String status(SolverAnswer answer) {
    return !answer.verified()
        ? "rejected"
        : answer.design().map(plan -> Text.word(plan.status())).orElse("no answer");
  }

  private static List<String> names(SolverComparison comparison) {
    return comparison.answers().stream().map(SolverAnswer::solver).toList();
  }

  private static Figure costs(SolverComparison comparison, Precision digits) {
    Svg svg = new Svg();
    Extent range =
        Extent.of(
            comparison.answers().stream().mapToDouble(answer -> answer.cost().orElse(0)).toArray());
    Plot plot =
        SolverRows.plot(
            svg,
            8,
            names(comparison),
            Axis.exact(0, 1.05 * range.high(), 6, Label.plain("Cost")),
            NOTES);
    for (int row = 0; row < comparison.answers().size(); row++) {
      SolverAnswer answer = comparison.answers().get(row);
      if (answer.cost().isEmpty() || !answer.verified()) {
        SolverRows.note(plot, row, status(answer));
        continue;
      }
      double cost = answer.cost().getAsDouble();
      double gap = comparison.gap(answer).orElse(0);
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
          digits.text(counted(comparison, answer))
              + (gap > 0 && Double.isFinite(gap) ? " (+" + Prose.percent(gap) + ")" : ""));
    }
    plot.frame();
    return svg.finish("cost", "The cost of each solver's plan", plot.box().bottom() + Plot.FOOT);
  }

  private static Figure times(SolverComparison comparison) {
    Svg svg = new Svg();
    double[] millis =
        comparison.answers().stream()
            .mapToDouble(
                answer ->
                    answer.design().isPresent() ? SolverRows.millis(answer.time()) : Double.NaN)
            .toArray();
    Plot plot =
        SolverRows.plot(svg, 8, names(comparison), SolverRows.timeAxis(Extent.of(millis)), NOTES);
    plot.rowGrid();
    for (int row = 0; row < millis.length; row++) {
      if (!Double.isNaN(millis[row])) {
        new Mark(MarkShape.CIRCLE, Ink.BLUE, Ink.PAPER)
            .draw(svg, plot.x(millis[row]), plot.y(row), 6);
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
