package io.entrain.solver.greedy.internal.block;

import java.util.List;

/** Sliders that have one amount, as the rows of a balanced block do. Their slopes add up. */
final class Lockstep implements Slider {
  /** Where slopes cancel, their rounding must not send the amount up and down for ever. */
  private static final double FRICTION = 2e-15;

  private final List<? extends Slider> parts;
  private double rise;
  private double fall;

  /** Brings the parts to an amount that all their ranges have. */
  Lockstep(List<? extends Slider> parts, Amount common) {
    this.parts = parts;
    parts.forEach(part -> part.reach(common));
    addSlopes();
  }

  @Override
  public Amount amount() {
    return parts.get(0).amount();
  }

  @Override
  public double slope(boolean up) {
    return up ? rise : fall;
  }

  @Override
  public Amount room(boolean up) {
    Amount room = parts.get(0).room(up);
    for (Slider part : parts) {
      room = room.min(part.room(up));
    }
    return room;
  }

  @Override
  public void move(boolean up, Amount by) {
    parts.forEach(part -> part.move(up, by));
    addSlopes();
  }

  @Override
  public void refine(Fineness fineness) {
    parts.forEach(part -> part.refine(fineness));
    addSlopes();
  }

  private void addSlopes() {
    rise = 0;
    fall = 0;
    for (Slider part : parts) {
      rise += part.slope(true) + FRICTION * Math.abs(part.slope(true));
      fall += part.slope(false) - FRICTION * Math.abs(part.slope(false));
    }
  }
}
