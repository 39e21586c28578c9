package io.entrain.costs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.entrain.core.CostModel;
import io.entrain.core.LinkCosts;
import io.entrain.core.Options;
import io.entrain.core.contract.CostModelContract;
import io.entrain.core.testing.Fixtures;
import io.entrain.io.internal.Tables;
import java.util.List;
import net.jqwik.api.Example;

class TableCostTest implements CostModelContract {
  @Override
  public CostModel costModel() {
    return new TableCost(Tables::costs);
  }

  @Override
  public Options options() {
    return Options.parse(
        "table:add=4,file=" + Fixtures.projectFile("engine/src/test/resources/costs.csv"));
  }

  @Example
  void unlistedLinksAndEmptyCellsTakeTheDefaults() {
    LinkCosts costs = costModel().costs(Fixtures.network("n0>n1 n1>n2"), options());
    assertThat(List.of(costs.remove(0, 1), costs.remove(1, 2), costs.add(2, 0), costs.add(0, 2)))
        .containsExactly(0.25, 1.0, 7.0, 4.0);
    assertThat(costs.uniformAdd()).isEmpty();
  }
}
