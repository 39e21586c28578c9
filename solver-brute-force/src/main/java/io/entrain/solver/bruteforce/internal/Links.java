package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import java.util.stream.DoubleStream;

/** What the searches ask about a single link. */
final class Links {
  private Links() {}

  /** Returns the cost of ending with a weight; infinite if that is ruled out. */
  static double cost(DesignProblem problem, int node, int other, double after) {
    double change = after - problem.weight(node, other);
    if (change == 0) {
      return 0;
    }
    if (after < problem.lowest(node, other) || after > problem.highest(node, other)) {
      return Double.POSITIVE_INFINITY;
    }
    return change > 0
        ? change * problem.addCost(node, other)
        : -change * problem.removeCost(node, other);
  }

  /** Returns the weights at which the link's cost bends or ends. */
  static DoubleStream corners(DesignProblem problem, int node, int other) {
    return DoubleStream.of(
            problem.weight(node, other), problem.lowest(node, other), problem.highest(node, other))
        .filter(Double::isFinite)
        .distinct();
  }
}
