package io.entrain.solver.greedy.internal.block;

/** A weight or a total whose cost is convex and piecewise linear. */
interface Slider {
  Amount amount();

  /** Returns the slope of the cost above the amount or below it; infinite where its range ends. */
  double slope(boolean up);

  /** Returns how far the amount can move at that slope. */
  Amount room(boolean up);

  /** Moves the amount by no more than the room. */
  void move(boolean up, Amount by);

  /** Cuts the cost into finer pieces. The amount stays. */
  void refine(Fineness fineness);

  /** Moves the amount to a target, or as near as its range allows. */
  default void reach(Amount target) {
    boolean up = amount().below(target);
    Amount left = up ? target.minus(amount()) : amount().minus(target);
    while (left.value() > 0 && Double.isFinite(slope(up))) {
      Amount step = room(up).min(left);
      move(up, step);
      left = left.minus(step);
    }
  }
}
