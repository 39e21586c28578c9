package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;

/** A link, present or not, whose weight the search may change. Its cost is convex in the weight. */
final class Wire {
  final int listener;
  final int successor;
  final double original;
  final double lowest;
  final double highest;
  final double addPrice;
  final double removePrice;

  double weight;

  /** How often the search has lowered it. A limit on this keeps the search from circling. */
  int falls;

  /** Whether the search must leave it alone for the moment. */
  boolean barred;

  Wire(DesignProblem problem, int listener, int successor, double original) {
    this.listener = listener;
    this.successor = successor;
    this.original = original;
    this.weight = original;
    this.lowest = original == 0 ? 0 : problem.lowest(listener, successor);
    this.highest = problem.highest(listener, successor);
    this.addPrice = highest > original ? problem.addCost(listener, successor) : 0;
    this.removePrice = lowest < original ? problem.removeCost(listener, successor) : 0;
  }

  double cost() {
    return weight >= original ? addPrice * (weight - original) : removePrice * (original - weight);
  }

  /** Returns the weight at which the price next changes, or the range ends. */
  double stop(boolean up) {
    return up ? (weight < original ? original : highest) : (weight > original ? original : lowest);
  }

  /** Returns how far the weight can move at the present price. */
  double room(boolean up) {
    return Math.abs(stop(up) - weight);
  }

  /** Returns the cost of moving by one unit; negative where that takes an edit back. */
  double price(boolean up) {
    return up
        ? (weight < original ? -removePrice : addPrice)
        : (weight > original ? -addPrice : removePrice);
  }

  /** Moves the weight, onto its stop if only rounding would be left of the way. */
  void move(boolean up, double amount) {
    boolean arrives = room(up) - amount <= 4 * Math.ulp(Math.max(weight, amount));
    weight = arrives ? stop(up) : weight + (up ? amount : -amount);
  }
}
