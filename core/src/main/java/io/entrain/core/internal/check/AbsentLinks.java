package io.entrain.core.internal.check;

import io.entrain.core.internal.problem.LinkPrice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Absent links, or columns of them, each of which can be raised by itself. Those that are alike are
 * counted.
 */
final class AbsentLinks {
  private final DoubleStream.Builder slopes = DoubleStream.builder();
  private final DoubleStream.Builder rooms = DoubleStream.builder();
  private final List<TotalCost> curved = new ArrayList<>();

  /** Adds so much room at one price. */
  void add(double slope, double room) {
    if (room > 0) {
      slopes.add(slope);
      rooms.add(room);
    }
  }

  /** Adds so many of a link, whose range must have an end. */
  void add(LinkPrice link, long count) {
    if (link.linear() && link.charge() == 0) {
      add(link.add(), count * link.highest());
    } else if (count > 0) {
      curved.add(price -> count * link.gain(price));
    }
  }

  TotalCost cost() {
    double[] slope = slopes.build().toArray();
    double[] room = rooms.build().toArray();
    return price ->
        IntStream.range(0, slope.length)
                .filter(k -> CostCurve.below(slope[k], slope[k], price))
                .mapToDouble(k -> (slope[k] - price) * room[k])
                .sum()
            + curved.stream().mapToDouble(link -> link.least(price)).sum();
  }
}
