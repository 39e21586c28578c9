package io.entrain.core.internal.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The range of one link, and its cost as a function of the weight that it ends with. The cost is a
 * convex part and a charge for any change. Other costs that are not convex are left out, which can
 * only lower a bound.
 *
 * @param add the price of raising by one unit, and {@code remove} that of lowering
 * @param bend a power of the change, above 1
 * @param claimed a plug-in's cost that says it is convex, known only by its values
 */
public record LinkPrice(
    double weight,
    double lowest,
    double highest,
    double add,
    double remove,
    Bend bend,
    @Nullable DoubleUnaryOperator claimed,
    double charge) {
  // The step of a difference quotient, as a part of the weights at hand.
  private static final double STEP = 1e-7;
  private static final int PROBES = 16;

  /** The factors on the change's power, upward and downward. */
  public record Bend(double exponent, double up, double down) {
    public static final Bend NONE = new Bend(2, 0, 0);

    double at(double change) {
      double factor = change > 0 ? up : down;
      return factor == 0 ? 0 : factor * power(Math.abs(change), exponent);
    }

    double slope(double change) {
      double factor = change > 0 ? up : -down;
      return factor == 0 ? 0 : factor * exponent * power(Math.abs(change), exponent - 1);
    }

    /** Returns the size of the change at which the slope has grown by so much. */
    double reach(double growth, boolean upward) {
      return power(growth / (exponent * (upward ? up : down)), 1 / (exponent - 1));
    }

    // The strict power is the same on every machine, but slow.
    private static double power(double base, double exponent) {
      return exponent == 1 ? base : exponent == 2 ? base * base : StrictMath.pow(base, exponent);
    }
  }

  /** Returns whether the convex part has one price upward and one downward. */
  public boolean linear() {
    return bend.up() == 0 && bend.down() == 0 && claimed == null;
  }

  /** Returns the cost of ending with a weight. */
  public double at(double after) {
    return after == weight ? 0 : convexAt(after) + charge;
  }

  /** Returns the cost without the charge. */
  public double convexAt(double after) {
    double change = after - weight;
    return (change > 0 ? add * change : remove * -change)
        + bend.at(change)
        + (claimed == null ? 0 : claimed.applyAsDouble(after));
  }

  /** Returns the slope of the convex part just above a weight, or just below it. */
  public double slope(double at, boolean above) {
    double slope =
        (at > weight || (at == weight && above) ? add : -remove) + bend.slope(at - weight);
    if (claimed == null) {
      return slope;
    }
    double step = STEP * (Math.max(at, weight) > 0 ? Math.max(at, weight) : 1);
    double next =
        above
            ? Math.min(at + step, at < weight ? weight : highest)
            : Math.max(at - step, at > weight ? weight : lowest);
    return next == at
        ? slope
        : slope + (claimed.applyAsDouble(next) - claimed.applyAsDouble(at)) / (next - at);
  }

  /**
   * Returns a weight in the range at which the convex part less price × weight is least, which can
   * be infinite. Where the cost is linear and many tie, it is the nearest to the present weight.
   */
  public double best(double price) {
    boolean up = price > 0;
    double end = up ? highest : lowest;
    double growth = up ? price - add : -price - remove;
    if (!(growth > 0) || end == weight) {
      return weight;
    }
    if (claimed != null) {
      return Valley.lowest(
          after -> convexAt(after) - price * (after - weight),
          weight,
          end,
          weight > 0 ? weight : 1);
    }
    double change = bend.reach(growth, up);
    return up ? Math.min(end, weight + change) : Math.max(end, weight - change);
  }

  /** Returns the least value of cost − price × change, which is 0 or less and can be infinite. */
  public double gain(double price) {
    double best = best(price);
    return Double.isInfinite(best)
        ? Double.NEGATIVE_INFINITY
        : Math.min(0, at(best) - price * (best - weight));
  }

  /**
   * Looks for three weights up to the reach that refute a plug-in's claim of convexity, and returns
   * them in ascending order. To find none proves nothing.
   */
  public Optional<double[]> dent(double reach) {
    double top = upTo(reach).highest;
    if (claimed == null || top == lowest) {
      return Optional.empty();
    }
    double span = top - lowest;
    double[] at =
        DoubleStream.concat(
                IntStream.rangeClosed(0, PROBES).mapToDouble(k -> lowest + span * k / PROBES),
                DoubleStream.of(-1e-4, 0, 1e-4).map(part -> weight + part * span))
            .filter(after -> lowest <= after && after <= top)
            .sorted()
            .distinct()
            .toArray();
    double[] cost = Arrays.stream(at).map(this::convexAt).toArray();
    for (int k = 1; k + 1 < at.length; k++) {
      double chord =
          cost[k - 1] + (cost[k + 1] - cost[k - 1]) * (at[k] - at[k - 1]) / (at[k + 1] - at[k - 1]);
      if (cost[k] - chord > 1e-9 * Math.max(cost[0], cost[at.length - 1])) {
        return Optional.of(Arrays.copyOfRange(at, k - 1, k + 2));
      }
    }
    return Optional.empty();
  }

  /** Returns the cost of this link and another of the same weight, which end alike. */
  public LinkPrice plus(LinkPrice other) {
    DoubleUnaryOperator one = claimed;
    DoubleUnaryOperator two = other.claimed;
    return new LinkPrice(
        weight,
        Math.max(lowest, other.lowest),
        Math.min(highest, other.highest),
        add + other.add,
        remove + other.remove,
        new Bend(bend.exponent(), bend.up() + other.bend.up(), bend.down() + other.bend.down()),
        one == null || two == null
            ? null
            : after -> one.applyAsDouble(after) + two.applyAsDouble(after),
        charge + other.charge);
  }

  public LinkPrice times(double factor) {
    DoubleUnaryOperator own = claimed;
    return new LinkPrice(
        weight,
        lowest,
        highest,
        factor * add,
        factor * remove,
        new Bend(bend.exponent(), factor * bend.up(), factor * bend.down()),
        own == null ? null : after -> factor * own.applyAsDouble(after),
        factor * charge);
  }

  /** Returns this link, to be raised no further than a weight. */
  public LinkPrice upTo(double most) {
    return new LinkPrice(
        weight,
        lowest,
        Math.max(weight, Math.min(highest, most)),
        add,
        remove,
        bend,
        claimed,
        charge);
  }
}
