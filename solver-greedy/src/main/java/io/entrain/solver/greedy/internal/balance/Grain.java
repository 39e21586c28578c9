package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;

/** The amounts by which the search can move a weight: whole links, or any. */
enum Grain {
  WHOLE(2, 1),
  FINE(8, 2);

  /** How often the search may lower one link. */
  final int maxFalls;

  /** How many times a saving may be spent on mending μ, in the hope that pruning wins it back. */
  final int mendingBudget;

  Grain(int maxFalls, int mendingBudget) {
    this.maxFalls = maxFalls;
    this.mendingBudget = mendingBudget;
  }

  static Grain of(DesignProblem problem) {
    return problem.weighted() ? FINE : WHOLE;
  }

  /** Returns the step to take where this one is wanted. */
  double step(double wanted) {
    return this == WHOLE ? 1 : wanted;
  }

  /** Takes out the rounding that moves have left in a block's totals. */
  void settle(Inflow inflow) {
    if (this == WHOLE || inflow.free || !inflow.edited()) {
      return;
    }
    if (inflow.mirror == null) {
      inflow.even();
    } else {
      MirroredPair.even(inflow, inflow.mirror);
    }
  }

  double roundedUp(double amount) {
    return this == WHOLE ? Math.ceil(amount) : amount;
  }

  double roundedDown(double amount) {
    return this == WHOLE ? Math.floor(amount) : amount;
  }

  /** Returns by how much a step can pass the amount that was wanted. */
  double overshoot() {
    return this == WHOLE ? 1 : 0;
  }

  /** Returns the least part of a move that is worth making, beside typical steps of this size. */
  double finest(double unit) {
    return this == WHOLE ? Double.POSITIVE_INFINITY : 1e-6 * unit;
  }
}
