package io.entrain.core.internal.verify;

import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The lower bound that a certificate λ gives: c̄ + λk + Σ min(c⁻(v), c⁺(v) − λ) over the outside
 * nodes v. k is k̄ for λ ≥ 0 and the ceiling on successors for λ < 0. An edit that the constraints
 * rule out costs infinity. The budget of edits is ignored, which can only lower the bound.
 */
public final class LagrangeBound {
  /** Sums of costs are equal if they agree to this fraction; compensated sums err far less. */
  static final double TOLERANCE = 1e-12;

  /** Outside nodes with the same c⁺ and c⁻; {@code node} is -1 for all the interchangeable ones. */
  private record Choice(int node, double join, double leave, int count) {}

  private final Problem problem;
  private final int[] cluster;
  private final List<Choice> choices = new ArrayList<>();
  private double internalCost;

  public LagrangeBound(Problem problem) {
    this.problem = problem;
    this.cluster = problem.cluster();
    Network network = problem.network();
    Map<Integer, List<Integer>> listeners = new TreeMap<>();
    for (int node : cluster) {
      for (int other : network.successors(node)) {
        if (!problem.inCluster(other)) {
          listeners.computeIfAbsent(other, unused -> new ArrayList<>()).add(node);
        } else if (problem.internal() == InternalLinks.REMOVE) {
          internalCost += problem.removeCost(node, other);
        }
      }
    }
    listeners.forEach((other, nodes) -> choices.add(choice(other, nodes)));
    int strangers = problem.outsideCount() - listeners.size();
    if (strangers > 0 && additionsAreAlike()) {
      choices.add(new Choice(-1, uniformJoin(cluster.length), 0, strangers));
    } else {
      IntStream.range(0, network.size())
          .filter(other -> !problem.inCluster(other) && !listeners.containsKey(other))
          .forEach(other -> choices.add(choice(other, List.of())));
    }
  }

  /** Returns the bound at λ. */
  public double at(double lambda) {
    double sum =
        choices.stream().mapToDouble(c -> c.count() * Math.min(c.leave(), c.join() - lambda)).sum();
    return internalCost + lambda * priced(lambda) + sum;
  }

  /** Returns whether the bound at λ is the given value, up to rounding. */
  boolean gives(double lambda, double value) {
    return Double.isFinite(lambda)
        && Math.abs(at(lambda) - value) <= TOLERANCE * Math.abs(at(lambda)) + 2 * rounding(lambda);
  }

  /**
   * Returns whether λ shows that nothing is cheaper than this cost. The λ of an optimum is never
   * larger than its cost, and a larger one earns no larger allowance for rounding.
   */
  public boolean proves(double lambda, double cost) {
    return at(lambda) - rounding(lambda) >= cost - TOLERANCE * cost - 2 * rounding(cost);
  }

  /** Returns the λ that proves these successors optimal if any does, by complementary slackness. */
  public double likelyLambda(int[] successors) {
    double dearestTaken = 0;
    double cheapestLeft = 0;
    int strangersTaken = successors.length;
    for (Choice choice : choices) {
      int taken =
          choice.node() < 0
              ? strangersTaken
              : Arrays.binarySearch(successors, choice.node()) >= 0 ? 1 : 0;
      strangersTaken -= taken;
      double net = choice.join() - choice.leave();
      if (Double.isFinite(net)) {
        dearestTaken = taken > 0 ? Math.max(dearestTaken, net) : dearestTaken;
        cheapestLeft = taken < choice.count() ? Math.min(cheapestLeft, net) : cheapestLeft;
      }
    }
    return dearestTaken > -cheapestLeft ? dearestTaken : cheapestLeft;
  }

  private int priced(double lambda) {
    return lambda >= 0 ? problem.minSuccessors() : problem.maxSuccessors();
  }

  // λ enters the bound once for each successor with either sign, and those terms cancel.
  private double rounding(double lambda) {
    return 4
        * Math.ulp(1.0)
        * Math.abs(lambda)
        * Math.max(
            problem.minSuccessors(),
            problem.constraints().maxSuccessors().isPresent() ? problem.maxSuccessors() : 0);
  }

  private boolean additionsAreAlike() {
    return problem.constraints().removeOnly()
        || (problem.costs().uniformAdd().isPresent()
            && problem.constraints().forbiddenLinks().isEmpty());
  }

  private double uniformJoin(int missing) {
    if (missing == 0) {
      return 0;
    }
    return problem.constraints().removeOnly()
        ? Double.POSITIVE_INFINITY
        : missing * problem.costs().uniformAdd().orElseThrow();
  }

  private Choice choice(int other, List<Integer> listeners) {
    double leave = 0;
    for (int node : listeners) {
      leave +=
          problem.mayRemove(node, other)
              ? problem.removeCost(node, other)
              : Double.POSITIVE_INFINITY;
    }
    if (additionsAreAlike()) {
      return new Choice(other, uniformJoin(cluster.length - listeners.size()), leave, 1);
    }
    double join = 0;
    for (int node : cluster) {
      if (listeners.isEmpty() || !problem.network().listens(node, other)) {
        join +=
            problem.mayAdd(node, other) ? problem.addCost(node, other) : Double.POSITIVE_INFINITY;
      }
    }
    return new Choice(other, join, leave, 1);
  }
}
