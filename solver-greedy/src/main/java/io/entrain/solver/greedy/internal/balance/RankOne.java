package io.entrain.solver.greedy.internal.balance;

/**
 * The matrix scale·abᵀ, where a is 1 at one place and −1 at another, and b likewise. The place −1
 * stands for none.
 */
record RankOne(int aPlus, int aMinus, int bPlus, int bMinus, double scale) {
  /** Returns aᵀy. */
  double alpha(Mode mode) {
    return mode.at(aPlus) - mode.at(aMinus);
  }

  /** Returns bᵀy. */
  double beta(Mode mode) {
    return mode.at(bPlus) - mode.at(bMinus);
  }
}
