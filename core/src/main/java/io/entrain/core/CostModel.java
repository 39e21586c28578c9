package io.entrain.core;

import java.util.List;

/** A way to price the links of any network. Implementations hold no state. */
public interface CostModel extends Extension {
  /**
   * Returns the prices for each unit of weight on one network.
   *
   * @throws InputException if the network lacks what the model needs, or an option is wrong
   */
  LinkCosts costs(Network network, Options options);

  /**
   * Returns the costs whose sum is paid. Override it to price a change in any other way than for
   * each unit of weight; {@link #costs} is then not paid unless it is in this list.
   *
   * @throws InputException if the network lacks what the model needs, or an option is wrong
   */
  default List<EditCost> editCosts(Network network, Options options) {
    return List.of(EditCost.linear(costs(network, options)));
  }
}
