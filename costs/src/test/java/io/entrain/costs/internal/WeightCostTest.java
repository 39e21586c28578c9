package io.entrain.costs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.entrain.core.CostModel;
import io.entrain.core.Direction;
import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.Problem;
import io.entrain.core.contract.CostModelContract;
import java.util.List;
import net.jqwik.api.Example;

class WeightCostTest implements CostModelContract {
  @Override
  public CostModel costModel() {
    return new WeightCost();
  }

  @Example
  void aNegativeWeightIsAnErrorThatNamesTheLink() {
    Network network =
        Network.builder(Direction.DRIVES).link("p", "a", -2).link("p", "b", 3).build();
    Problem problem =
        Problem.of(network, List.of("a", "b"), 1).withCosts(costModel().costs(network, options()));
    assertThat(problem.removeCost(network.node("b"), network.node("p"))).isEqualTo(3);
    assertThatThrownBy(() -> problem.removeCost(0, problem.network().successor(0, 0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("removing p -> a is -2");
  }
}
