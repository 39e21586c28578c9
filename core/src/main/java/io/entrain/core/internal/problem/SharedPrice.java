package io.entrain.core.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The cost of giving several links one weight, as when a whole cluster hears one node. */
public final class SharedPrice {
  private static final int MAX_STEPS = 200;

  private final LinkPrice[] links;
  private final double lowest;
  private final double highest;

  /** The ends of the range and the present weights within it, in ascending order. */
  private final double[] corners;

  /**
   * Sums the links' costs, for shared weights up to the greatest present one or the reach,
   * whichever is more.
   */
  public SharedPrice(List<LinkPrice> all, double reach) {
    SortedMap<Double, LinkPrice> byWeight = new TreeMap<>();
    all.forEach(link -> byWeight.merge(link.weight(), link, LinkPrice::plus));
    this.links = byWeight.values().toArray(new LinkPrice[0]);
    double low = 0;
    double high = Math.max(reach, byWeight.lastKey());
    for (LinkPrice link : links) {
      low = Math.max(low, link.lowest());
      high = Math.min(high, link.highest());
    }
    this.lowest = low;
    this.highest = high;
    this.corners =
        DoubleStream.concat(
                DoubleStream.of(low, Math.max(low, high)),
                Arrays.stream(links)
                    .mapToDouble(LinkPrice::weight)
                    .filter(weight -> lowest < weight && weight < highest))
            .sorted()
            .toArray();
  }

  /** Returns a weight at which cost − price × weight is least, charges included. */
  public double best(double price) {
    double best = convexBest(price);
    // Only at a link's present weight is its charge spared.
    for (LinkPrice link : links) {
      double weight = link.weight();
      if (link.charge() > 0
          && lowest <= weight
          && weight <= highest
          && at(weight) - price * weight <= at(best) - price * best) {
        best = weight;
      }
    }
    return best;
  }

  /** Returns the least value of cost − price × weight. */
  public double least(double price) {
    double best = best(price);
    return at(best) - price * best;
  }

  private double at(double weight) {
    double sum = 0;
    for (LinkPrice link : links) {
      sum += link.at(weight);
    }
    return sum;
  }

  private double convexBest(double price) {
    if (lowest >= highest) {
      return lowest;
    }
    if (links[0].claimed() != null) {
      return byValues(weight -> convexAt(weight) - price * weight);
    }
    int first = 0;
    for (int last = corners.length - 1; first < last; ) {
      int middle = (first + last) / 2;
      if (slope(corners[middle], true) >= price) {
        last = middle;
      } else {
        first = middle + 1;
      }
    }
    return first == 0 || slope(corners[first], false) <= price
        ? corners[first]
        : root(price, corners[first - 1], corners[first]);
  }

  private double convexAt(double weight) {
    double sum = 0;
    for (LinkPrice link : links) {
      sum += link.convexAt(weight);
    }
    return sum;
  }

  private double slope(double weight, boolean above) {
    double sum = 0;
    for (LinkPrice link : links) {
      sum += link.slope(weight, above);
    }
    return sum;
  }

  /** A corner that is as good as the lowest point found spares an edit of next to nothing. */
  private double byValues(DoubleUnaryOperator value) {
    double found = Valley.lowest(value, lowest, highest, highest - lowest);
    int above = Math.abs(Arrays.binarySearch(corners, found) + 1);
    double least = value.applyAsDouble(found);
    for (int k = Math.max(0, above - 1); k <= Math.min(above, corners.length - 1); k++) {
      if (value.applyAsDouble(corners[k])
          <= least + 8 * Math.ulp(Math.max(Math.abs(least), convexAt(found)))) {
        return corners[k];
      }
    }
    return found;
  }

  /** Finds where the slope is the price. Secants, which suit a square, take turns with halving. */
  private double root(double price, double from, double to) {
    double low = from;
    double high = to;
    double atLow = slope(low, true) - price;
    double atHigh = slope(high, false) - price;
    double noise = 2 * Math.ulp(Math.abs(price));
    for (int step = 0; step < MAX_STEPS; step++) {
      double next = low + (high - low) * (step % 2 == 0 ? atLow / (atLow - atHigh) : 0.5);
      if (!(low < next && next < high)) {
        if (step % 2 == 0) {
          continue;
        }
        break;
      }
      double excess = slope(next, true) - price;
      if (Math.abs(excess) <= noise) {
        return next;
      }
      if (excess < 0) {
        low = next;
        atLow = excess;
      } else {
        high = next;
        atHigh = excess;
      }
    }
    return -atLow < atHigh ? low : high;
  }
}
