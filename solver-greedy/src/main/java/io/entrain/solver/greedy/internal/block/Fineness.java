package io.entrain.solver.greedy.internal.block;

/**
 * How closely straight pieces follow a curved cost.
 *
 * @param sag how far the cost may lie below the middle of a piece
 * @param scale the largest weight at hand: no piece is longer, or shorter than its rounding
 */
record Fineness(double sag, double scale) {
  static Fineness coarsest(double scale) {
    return new Fineness(Double.POSITIVE_INFINITY, scale > 0 ? scale : 1);
  }

  double shortest() {
    return 2 * Math.ulp(scale);
  }
}
