package io.entrain.core;

import java.util.Arrays;
import java.util.OptionalDouble;

/** A solver's answer: the successors that it chose, and what it can say for them. */
public final class Solution {
  private final Status status;
  private final int[] successors;
  private final double lowerBound;
  private final OptionalDouble lambda;

  private Solution(Status status, int[] successors, double lowerBound, OptionalDouble lambda) {
    this.status = status;
    this.successors = Arrays.stream(successors).sorted().toArray();
    this.lowerBound = lowerBound;
    this.lambda = lambda;
  }

  /** Returns the answer that no choice is cheaper than these successors. */
  public static Solution optimal(int[] successors) {
    return new Solution(Status.OPTIMAL, successors, 0, OptionalDouble.empty());
  }

  /** Returns a choice that may not be the cheapest, with a lower bound on the least cost, or 0. */
  public static Solution feasible(int[] successors, double lowerBound) {
    return new Solution(Status.FEASIBLE, successors, lowerBound, OptionalDouble.empty());
  }

  /**
   * Returns the answer that no choice meets the conditions. The plan will say which is to blame.
   */
  public static Solution infeasible() {
    return new Solution(Status.INFEASIBLE, new int[0], 0, OptionalDouble.empty());
  }

  /** Returns this answer with its certificate: λ, the price of one more successor. */
  public Solution withLambda(double price) {
    return new Solution(status, successors, lowerBound, OptionalDouble.of(price));
  }

  /** Returns what the solver claims. */
  public Status status() {
    return status;
  }

  /** Returns a copy of the chosen nodes, in ascending order. */
  public int[] successors() {
    return successors.clone();
  }

  /** Returns the solver's own lower bound on the cost of a feasible answer. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Returns the certificate λ, if the solver gave one. */
  public OptionalDouble lambda() {
    return lambda;
  }
}
