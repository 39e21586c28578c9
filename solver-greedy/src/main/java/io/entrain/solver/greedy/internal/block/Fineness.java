package io.entrain.solver.greedy.internal.block;

import java.util.List;
import java.util.function.Consumer;

/**
 * How closely straight pieces follow a curved cost. The best plan for one fineness is a few pieces
 * away from that for the next, so each round is quick (Hochbaum and Shanthikumar's scaling).
 *
 * @param sag how far the cost may lie below the middle of a piece
 * @param scale the largest weight at hand: no piece is longer, or shorter than its rounding
 */
record Fineness(double sag, double scale) {
  /** Each round makes the pieces of a smooth cost four times shorter. */
  private static final double FINER = 16;

  // A smooth cost is flat at its minimum: weights to 16 digits need it to 32.
  private static final double SMOOTH = 1e-31;

  private static final int MAX_ROUNDS = 200;

  static Fineness coarsest(double scale) {
    return new Fineness(Double.POSITIVE_INFINITY, scale > 0 ? scale : 1);
  }

  /** Plays finer and finer rounds, until the arcs' weights are as exact as their costs allow. */
  static void refine(List<Arc> arcs, Consumer<Fineness> round) {
    double sag = Double.POSITIVE_INFINITY;
    for (int played = 0; played < MAX_ROUNDS && !arcs.stream().allMatch(Arc::linear); played++) {
      double cost = 0;
      double scale = 0;
      double noise = 0;
      for (Arc arc : arcs) {
        cost += arc.cost() / arcs.size();
        scale = Math.max(scale, arc.size());
        noise = Math.max(noise, arc.noise());
      }
      double finest = Math.max(SMOOTH * cost, 4 * noise);
      if (cost == 0 || sag <= 2 * finest) {
        return;
      }
      sag = Math.max(finest, Math.min(sag / FINER, cost));
      round.accept(new Fineness(sag, scale));
    }
  }

  double shortest() {
    return 2 * Math.ulp(scale);
  }
}
