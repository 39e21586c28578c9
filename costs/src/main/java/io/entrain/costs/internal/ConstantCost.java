package io.entrain.costs.internal;

import io.entrain.core.CostModel;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import java.util.Map;

/** One price for adding and one for removing. */
public final class ConstantCost implements CostModel {
  @Override
  public String description() {
    return "one cost for every addition, another for every removal";
  }

  @Override
  public Map<String, String> options() {
    return Map.of(
        "add",
        "the cost of an addition (default 1)",
        "remove",
        "the cost of a removal (default 1)");
  }

  @Override
  public LinkCosts costs(Network network, Options options) {
    return LinkCosts.constant(options.number("add", 1), options.number("remove", 1));
  }
}
