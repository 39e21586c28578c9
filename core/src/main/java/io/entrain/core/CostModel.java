package io.entrain.core;

/** A way to price the links of any network. Implementations hold no state. */
public interface CostModel extends Extension {
  /**
   * Returns the costs on one network.
   *
   * @throws InputException if the network lacks what the model needs, or an option is wrong
   */
  LinkCosts costs(Network network, Options options);
}
