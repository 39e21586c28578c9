package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.problem.LinkPrice;
import org.jspecify.annotations.Nullable;

/** A link, present or not, whose weight the search may change. Its cost is convex in the weight. */
final class Wire {
  final int listener;
  final int successor;
  final double original;
  final double lowest;
  final double highest;
  final double addPrice;
  final double removePrice;

  /** Its whole cost, unless the two prices say it all. */
  final @Nullable LinkPrice curve;

  /**
   * The other direction, if edits are symmetric and both ends are in clusters. It has the same
   * weight, and each of the two carries half of their cost.
   */
  @Nullable Wire mirror;

  double weight;

  /** How often the search has lowered it. A limit on this keeps the search from circling. */
  int falls;

  /** Whether the search must leave it alone for the moment. */
  boolean barred;

  Wire(DesignProblem problem, Tariff tariff, int listener, int successor, double original) {
    this.listener = listener;
    this.successor = successor;
    this.original = original;
    this.weight = original;
    this.lowest = original == 0 ? 0 : problem.lowest(listener, successor);
    this.highest = problem.highest(listener, successor);
    this.addPrice = highest > original ? tariff.add(listener, successor) : 0;
    this.removePrice = lowest < original ? tariff.remove(listener, successor) : 0;
    this.curve = tariff.linear() ? null : tariff.link(listener, successor);
  }

  void pair(Wire other) {
    mirror = other;
    other.mirror = this;
  }

  LinkPrice linkPrice() {
    return curve != null
        ? curve
        : new LinkPrice(
            original, lowest, highest, addPrice, removePrice, LinkPrice.Bend.NONE, null, 0);
  }

  double cost() {
    return costAt(weight);
  }

  double costAt(double after) {
    if (curve != null) {
      return curve.at(after);
    }
    return after >= original ? addPrice * (after - original) : removePrice * (original - after);
  }

  /** Returns the original weight if it lies ahead, or else the end of the range. */
  double stop(boolean up) {
    return up ? (weight < original ? original : highest) : (weight > original ? original : lowest);
  }

  /** Returns how far the weight can move before its stop. */
  double room(boolean up) {
    return Math.abs(stop(up) - weight);
  }

  /** Returns the cost per unit of starting to move; negative where that takes an edit back. */
  double price(boolean up) {
    if (curve != null) {
      return up ? curve.slope(weight, true) : -curve.slope(weight, false);
    }
    return up
        ? (weight < original ? -removePrice : addPrice)
        : (weight > original ? -addPrice : removePrice);
  }

  /** Moves the weight, onto its stop if only rounding would be left of the way. */
  void move(boolean up, double amount) {
    boolean arrives = room(up) - amount <= 4 * Math.ulp(Math.max(weight, amount));
    set(arrives ? stop(up) : weight + (up ? amount : -amount));
  }

  void set(double after) {
    weight = after;
    if (mirror != null) {
      mirror.weight = after;
    }
  }
}
