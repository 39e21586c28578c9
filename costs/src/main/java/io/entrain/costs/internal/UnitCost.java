package io.entrain.costs.internal;

import io.entrain.core.CostModel;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;

/** Counts edits. */
public final class UnitCost implements CostModel {
  @Override
  public String description() {
    return "every edit costs 1";
  }

  @Override
  public LinkCosts costs(Network network, Options options) {
    return LinkCosts.unit();
  }
}
