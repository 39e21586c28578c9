package io.entrain.solver.milp.internal.balance;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.separable.Effort;

/**
 * The cheapest balance of a group of clusters under the cuts found so far. Balance and cuts bind
 * only the group's own rows, so the groups' lower bounds add up.
 */
interface Relaxation extends AutoCloseable {
  void add(Cut cut);

  /** Writes the group's rows of the plan if it solves, and may write them if time runs out. */
  Ending solve(double[][] plan, Effort effort, Deadline deadline);

  /** Returns whether the last solve wrote its rows. */
  boolean answered();

  /** Returns a cost below which the group's rows of no plan lie, after the last solve. */
  double lowerBound();

  @Override
  default void close() {}
}
