package io.entrain.internal.sweep;

import io.entrain.SweepResult;
import io.entrain.core.internal.Text;
import java.util.List;
import java.util.OptionalDouble;

/** The place of a cell. */
record Point(double sigma, OptionalDouble least) {
  static Point of(SweepResult.Cell cell) {
    return new Point(cell.sigma(), cell.least());
  }

  /** Returns the points in the order of a sweep's cells. */
  static List<Point> all(List<Double> sigmas, List<Double> leasts) {
    List<OptionalDouble> column =
        leasts.isEmpty()
            ? List.of(OptionalDouble.empty())
            : leasts.stream().map(OptionalDouble::of).toList();
    return sigmas.stream()
        .flatMap(sigma -> column.stream().map(least -> new Point(sigma, least)))
        .toList();
  }

  /**
   * Returns the number that decides the cell's edits. With k given, σ changes only the guarantee.
   */
  double planKey() {
    return least.orElse(sigma);
  }

  String planName() {
    return (least.isPresent() ? "k = " : "σ = ") + Text.exact(planKey());
  }
}
