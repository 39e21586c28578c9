package io.entrain.solver.milp.internal.separable;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Variables with their costs, and the rows and charges that tie them.
 *
 * @param rows to which cuts may be added
 * @param largestAmount about the most by which a variable moves
 */
record ChargedProgram(
    List<KnownCurve> curves, List<LinearRow> rows, List<MoveCharge> charges, double largestAmount) {
  static ChargedProgram of(
      List<KnownCurve> curves, List<LinearRow> rows, List<MoveCharge> charges) {
    double[] heaviest = curves.stream().mapToDouble(KnownCurve::lastCorner).toArray();
    return new ChargedProgram(
        curves,
        rows,
        charges,
        rows.stream()
            .mapToDouble(row -> row.size(heaviest))
            .reduce(Arrays.stream(heaviest).reduce(0, Math::max), Math::max));
  }

  boolean hasCuts() {
    return rows.stream().anyMatch(LinearRow::cut);
  }

  boolean isStraight() {
    return curves.stream().noneMatch(SampledCurve.class::isInstance);
  }

  double cost(double[] values) {
    return IntStream.range(0, values.length)
            .mapToDouble(i -> curves.get(i).price.applyAsDouble(values[i]))
            .sum()
        + charges.stream()
            .filter(charge -> charge.dueAt(values))
            .mapToDouble(MoveCharge::price)
            .sum();
  }
}
