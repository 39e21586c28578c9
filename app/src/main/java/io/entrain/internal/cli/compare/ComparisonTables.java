package io.entrain.internal.cli.compare;

import io.entrain.RandomComparison;
import io.entrain.SolverAnswer;
import io.entrain.SolverComparison;
import io.entrain.SolverTally;
import io.entrain.core.ClusterDesign;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Grid;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Puts comparisons into tables and words. */
final class ComparisonTables {
  private ComparisonTables() {}

  /** Only balanced plans are often short of their bound, so only they get a column for it. */
  static Grid of(SolverComparison comparison, boolean balanced) {
    List<String> columns =
        new ArrayList<>(List.of("solver", "status", "cost", "gap", "seconds", "note"));
    if (balanced) {
      columns.add(3, "lowerBound");
    }
    Grid grid = new Grid(columns.toArray(String[]::new));
    for (SolverAnswer answer : comparison.answers()) {
      OptionalDouble seconds =
          answer.design().isPresent() ? seconds(answer.time()) : OptionalDouble.empty();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  answer.solver(),
                  status(answer),
                  answer.cost(),
                  comparison.gap(answer),
                  seconds,
                  note(answer)));
      if (balanced) {
        cells.add(3, answer.lowerBound());
      }
      grid.add(cells.toArray());
    }
    return grid;
  }

  /** The solvers are named as they were chosen, with their options. */
  static Grid of(RandomComparison result, List<String> solvers) {
    Grid grid =
        new Grid(
            "solver",
            "optimal",
            "feasible",
            "infeasible",
            "declined",
            "beaten",
            "worstGap",
            "seconds");
    List<SolverTally> tallies = result.tallies();
    for (int i = 0; i < solvers.size(); i++) {
      SolverTally tally = tallies.get(i);
      grid.add(
          solvers.get(i),
          tally.count(Status.OPTIMAL),
          tally.count(Status.FEASIBLE),
          tally.count(Status.INFEASIBLE),
          tally.declined(),
          tally.beaten(),
          OptionalDouble.of(tally.worstGap()),
          seconds(tally.time()));
    }
    return grid;
  }

  static String verdict(SolverComparison comparison) {
    if (!comparison.agree()) {
      return "the solvers DISAGREE";
    }
    if (comparison.answers().stream().allMatch(answer -> answer.design().isEmpty())) {
      return "no solver gave an answer";
    }
    boolean exactOneOpen =
        comparison.answers().stream()
            .filter(SolverAnswer::exact)
            .flatMap(answer -> answer.design().stream())
            .anyMatch(design -> design.status() == Status.FEASIBLE);
    if (!exactOneOpen) {
      return "the exact solvers agree";
    }
    String bound = Text.number(comparison.lowerBound().orElseThrow(), 8);
    String best = Text.number(comparison.bestCost().orElseThrow(), 8);
    return "the solvers agree that the least cost "
        + (bound.equals(best) ? "is " + best : "lies from " + bound + " to " + best);
  }

  private static String status(SolverAnswer answer) {
    return answer.verified()
        ? answer.design().map(design -> Text.word(design.status())).orElse("declined")
        : "wrong";
  }

  private static String note(SolverAnswer answer) {
    return answer.design().stream()
        .flatMap(design -> design.clusters().stream())
        .map(ClusterDesign::reason)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(answer.note());
  }

  private static OptionalDouble seconds(Duration time) {
    return OptionalDouble.of(time.toNanos() / 1e9);
  }
}
