package io.entrain.solver.greedy.internal.block;

/**
 * Turns a block's exact weights into doubles. Since 0.1 + 0.2 is not 0.3, exact balance can need
 * edits of 1e-17. Those are left out, as far as the totals can bear it.
 */
final class Rounding {
  // The verifier lets totals differ by 4e-15 of themselves, and by 2.5e-14 of a weight above 1e7.
  private static final double OF_TOTAL = 1.5e-15;
  private static final double OF_LARGEST = 0.8e-14;
  private static final double LARGE = 1e7;

  private final double[] totals;
  private final double[] errors;
  private final double largest;
  private final double dust;

  /**
   * Starts with no error.
   *
   * @param totals of the rows, and then of the columns if those count
   * @param largest the greatest weight after the edits
   * @param scale the greatest weight before them
   */
  Rounding(double[] totals, double largest, double scale) {
    this.totals = totals;
    this.errors = new double[totals.length];
    this.largest = Math.max(LARGE, largest);
    this.dust = 1e3 * Amount.DUST * scale;
  }

  /** Returns the weight that an arc ends with. It counts in two totals, or twice over in one. */
  double of(Arc arc, int row, int column) {
    double kink = arc.nearestKink();
    double error = Amount.of(kink).minus(arc.amount()).value();
    if (Math.abs(error) > dust && !(bears(row, error) && bears(column, error))) {
      return arc.amount().value();
    }
    errors[row] += error;
    errors[column] += column == row ? 0 : error;
    return kink;
  }

  private boolean bears(int total, double error) {
    return Math.abs(errors[total] + error)
        <= Math.min(OF_TOTAL * totals[total], OF_LARGEST * largest);
  }
}
