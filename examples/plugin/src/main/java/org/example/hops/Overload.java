package org.example.hops;

import io.entrain.core.EditCost;

/** Raising a weight past a capacity costs the square of the excess. What a link has is free. */
record Overload(double capacity) implements EditCost {
  @Override
  public double price(int source, int target, double before, double after) {
    double excess = Math.max(0, after - Math.max(before, capacity));
    return excess * excess;
  }

  @Override
  public boolean convex() {
    return true;
  }

  @Override
  public String kind() {
    return "overload";
  }
}
