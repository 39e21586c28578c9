package io.entrain.solver.milp.internal.separable;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.program.LinearProgram;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes values that nearly meet their rows meet them to the last digits. What each row lacks is
 * summed exactly, and a linear program at that small scale mends it, sparing the values that lie on
 * a corner.
 */
final class LastDigits {
  /**
   * A row may be off by this fraction of its terms, as 0.1 + 0.2 − 0.3 is. The verifier allows a
   * little over twice that between any two totals.
   */
  private static final double OF_TERMS = 7.5e-16;

  // The verifier allows a sum of many large terms less.
  private static final double OF_LARGEST = 1e-14;
  private static final double LARGE = 1e7;

  /** The part of its slack that a mended row may use. Rounding the values takes the rest. */
  private static final double AIM = 0.5;

  private static final double PRICE_OFF_A_CORNER = 1e6;
  private static final double FAR = 1e6;
  private static final int MAX_ROUNDS = 6;

  private LastDigits() {}

  /** Changes the values. Cuts are left to their excess. */
  static Ending mend(
      List<KnownCurve> curves, List<LinearRow> rows, double[] values, Deadline deadline) {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<LinearRow> needs =
          rows.stream().filter(row -> !row.cut()).map(row -> need(row, values)).toList();
      double largest =
          needs.stream()
              .mapToDouble(need -> Math.max(need.least(), -need.most()))
              .reduce(0, Math::max);
      if (largest == 0) {
        return Ending.SOLVED;
      }
      Ending ending = move(curves, needs, largest, values, deadline);
      if (ending != Ending.SOLVED) {
        return ending;
      }
    }
    return Ending.UNSOLVED;
  }

  /** Returns the changes of its sum that would do for a row; they include 0 if it holds. */
  private static LinearRow need(LinearRow row, double[] values) {
    double[] sizes = Arrays.stream(row.terms(values)).map(Math::abs).toArray();
    double slack =
        Math.min(
            OF_TERMS * Arrays.stream(sizes).sum(),
            OF_LARGEST * Arrays.stream(sizes).reduce(LARGE, Math::max));
    LinearRow left = row.from(values);
    double least = left.least() - AIM * slack;
    double most = left.most() + AIM * slack;
    return new LinearRow(
        row.variables(),
        row.factors(),
        left.least() <= slack ? Math.min(0, least) : least,
        left.most() >= -slack ? Math.max(0, most) : most,
        false);
  }

  private static Ending move(
      List<KnownCurve> curves,
      List<LinearRow> needs,
      double largest,
      double[] values,
      Deadline deadline) {
    try (LinearProgram program = new LinearProgram(largest, PRICE_OFF_A_CORNER)) {
      for (int i = 0; i < values.length; i++) {
        KnownCurve curve = curves.get(i);
        for (double room : new double[] {curve.high - values[i], values[i] - curve.low}) {
          program.amount(
              curve.isCorner(values[i]) ? PRICE_OFF_A_CORNER : 1,
              room > FAR * largest ? Double.POSITIVE_INFINITY : room);
        }
      }
      for (LinearRow need : needs) {
        int count = 2 * need.variables().length;
        program.require(
            IntStream.range(0, count).map(k -> 2 * need.variables()[k / 2] + k % 2).toArray(),
            IntStream.range(0, count)
                .mapToDouble(k -> (k % 2 == 0 ? 1 : -1) * need.factors()[k / 2])
                .toArray(),
            Math.max(need.least(), -FAR * largest),
            Math.min(need.most(), FAR * largest));
      }
      Ending ending = program.solve(0, deadline);
      for (int i = 0; ending == Ending.SOLVED && i < values.length; i++) {
        double change = program.value(2 * i) - program.value(2 * i + 1);
        if (change != 0) {
          values[i] = curves.get(i).snapped(values[i] + change, program.resolution());
        }
      }
      return ending;
    }
  }
}
