package io.entrain.report.internal.sweep;

import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Label;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One side of a sweep's grid: logarithmic if its values are spaced by ratios.
 *
 * @param edges where the cells meet, halfway between their values, and where the outer ones end
 */
record GridAxis(List<Double> edges, Axis axis) {
  /** Takes ascending values, and the half width of the cell if there is only one. */
  static GridAxis of(double[] values, double halfOfOnly, Label title) {
    double[] logs = Arrays.stream(values).map(StrictMath::log).toArray();
    int last = values.length - 1;
    boolean logarithmic =
        last > 1
            && values[0] > 0
            && values[last] >= 8 * values[0]
            && unevenness(logs) < unevenness(values);
    double[] edges =
        logarithmic
            ? Arrays.stream(edges(logs, 1)).map(StrictMath::exp).toArray()
            : edges(values, halfOfOnly);
    edges[0] = Math.max(values[0] > 0 ? 0 : -halfOfOnly, edges[0]);
    return new GridAxis(
        Arrays.stream(edges).boxed().toList(),
        logarithmic
            ? Axis.exactLogarithmic(edges[0], edges[last + 1], title)
            : Axis.exact(edges[0], edges[last + 1], 7, title));
  }

  static GridAxis ofSigmas(double[] sigmas) {
    return of(sigmas, sigmas[0] / 2, Label.math("Coupling strength $σ$"));
  }

  private static double[] edges(double[] values, double halfOfOnly) {
    int last = values.length - 1;
    double[] edges = new double[values.length + 1];
    for (int i = 1; i <= last; i++) {
      edges[i] = values[i - 1] / 2 + values[i] / 2;
    }
    edges[0] = values[0] - (last == 0 ? halfOfOnly : edges[1] - values[0]);
    edges[last + 1] = values[last] + (last == 0 ? halfOfOnly : values[last] - edges[last]);
    return edges;
  }

  private static double unevenness(double[] values) {
    Extent steps =
        Extent.of(
            IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray());
    return steps.high() / steps.low();
  }
}
