package io.entrain.core.internal.problem;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;

/** The nodes of a balanced cluster receive the same total from their own cluster too. */
record Equitable() implements Restriction {
  @Override
  public Setting setting() {
    return Setting.EQUITABLE;
  }

  @Override
  public String description() {
    return "the nodes of a cluster receive the same from their own cluster too";
  }

  @Override
  public Effect effect() {
    return Effect.SHAPES;
  }

  @Override
  public void requireFits(Network network, Goal goal) {
    if (!goal.balanced()) {
      throw new InputException(
          Message.of("%s is a kind of balance, so it needs %s", setting(), Setting.BALANCED));
    }
  }
}
