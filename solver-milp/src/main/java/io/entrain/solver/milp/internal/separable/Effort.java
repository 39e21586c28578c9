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

  /** The optimum as closely as sums of costs can tell it, if few branches will do. */
  public static final Effort FIRST = new Effort(0, 1e-13, 16);

  /** Returns the effort for the next solve, if the branches of this one were too few. */
  public Effort longer() {
    return new Effort(excess, gap, branches + Math.min(3 * branches, Integer.MAX_VALUE));
  }

  public Effort with(double otherExcess, double otherGap) {
    return new Effort(otherExcess, otherGap, branches);
  }
}
