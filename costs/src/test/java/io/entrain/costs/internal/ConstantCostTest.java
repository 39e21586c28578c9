package io.entrain.costs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.CostModel;
import io.entrain.core.LinkCosts;
import io.entrain.core.Options;
import io.entrain.core.contract.CostModelContract;
import io.entrain.core.testing.Fixtures;
import java.util.List;
import net.jqwik.api.Example;

class ConstantCostTest implements CostModelContract {
  @Override
  public CostModel costModel() {
    return new ConstantCost();
  }

  @Override
  public Options options() {
    return Options.parse("constant:add=2,remove=0.5");
  }

  @Example
  void usesBothOptions() {
    LinkCosts costs = costModel().costs(Fixtures.network("a>b"), options());
    assertThat(List.of(costs.add(1, 0), costs.remove(0, 1))).containsExactly(2.0, 0.5);
  }
}
