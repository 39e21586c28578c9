package io.entrain.solver.greedy;

import java.util.List;

/**
 * An outside node with its net cost c = c⁺ − c⁻: what it costs to make it a successor, less what it
 * costs not to. That is −∞ if the constraints force it in, +∞ if they bar it, and NaN if both.
 */
record Candidate(int node, double cost) implements Comparable<Candidate> {
  /** Cheapest first; ties go to the lower number, which is the first name in natural order. */
  @Override
  public int compareTo(Candidate other) {
    int byCost = Double.compare(cost, other.cost);
    return byCost != 0 ? byCost : Integer.compare(node, other.node);
  }

  static int[] nodes(List<Candidate> candidates) {
    return candidates.stream().mapToInt(Candidate::node).toArray();
  }
}
