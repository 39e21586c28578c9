package io.entrain.solver.greedy.internal.block;

import java.util.List;

/** Sliders whose amounts add up. The sum moves by whichever is cheapest. */
final class Pool implements Slider {
  /** Slopes that differ by less than this fraction are equal. */
  private static final double TIE = 1e-15;

  private final Slider[] parts;

  // Tournaments, with the winner at 1: the least slope upward, and the greatest downward.
  private final int[] risers;
  private final int[] fallers;

  Pool(List<? extends Slider> parts) {
    this.parts = parts.toArray(Slider[]::new);
    this.risers = new int[2 * parts.size()];
    this.fallers = new int[2 * parts.size()];
    playAll();
  }

  @Override
  public Amount amount() {
    Amount sum = Amount.ZERO;
    for (Slider part : parts) {
      sum = sum.plus(part.amount());
    }
    return sum;
  }

  @Override
  public double slope(boolean up) {
    if (parts.length == 0) {
      return up ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    return parts[winner(up)].slope(up);
  }

  @Override
  public Amount room(boolean up) {
    return parts[winner(up)].room(up);
  }

  @Override
  public void move(boolean up, Amount by) {
    move(winner(up), up, by);
  }

  @Override
  public void refine(Fineness fineness) {
    for (Slider part : parts) {
      part.refine(fineness);
    }
    playAll();
    exchange();
  }

  /** Moves amounts from dearer parts to cheaper ones, until the sum is as cheap as can be. */
  void exchange() {
    while (slope(false) - slope(true) > TIE * Math.abs(slope(true))
        && winner(true) != winner(false)) {
      int riser = winner(true);
      int faller = winner(false);
      Amount step = room(true).min(room(false));
      move(riser, true, step);
      move(faller, false, step);
    }
  }

  private int winner(boolean up) {
    return (up ? risers : fallers)[1];
  }

  private void move(int part, boolean up, Amount by) {
    parts[part].move(up, by);
    for (int match = (parts.length + part) / 2; match > 0; match /= 2) {
      play(match);
    }
  }

  private void playAll() {
    for (int part = 0; part < parts.length; part++) {
      risers[parts.length + part] = part;
      fallers[parts.length + part] = part;
    }
    for (int match = parts.length - 1; match > 0; match--) {
      play(match);
    }
  }

  private void play(int match) {
    int one = risers[2 * match];
    int two = risers[2 * match + 1];
    risers[match] = parts[two].slope(true) < parts[one].slope(true) ? two : one;
    one = fallers[2 * match];
    two = fallers[2 * match + 1];
    fallers[match] = parts[two].slope(false) > parts[one].slope(false) ? two : one;
  }
}
