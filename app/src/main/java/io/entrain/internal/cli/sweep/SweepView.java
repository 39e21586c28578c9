package io.entrain.internal.cli.sweep;

import io.entrain.Sweep;
import io.entrain.core.Dynamics;
import io.entrain.core.Status;
import io.entrain.core.internal.Text;
import io.entrain.internal.cli.frame.Summary;
import io.entrain.internal.cli.model.ModelOptions;
import io.entrain.internal.cli.model.ThresholdView;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** A sweep as the terminal shows it. */
final class SweepView {
  private static final int MOST_COLUMNS = 70;
  private static final int MOST_ROWS = 16;

  private SweepView() {}

  static void describe(Summary summary, Sweep sweep, Dynamics dynamics) {
    summary.line("Model", ModelOptions.describe(dynamics.model()));
    summary.line(
        "Threshold",
        dynamics
            .certificate()
            .map(found -> ThresholdView.value(found) + ", proved " + ThresholdView.scope(found))
            .orElse(
                sweep.qBar().isPresent()
                    ? "assumed, so no cell is certified"
                    : "none, so no cell is certified"));
    summary.line(
        "Grid",
        "%s of σ by %s of k, with %s in each cell, from seed %s"
            .formatted(
                Text.count(sweep.grid().sigmas().size(), "value"),
                sweep.grid().ks().size(),
                Text.count(sweep.runs(), "run"),
                sweep.seed()));
    summary.line(
        "Cells",
        "%s certified, of which %s synchronized in every run; %s more did without a guarantee"
            .formatted(
                count(sweep, Sweep.Cell::certified),
                count(sweep, cell -> cell.certified() && cell.isSynchronized()),
                count(sweep, cell -> !cell.certified() && cell.isSynchronized())));
  }

  /** Adds a character for each cell, with σ across and k upwards, if the grid fits a screen. */
  static void chart(Summary summary, Sweep sweep) {
    List<Double> sigmas = sweep.grid().sigmas();
    List<Integer> ks = sweep.grid().ks();
    if (sigmas.size() > MOST_COLUMNS || ks.size() > MOST_ROWS) {
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "k",
            "cost",
            "σ from %s to %s"
                .formatted(
                    Text.number(sigmas.get(0)), Text.number(sigmas.get(sigmas.size() - 1)))));
    for (int row = ks.size() - 1; row >= 0; row--) {
      StringBuilder marks = new StringBuilder();
      for (int column = 0; column < sigmas.size(); column++) {
        marks.append(mark(sweep.cell(column, row)));
      }
      OptionalDouble cost = sweep.cell(0, row).cost();
      rows.add(
          List.of(
              ks.get(row).toString(),
              cost.isPresent() ? Text.number(cost.getAsDouble()) : "-",
              marks.toString()));
    }
    summary.text("").table(rows);
    summary.text(
        "# certified and synchronized   + synchronized   : in some runs   . in none   x diverged");
  }

  private static String mark(Sweep.Cell cell) {
    if (cell.status() == Status.INFEASIBLE) {
      return " ";
    }
    if (cell.isSynchronized()) {
      return cell.certified() ? "#" : "+";
    }
    if (cell.diverged()) {
      return "x";
    }
    return cell.fractionSynchronized().orElse(0) > 0 ? ":" : ".";
  }

  private static long count(Sweep sweep, Predicate<Sweep.Cell> wanted) {
    return sweep.cells().stream().filter(wanted).count();
  }
}
