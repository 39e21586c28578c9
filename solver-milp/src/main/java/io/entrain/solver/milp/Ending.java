package io.entrain.solver.milp;

/** How the solving of a program ended. */
enum Ending {
  SOLVED,
  INFEASIBLE,
  /** Time ran out, or the numbers were too much for the solver. */
  UNSOLVED
}
