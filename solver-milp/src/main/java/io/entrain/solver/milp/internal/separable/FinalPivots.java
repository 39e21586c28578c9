package io.entrain.solver.milp.internal.separable;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes a rough optimum to the true one, where only the total is bounded. A solver with tolerances
 * cannot see a value of 10⁻⁶ beside one of 10⁷, so each is put back on a vertex of its hull, the
 * total is summed exactly, and value is moved between the variables while that saves anything.
 */
final class FinalPivots {
  /** A total within this fraction of its bound is not worth a move. */
  private static final double NOISE = 4.5e-16;

  private final List<LowerHull> hulls;
  private final double least;
  private final double most;
  private final double[] values;
  private final double[] priceAbove;
  private final double[] priceBelow;
  private BigDecimal total = BigDecimal.ZERO;

  FinalPivots(List<LowerHull> hulls, double least, double most, double[] rough) {
    this.hulls = hulls;
    this.least = least;
    this.most = most;
    this.values = new double[rough.length];
    this.priceAbove = new double[rough.length];
    this.priceBelow = new double[rough.length];
    for (int i = 0; i < rough.length; i++) {
      set(i, hulls.get(i).nearestVertex(rough[i]));
    }
  }

  Ending finish(Deadline deadline) {
    while (!deadline.passed()) {
      double cheapest = cheapest();
      double dearest = dearest();
      if (side(least) < 0 || side(most) > 0) {
        if (side(least) < 0 ? !raise(cheapest, least) : !lower(dearest, most)) {
          return Ending.INFEASIBLE;
        }
      } else if (cheapest < 0 && side(most) < 0) {
        raise(cheapest, most);
      } else if (dearest > 0 && side(least) > 0) {
        lower(dearest, least);
      } else if (cheapest < dearest) {
        lower(dearest, Double.NEGATIVE_INFINITY);
      } else {
        return Ending.SOLVED;
      }
    }
    return Ending.UNSOLVED;
  }

  double[] values() {
    return values.clone();
  }

  /** Returns the multiplier of the total: what its last unit cost, or what one more would save. */
  double lambda() {
    return dearest() > 0 ? dearest() : Math.min(0, cheapest());
  }

  /** Returns −1 if the total is below a bound, 1 if it is above, and 0 if it is there. */
  private int side(double bound) {
    if (Double.isInfinite(bound)) {
      return bound > 0 ? -1 : 1;
    }
    double beyond = total.subtract(new BigDecimal(bound)).doubleValue();
    return Math.abs(beyond) <= NOISE * bound ? 0 : (int) Math.signum(beyond);
  }

  private boolean raise(double price, double goal) {
    if (Double.isFinite(price)) {
      int i = indexOf(priceAbove, price);
      set(i, Math.min(hulls.get(i).vertexAbove(values[i]), reaching(i, goal)));
    }
    return Double.isFinite(price);
  }

  private boolean lower(double price, double goal) {
    if (Double.isFinite(price)) {
      int i = indexOf(priceBelow, price);
      set(i, Math.max(hulls.get(i).vertexBelow(values[i]), reaching(i, goal)));
    }
    return Double.isFinite(price);
  }

  private double cheapest() {
    return Arrays.stream(priceAbove).reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  private double dearest() {
    return Arrays.stream(priceBelow).reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  /** Returns the value that would bring the total to a bound, rounded to its allowed side. */
  private double reaching(int i, double bound) {
    if (Double.isInfinite(bound)) {
      return bound;
    }
    BigDecimal exact = new BigDecimal(values[i]).add(new BigDecimal(bound)).subtract(total);
    double nearest = exact.doubleValue();
    int error = new BigDecimal(nearest).compareTo(exact);
    if (bound == least) {
      return error < 0 ? Math.nextUp(nearest) : nearest;
    }
    return error > 0 ? Math.nextDown(nearest) : nearest;
  }

  private void set(int i, double value) {
    if (value != values[i]) {
      total = total.add(new BigDecimal(value)).subtract(new BigDecimal(values[i]));
    }
    values[i] = value;
    priceAbove[i] = hulls.get(i).priceAbove(value);
    priceBelow[i] = hulls.get(i).priceBelow(value);
  }

  private static int indexOf(double[] prices, double wanted) {
    return IntStream.range(0, prices.length)
        .filter(i -> prices[i] == wanted)
        .findFirst()
        .orElseThrow();
  }
}
