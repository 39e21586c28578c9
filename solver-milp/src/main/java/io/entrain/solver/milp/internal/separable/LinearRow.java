package io.entrain.solver.milp.internal.separable;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds a weighted sum of variables, of which none may repeat.
 *
 * @param cut whether a solve may ask for an excess over the least. Any other row has factors of 1
 *     and −1, and is met to the last digits
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record LinearRow(int[] variables, double[] factors, double least, double most, boolean cut) {
  /** Returns the row that bounds a plain sum. */
  public static LinearRow total(int[] variables, double least, double most) {
    double[] ones = new double[variables.length];
    Arrays.fill(ones, 1);
    return new LinearRow(variables, ones, least, most, false);
  }

  boolean isTotal() {
    return !cut && Arrays.stream(factors).allMatch(factor -> factor == 1);
  }

  /** Returns this row as a condition on the changes from these values. */
  LinearRow from(double[] values) {
    BigDecimal sum =
        cut
            ? new BigDecimal(Arrays.stream(terms(values)).sum())
            : Arrays.stream(terms(values))
                .filter(term -> term != 0)
                .mapToObj(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    return new LinearRow(variables, factors, less(least, sum), less(most, sum), cut);
  }

  /** Returns about how large its sum is, where the variables are as large as these values. */
  double size(double[] values) {
    double terms = cut ? 0 : Arrays.stream(terms(values)).filter(term -> term > 0).sum();
    return Math.max(terms, least);
  }

  double[] terms(double[] values) {
    return IntStream.range(0, variables.length)
        .mapToDouble(i -> factors[i] * values[variables[i]])
        .toArray();
  }

  LinearRow renumbered(int[] numbers) {
    return new LinearRow(
        Arrays.stream(variables).map(old -> numbers[old]).toArray(), factors, least, most, cut);
  }

  private static double less(double bound, BigDecimal sum) {
    return Double.isFinite(bound) ? new BigDecimal(bound).subtract(sum).doubleValue() : bound;
  }
}
