package io.entrain.core;

/** How good a plan is known to be, from best to worst. */
public enum Status {
  /** No plan is cheaper. */
  OPTIMAL,
  /** The plan meets every condition, but a cheaper one may exist. */
  FEASIBLE,
  /** There is no plan. */
  INFEASIBLE
}
