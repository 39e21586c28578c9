package io.entrain.core.internal.check;

import java.util.Arrays;
import java.util.Iterator;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What it costs to bring every node of a cluster to the same total t from one cell. The curve is
 * convex and piecewise linear. Only positive terms are ever added, so its values are accurate
 * however far apart the weights are.
 */
final class CostCurve implements TotalCost {
  // Slopes this close, relative to the prices in them, differ only by the order of a sum.
  private static final double TIE = 1e-14;

  /** Collects the terms price·max(0, t − from) and price·max(0, from − t), and the range of t. */
  static final class Terms {
    private final SortedMap<Double, double[]> prices = new TreeMap<>();
    private double low;
    private double high;

    Terms(double high) {
      this.high = high;
    }

    void rise(double from, double price) {
      at(from)[0] += price;
    }

    void fall(double from, double price) {
      at(from)[1] += price;
    }

    void atLeast(double total) {
      low = Math.max(low, total);
    }

    void atMost(double total) {
      high = Math.min(high, total);
    }

    CostCurve curve() {
      double end = Math.max(low, high);
      at(low);
      at(end);
      return new CostCurve(prices, low, end, low <= high);
    }

    private double[] at(double total) {
      return prices.computeIfAbsent(total + 0.0, unused -> new double[2]);
    }
  }

  private final double[] totals;
  private final double[] costs;
  // The prices of raising and of lowering that apply from each total to the next.
  private final double[] raising;
  private final double[] lowering;
  private final int first;
  private final int last;
  private final boolean reachable;

  private CostCurve(
      SortedMap<Double, double[]> prices, double low, double high, boolean reachable) {
    int count = prices.size();
    double[][] steps = prices.values().toArray(new double[0][]);
    this.totals = new double[count];
    Iterator<Double> ascending = prices.keySet().iterator();
    Arrays.setAll(totals, unused -> ascending.next());
    this.costs = new double[count];
    this.raising = new double[count];
    this.lowering = new double[count];
    this.first = Arrays.binarySearch(totals, low + 0.0);
    this.last = Arrays.binarySearch(totals, high + 0.0);
    this.reachable = reachable;
    for (int j = 0; j + 1 < count; j++) {
      raising[j] = (j == 0 ? 0 : raising[j - 1]) + steps[j][0];
      costs[j + 1] = costs[j] + raising[j] * (totals[j + 1] - totals[j]);
    }
    double lowered = 0;
    for (int j = count - 2; j >= 0; j--) {
      lowering[j] = lowering[j + 1] + steps[j + 1][1];
      lowered += lowering[j] * (totals[j + 1] - totals[j]);
      costs[j] += lowered;
    }
  }

  /** Returns whether a slope is below λ by more than rounding. */
  static boolean below(double slope, double prices, double lambda) {
    return slope < lambda - TIE * prices;
  }

  /** Returns whether the constraints allow any common total. */
  boolean reachable() {
    return reachable;
  }

  @Override
  public double least(double lambda) {
    int j = first;
    while (j < last && below(slope(j), raising[j] + lowering[j], lambda)) {
      j++;
    }
    return costs[j] - lambda * totals[j];
  }

  /** Returns the least total that the constraints allow. */
  double lowest() {
    return totals[first];
  }

  /** Returns the slope just below the total, or −∞ at the start of the range. */
  double slopeBelow(double total) {
    int j = first;
    while (j < last && totals[j] < total) {
      j++;
    }
    return j == first ? Double.NEGATIVE_INFINITY : slope(j - 1);
  }

  /** Returns the slope just above the total, or +∞ at the end of the range. */
  double slopeAbove(double total) {
    int j = first;
    while (j < last && totals[j + 1] <= total) {
      j++;
    }
    return j == last ? Double.POSITIVE_INFINITY : slope(j);
  }

  private double slope(int piece) {
    return raising[piece] - lowering[piece];
  }
}
