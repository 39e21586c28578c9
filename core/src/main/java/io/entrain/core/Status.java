package io.entrain.core;

/** How good a plan is known to be. */
public enum Status {
  /** No plan is cheaper. */
  OPTIMAL,
  /** The plan meets every condition, but a cheaper one may exist. */
  FEASIBLE,
  /** There is no plan. */
  INFEASIBLE;

  /** Returns whichever of the two is further from a proved optimum. */
  public Status worse(Status other) {
    return other.rank() > rank() ? other : this;
  }

  // Spelled out, since a constant that is added must go last whatever it means.
  private int rank() {
    return switch (this) {
      case OPTIMAL -> 0;
      case FEASIBLE -> 1;
      case INFEASIBLE -> 2;
    };
  }
}
