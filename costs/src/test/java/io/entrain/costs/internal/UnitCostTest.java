package io.entrain.costs.internal;

import io.entrain.core.CostModel;
import io.entrain.core.contract.CostModelContract;

class UnitCostTest implements CostModelContract {
  @Override
  public CostModel costModel() {
    return new UnitCost();
  }
}
