package io.entrain.solver.greedy.internal.block;

import io.entrain.core.internal.problem.LinkPrice;

/**
 * The weight of one link, or of several that must end alike. Of its cost it knows only the straight
 * pieces beside the weight, and it cuts the next when it gets there.
 */
final class Arc implements Slider {
  /** Stands for the end of a range that has none. */
  private static final double FAR = 1e150;

  /** After so many pieces in one direction they grow, or a false claim of convexity could crawl. */
  private static final int LONG_RUN = 300;

  private final LinkPrice[] links;
  private final boolean linear;

  /** Whether a cost is known only by its values. */
  private final boolean opaque;

  final double lowest;
  final double highest;

  private Amount weight;
  private Amount below = Amount.ZERO;
  private Amount above = Amount.ZERO;
  private double fall;
  private double rise;

  /** Whether the weight is within one piece, and not where two meet. */
  private boolean within;

  private Fineness fineness;

  /** The length of the last piece. */
  private double stride;

  /** How many pieces it has passed since it last turned; negative if downward. */
  private int run;

  /** The weight is the nearest to the given one that all links allow. */
  Arc(Fineness fineness, double weight, LinkPrice... links) {
    this.links = links;
    this.fineness = fineness;
    double low = -FAR;
    double high = FAR;
    boolean straight = true;
    boolean claimed = false;
    for (LinkPrice link : links) {
      low = Math.max(low, link.lowest());
      high = Math.min(high, link.highest());
      straight &= link.linear();
      claimed |= link.claimed() != null;
    }
    this.lowest = low;
    this.highest = high;
    this.linear = straight;
    this.opaque = claimed;
    this.weight = Amount.of(Math.max(low, Math.min(high, weight)));
    this.stride = fineness.scale();
    cutBothWays();
  }

  boolean linear() {
    return linear;
  }

  /** Returns whether the cost is curved, with a formula for its slope. */
  boolean smooth() {
    return !linear && !opaque;
  }

  /** Returns the length of the pieces near the weight, where the curve limits it. */
  double stride() {
    return linear ? Double.POSITIVE_INFINITY : stride;
  }

  double original() {
    return links[0].weight();
  }

  /** Returns the greatest of the weights before and after. */
  double size() {
    double size = weight.value();
    for (LinkPrice link : links) {
      size = Math.max(size, link.weight());
    }
    return size;
  }

  double cost() {
    return costAt(weight.value());
  }

  /** Returns the rounding in the values from which slopes are taken, if they are. */
  double noise() {
    double slope = Double.isFinite(rise) ? rise : Double.isFinite(fall) ? fall : 0;
    return opaque ? noise(cost(), slope, size()) : 0;
  }

  private static double noise(double cost, double slope, double weight) {
    return 2 * Math.ulp(cost + Math.abs(slope) * weight);
  }

  @Override
  public Amount amount() {
    return weight;
  }

  @Override
  public double slope(boolean up) {
    return up ? rise : fall;
  }

  @Override
  public Amount room(boolean up) {
    return up ? above.minus(weight) : weight.minus(below);
  }

  @Override
  public void move(boolean up, Amount by) {
    Amount stop = up ? above : below;
    run = up ? Math.max(run, 0) : Math.min(run, 0);
    if (!within) {
      piece(!up, weight, slope(up));
    }
    within = room(up).minus(by).value() > Amount.DUST * Math.abs(stop.value());
    weight = within ? weight.moved(up, by) : stop;
    if (!within) {
      run += up ? 1 : -1;
      cut(up);
      // Slopes must never fall, whatever rounding or a plug-in makes of them.
      piece(up, up ? above : below, up ? Math.max(fall, rise) : Math.min(fall, rise));
    }
  }

  @Override
  public void refine(Fineness finer) {
    if (!linear) {
      fineness = finer;
      stride /= 4;
      run = 0;
      cutBothWays();
    }
  }

  /** Refines, and moves to where the slope is a price that lay between the coarser slopes. */
  void refine(Fineness finer, double price) {
    Amount from = below;
    Amount to = above;
    refine(finer);
    double tie = 4 * Math.ulp(price);
    while (!linear && rise < price - tie && weight.below(to)) {
      move(true, room(true));
    }
    while (!linear && fall > price + tie && from.below(weight)) {
      move(false, room(false));
    }
  }

  /** Returns the nearest weight at which the range ends or a link is unedited. */
  double nearestKink() {
    double nearest = weight.value() - lowest <= highest - weight.value() ? lowest : highest;
    for (LinkPrice link : links) {
      boolean allowed = link.weight() >= lowest && link.weight() <= highest;
      if (allowed
          && Math.abs(link.weight() - weight.value()) <= Math.abs(nearest - weight.value())) {
        nearest = link.weight();
      }
    }
    return nearest;
  }

  private void cutBothWays() {
    within = false;
    cut(false);
    cut(true);
    if (fall > rise) {
      // The slope of the longer piece is the more exact.
      rise = room(true).below(room(false)) ? fall : rise;
      fall = rise;
    }
  }

  private void piece(boolean up, Amount stop, double slope) {
    if (up) {
      above = stop;
      rise = slope;
    } else {
      below = stop;
      fall = slope;
    }
  }

  private void cut(boolean up) {
    double kink = up ? highest : lowest;
    if (!ahead(kink, up)) {
      piece(up, weight, up ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
      return;
    }
    for (LinkPrice link : links) {
      if (ahead(link.weight(), up)) {
        kink = up ? Math.min(kink, link.weight()) : Math.max(kink, link.weight());
      }
    }
    double stop = linear ? kink : furthestStraight(kink, up);
    piece(up, Amount.of(stop), slopeTo(stop, up));
  }

  private boolean ahead(double other, boolean up) {
    return up ? weight.below(Amount.of(other)) : Amount.of(other).below(weight);
  }

  /** Returns the end of the longest piece towards a kink that sags no more than it may. */
  private double furthestStraight(double kink, boolean up) {
    double from = weight.value();
    double shortest =
        Math.scalb(
            Math.max(fineness.shortest(), 2 * Math.ulp(from)),
            Math.max(0, Math.abs(run) - LONG_RUN));
    double longest = Math.min(Math.max(fineness.scale(), shortest), Math.abs(kink - from));
    double length = Math.min(Math.max(stride, shortest), longest);
    double sag = sag(from, up ? from + length : from - length);
    while (sag < fineness.sag() / 8 && length < longest) {
      length = Math.min(2 * length, longest);
      sag = sag(from, up ? from + length : from - length);
    }
    while (sag > fineness.sag() && length > shortest) {
      length /= 2;
      sag = sag(from, up ? from + length : from - length);
    }
    if (length >= Math.abs(kink - from)) {
      stride = Math.max(stride, length);
      return kink;
    }
    stride = length;
    return up ? Math.min(kink, from + length) : Math.max(kink, from - length);
  }

  private double sag(double from, double to) {
    if (fineness.sag() == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double end = Math.max(lowest, Math.min(highest, to));
    double middle = (from + end) / 2;
    if (opaque) {
      double part = end == from ? 0 : (middle - from) / (end - from);
      return (1 - part) * costAt(from) + part * costAt(end) - costAt(middle);
    }
    double turn = 0;
    for (LinkPrice link : links) {
      turn += link.slope(end, end < from) - link.slope(from, end > from);
    }
    return turn * (end - from) / 8;
  }

  private double slopeTo(double stop, boolean up) {
    double from = weight.value();
    if (opaque) {
      double length = Math.max(Math.abs(stop - from), Math.ulp(from) + Double.MIN_NORMAL);
      double start = costAt(from);
      double end = costAt(stop);
      // The benefit of the doubt: a short piece's noise must not make the pieces beyond it dearer.
      double doubt = noise(Math.max(start, end), (end - start) / length, size());
      return (end - start - doubt) / (up ? length : -length);
    }
    double slope = 0;
    for (LinkPrice link : links) {
      boolean raised = up ? !ahead(link.weight(), true) : ahead(link.weight(), false);
      slope += link.slope(linear ? link.weight() : (from + stop) / 2, raised);
    }
    return slope;
  }

  private double costAt(double after) {
    double cost = 0;
    for (LinkPrice link : links) {
      cost += after == link.weight() ? 0 : link.convexAt(after);
    }
    return cost;
  }
}
