package io.entrain.tuning.internal;

import io.entrain.core.DesignProblem;

/**
 * A weight that small steps may move: that of a link or, under symmetric edits, of both directions.
 *
 * @param node the listener, which is in a cluster
 * @param original the weight before any edit
 */
record TunableLink(
    DesignProblem problem,
    int node,
    int successor,
    double original,
    double lowest,
    double highest) {

  static TunableLink of(DesignProblem problem, int node, int successor) {
    return new TunableLink(
        problem,
        node,
        successor,
        problem.weight(node, successor),
        problem.lowest(node, successor),
        problem.highest(node, successor));
  }

  boolean mirrored() {
    return problem.symmetric();
  }

  /** Returns whether it adds to what a cluster receives from outside. */
  boolean external() {
    return problem.clusterOf(node) != problem.clusterOf(successor);
  }

  /** Returns all that a weight costs, but the charge for the nodes. */
  double cost(double weight) {
    if (weight == original) {
      return 0;
    }
    return problem.cost(node, successor, weight)
        + (mirrored() ? problem.cost(successor, node, weight) : 0);
  }
}
