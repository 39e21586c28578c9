package io.entrain.core.internal.problem;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.Positions;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.Optional;

/** Nothing is added or raised between nodes that are too far apart. */
record MaxDistance(double most) implements Restriction {
  @Override
  public Setting setting() {
    return Setting.RANGE;
  }

  @Override
  public Object value() {
    return most;
  }

  @Override
  public String description() {
    return "nothing is added or raised over a distance of more than " + Text.exact(most);
  }

  @Override
  public Effect effect() {
    return Effect.BARS;
  }

  @Override
  public void requireFits(Network network, Goal goal) {
    Optional<Positions> positions = network.positions();
    for (int node = 0; node < network.size(); node++) {
      if (positions.isEmpty() || !positions.get().has(node)) {
        throw new InputException(
            Message.of(
                "%s needs the position of every node, and %s has none; give %s",
                setting(),
                positions.isEmpty() ? "the network" : "'" + network.name(node) + "'",
                Setting.POSITIONS.with("FILE")));
      }
    }
  }

  @Override
  public boolean mayRaise(Network network, int node, int successor) {
    // On a grid of 0.1, the rounding of the coordinates must not part some neighbours.
    return network.positions().orElseThrow().distance(node, successor) <= most * (1 + 1e-12);
  }

  @Override
  public boolean tellsAbsentLinksApart() {
    return true;
  }
}
