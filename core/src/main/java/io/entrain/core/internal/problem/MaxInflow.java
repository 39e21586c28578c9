package io.entrain.core.internal.problem;

import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Setting;
import java.util.Arrays;
import java.util.Optional;

/** A cluster's node receives at most so much from outside its cluster. */
record MaxInflow(double most) implements Restriction {
  @Override
  public Setting setting() {
    return Setting.MAX_INFLOW;
  }

  @Override
  public Object value() {
    return most;
  }

  @Override
  public String description() {
    return "a node receives at most " + Text.exact(most) + " from outside its cluster";
  }

  @Override
  public Effect effect() {
    return Effect.LIMITS;
  }

  @Override
  public Optional<String> fault(Edited cluster) {
    // A sum of real weights may pass the ceiling by its rounding.
    return Arrays.stream(cluster.nodes())
        .filter(node -> !(cluster.inflow().applyAsDouble(node) <= most * (1 + 1e-12)))
        .boxed()
        .findFirst()
        .map(
            node ->
                "after the edits %s receives %s from outside its cluster, but may receive at most %s"
                    .formatted(
                        cluster.network().name(node),
                        Text.exact(cluster.inflow().applyAsDouble(node)),
                        Text.exact(most)));
  }
}
