package io.entrain.report.internal.sweep;

import io.entrain.SweepResult;
import io.entrain.report.internal.svg.Axis;
import io.entrain.report.internal.svg.ColourScale;
import io.entrain.report.internal.svg.Extent;
import io.entrain.report.internal.svg.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Something that every cell of a sweep may have a value of.
 *
 * @param name the word that its figure's file is named after
 * @param missing what it means that a cell with a plan has no value
 */
record Measure(
    String name,
    ColourScale scale,
    Function<SweepResult.Cell, OptionalDouble> value,
    String missing,
    String caption) {
  private static final double LEAST_ERROR = 1e-16;

  /** Returns the measures that a sweep's page draws, in order. */
  static List<Measure> of(SweepResult sweep) {
    List<Measure> measures = new ArrayList<>();
    measures.add(
        new Measure(
            "synchronized",
            ColourScale.ordered(
                Axis.exact(0, 1, 5, Label.plain("Fraction of runs that synchronized"))),
            SweepResult.Cell::fractionSynchronized,
            "Not measured",
            "The fraction of runs that synchronized."));
    boolean ideal = sweep.imperfections().isEmpty();
    if (!ideal) {
      Function<SweepResult.Cell, OptionalDouble> error =
          cell ->
              cell.relativeError().stream().map(value -> Math.max(LEAST_ERROR, value)).findFirst();
      measures.add(
          new Measure(
              "relative-error",
              ratios(extent(sweep, error), "Relative error"),
              error,
              "Not measured",
              "The distance of a cluster's nodes from their mean, relative to the size of its motion, in the worst run."));
    }
    Extent exponents = extent(sweep, SweepResult.Cell::transverseExponent);
    if (ideal || !exponents.empty()) {
      measures.add(
          new Measure(
              "exponent",
              ColourScale.signed(
                  Axis.exact(
                      exponents.with(0).low(),
                      exponents.with(0).high(),
                      6,
                      Label.plain("Transverse exponent"))),
              SweepResult.Cell::transverseExponent,
              "Not measured",
              "The transverse Lyapunov exponent. Small differences within a cluster die out where it is negative, and not where it is positive."));
    }
    Function<SweepResult.Cell, OptionalDouble> waited =
        cell -> cell.timeToSynchronize().stream().filter(time -> time > 0).findFirst();
    Extent times = extent(sweep, waited);
    if (ideal || !times.empty()) {
      measures.add(
          new Measure(
              "time",
              ratios(times, "Time to synchronize"),
              waited,
              "Not synchronized",
              "The mean time to synchronize, over the runs that did."));
    }
    return measures;
  }

  /** Returns a cell's value; NaN if it has none. */
  double at(SweepResult.Cell cell) {
    return value.apply(cell).stream().filter(Double::isFinite).findFirst().orElse(Double.NaN);
  }

  private static ColourScale ratios(Extent range, String title) {
    return ColourScale.ordered(
        Axis.exactLogarithmic(
            range.empty() ? 1 : range.low() / 1.05,
            range.empty() ? 10 : range.high() * 1.05,
            Label.plain(title)));
  }

  private static Extent extent(
      SweepResult sweep, Function<SweepResult.Cell, OptionalDouble> measure) {
    return Extent.of(
        sweep.cells().stream().flatMapToDouble(cell -> measure.apply(cell).stream()).toArray());
  }
}
