package io.entrain.solver.greedy.internal.block;

import java.util.List;
import java.util.function.Consumer;

/**
 * Follows curved costs by finer and finer straight pieces. The best weights for one fineness are a
 * few pieces away from those for the next, so each round is quick.
 */
final class Refinement {
  /** Each round makes the pieces of a smooth cost four times shorter. */
  private static final double FINER = 16;

  // A smooth cost is flat at its minimum: weights to 16 digits need it to 32.
  private static final double SMOOTH = 1e-31;

  private static final int MAX_ROUNDS = 200;

  private Refinement() {}

  /** Plays finer and finer rounds, until the arcs' weights are as exact as their costs allow. */
  static void play(List<Arc> arcs, Consumer<Fineness> round) {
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
}
