package io.entrain.solver.milp.internal.separable;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A convex cost that is known only by its prices. Between two samples it lies below their chord,
 * and above the chords on either side when these are extended. So the samples bound it both ways.
 */
public final class SampledCurve extends KnownCurve {
  /** The relative error of a price. */
  private static final double ROUNDING = 1e-15;

  /** A price this much above a chord, for its size, is no rounding error. */
  private static final double BULGE = 1e-10;

  private static final int PARTS = 4;

  private final Supplier<RuntimeException> notConvex;
  private double[] points = {};
  private double[] prices = {};

  /**
   * Takes the first samples, up to the reach past the last corner, from which the cost must not
   * fall. The exception is thrown whenever samples show that the cost is not convex.
   */
  public SampledCurve(
      double[] corners,
      double high,
      DoubleUnaryOperator price,
      double reach,
      Supplier<RuntimeException> notConvex) {
    super(corners, high, price);
    this.notConvex = notConvex;
    sample(
        DoubleStream.concat(
            Arrays.stream(corners), DoubleStream.of(Math.min(high, lastCorner() + reach))));
    sample(IntStream.range(0, points.length - 1).boxed().flatMapToDouble(this::inside));
  }

  @Override
  double[] points() {
    return points;
  }

  @Override
  double slope(int point) {
    return point < points.length - 1 ? chord(point, 0) : Math.max(0, chord(point - 1, -ROUNDING));
  }

  @Override
  double dip(double point, double depth, double slope) {
    return Arrays.stream(dips(point, depth, slope)).reduce(0, Math::max);
  }

  @Override
  boolean refine(double point, double depth, double slope, double allowed, double value) {
    double last = points[points.length - 1];
    if (value > last) {
      double corner = lastCorner();
      return sample(DoubleStream.of(Math.min(high, corner + 2 * (value - corner))));
    }
    double[] dips = dips(point, depth, slope);
    double least = Math.max(allowed, Arrays.stream(dips).reduce(0, Math::max) / 2);
    return sample(
        IntStream.range(0, dips.length)
            .filter(i -> dips[i] > Math.max(least, 8 * ROUNDING * (prices[i] + prices[i + 1])))
            .boxed()
            .flatMapToDouble(this::inside));
  }

  private double[] dips(double point, double depth, double slope) {
    double there = prices[Arrays.binarySearch(points, point)];
    double[] heights = new double[points.length];
    Arrays.setAll(heights, i -> prices[i] - there + depth - slope * (points[i] - point));
    double[] dips = new double[points.length - 1];
    Arrays.setAll(dips, i -> -lowest(i, heights[i], heights[i + 1], slope));
    return dips;
  }

  /** Returns the least height above a line that the cost can have up to the next point. */
  private double lowest(int i, double left, double right, double slope) {
    double ends = Math.min(left, right);
    // No price is below 0, so the cost cannot fall from a price of 0.
    double fall = slope - (prices[i] == 0 ? 0 : chord(i - 1, -ROUNDING));
    double climb = (prices[i + 1] == 0 ? 0 : chord(i + 1, ROUNDING)) - slope;
    if (fall <= 0 || climb <= 0 || Math.nextUp(points[i]) == points[i + 1]) {
      return ends;
    }
    double width = points[i + 1] - points[i];
    if (Double.isInfinite(fall) || Double.isInfinite(climb)) {
      return Math.min(ends, Math.max(left - fall * width, right - climb * width));
    }
    return Math.min(ends, (left * climb + right * fall - fall * climb * width) / (fall + climb));
  }

  /** Returns the slope up to the next point, off by an error in the prices; infinite outside. */
  private double chord(int i, double error) {
    if (i < 0 || i >= points.length - 1) {
      return i < 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return (prices[i + 1] - prices[i] + error * (prices[i + 1] + prices[i]))
        / (points[i + 1] - points[i]);
  }

  private DoubleStream inside(int i) {
    return IntStream.range(1, PARTS)
        .mapToDouble(part -> points[i] + (points[i + 1] - points[i]) * part / PARTS);
  }

  private boolean sample(DoubleStream more) {
    double[] all = DoubleStream.concat(Arrays.stream(points), more).sorted().toArray();
    if (all.length == points.length) {
      return false;
    }
    double[] known = points;
    double[] knownPrices = prices;
    points =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] > all[i - 1])
            .mapToDouble(i -> all[i])
            .toArray();
    prices = new double[points.length];
    for (int i = 0, k = 0; i < points.length; i++) {
      boolean old = k < known.length && known[k] == points[i];
      prices[i] = old ? knownPrices[k++] : price.applyAsDouble(points[i]);
    }
    requireConvex();
    return points.length > known.length;
  }

  private void requireConvex() {
    // A formula may lose digits to terms as large as its largest price.
    double noise = 16 * ROUNDING * Arrays.stream(prices).reduce(0, Math::max);
    for (int i = 1; i < points.length - 1; i++) {
      double share = (points[i] - points[i - 1]) / (points[i + 1] - points[i - 1]);
      double bulge = prices[i] - (1 - share) * prices[i - 1] - share * prices[i + 1];
      if (bulge > BULGE * prices[i] + noise) {
        throw notConvex.get();
      }
    }
  }
}
