package io.entrain.solver.greedy.internal.successors;

/**
 * A range of an outside node's shared weight over which the cost is linear. Where weights do not
 * count it runs from 0 to 1, and its slope is the paper's net cost c = c⁺ − c⁻.
 *
 * @param worthwhile whether to take it even if the total is reached without it
 */
public record Piece(int node, double from, double to, double slope, boolean worthwhile)
    implements Comparable<Piece> {
  /** Cheapest first; ties go to the lower number, which is the first name in natural order. */
  @Override
  public int compareTo(Piece other) {
    if (worthwhile != other.worthwhile) {
      return worthwhile ? -1 : 1;
    }
    int bySlope = Double.compare(slope, other.slope);
    int byNode = bySlope != 0 ? bySlope : Integer.compare(node, other.node);
    return byNode != 0 ? byNode : Double.compare(from, other.from);
  }
}
