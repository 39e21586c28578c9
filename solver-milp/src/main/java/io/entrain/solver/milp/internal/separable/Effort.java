package io.entrain.solver.milp.internal.separable;

/**
 * What one solve is to achieve.
 *
 * @param excess by how much each cut is tightened
 * @param gap the fraction of the cost by which the answer may miss the optimum
 * @param branches how many choices of charges a search may look at
 */
public record Effort(double excess, double gap, long branches) {
  /** An answer this close to its bound is called optimal. */
  public static final double OPTIMAL_GAP = 1e-9;

  /** The optimum as closely as sums of costs can tell it, however long that takes. */
  public static final Effort UTMOST = new Effort(0, 1e-13, Long.MAX_VALUE);
}
