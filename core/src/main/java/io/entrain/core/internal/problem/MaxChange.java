package io.entrain.core.internal.problem;

import io.entrain.core.Network;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Setting;

/** A weight stays within a fraction of itself, so an absent link stays absent. */
record MaxChange(double fraction) implements Restriction {
  @Override
  public Setting setting() {
    return Setting.MAX_CHANGE;
  }

  @Override
  public Object value() {
    return fraction;
  }

  @Override
  public String description() {
    return "no weight changes by more than " + Text.number(100 * fraction, 12) + "% of itself";
  }

  @Override
  public Effect effect() {
    return Effect.HOLDS;
  }

  @Override
  public void requireFits(Network network, Goal goal) {
    goal.requireWeights(setting());
  }

  @Override
  public double floor(double weight) {
    return weight - fraction * weight;
  }

  @Override
  public double ceiling(double weight) {
    return weight + fraction * weight;
  }
}
