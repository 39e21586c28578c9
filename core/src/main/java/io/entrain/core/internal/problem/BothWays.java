package io.entrain.core.internal.problem;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.core.internal.NetworkAccess;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.core.internal.network.Adjacency;
import java.util.Optional;

/** Every edit is made both ways, so a symmetric network stays so. */
record BothWays() implements Restriction {
  @Override
  public Setting setting() {
    return Setting.SYMMETRIC;
  }

  @Override
  public String description() {
    return "every edit is made both ways";
  }

  @Override
  public Effect effect() {
    return Effect.SHAPES;
  }

  @Override
  public void requireFits(Network network, Goal goal) {
    Adjacency links = NetworkAccess.rows(goal.weighted() ? network : network.unweighted());
    Optional<int[]> pair = links.asymmetry();
    if (pair.isPresent()) {
      int one = pair.get()[0];
      int other = pair.get()[1];
      double back = links.listeningWeight(other, one);
      throw new InputException(
          Message.of(
              "%s needs a symmetric network, but %s; if its links have no direction, read it with %s",
              setting(),
              back == 0
                  ? "it has %s and not %s"
                      .formatted(network.link(one, other), network.link(other, one))
                  : "%s has the weight %s and %s has %s"
                      .formatted(
                          network.link(one, other),
                          Text.exact(links.listeningWeight(one, other)),
                          network.link(other, one),
                          Text.exact(back)),
              Setting.UNDIRECTED));
    }
  }
}
