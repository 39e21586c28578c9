package io.entrain.core.internal.problem;

import io.entrain.core.Network;
import io.entrain.core.internal.message.Setting;

/** No link is created. Those that exist may still be raised, lowered or removed. */
record ExistingOnly() implements Restriction {
  @Override
  public Setting setting() {
    return Setting.EXISTING_ONLY;
  }

  @Override
  public String description() {
    return "no link is created";
  }

  @Override
  public Effect effect() {
    return Effect.BARS;
  }

  @Override
  public boolean mayRaise(Network network, int node, int successor) {
    return network.listeningWeight(node, successor) > 0;
  }

  @Override
  public double newLinkCeiling() {
    return 0;
  }
}
