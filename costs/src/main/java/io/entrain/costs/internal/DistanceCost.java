package io.entrain.costs.internal;

import io.entrain.core.CostModel;
import io.entrain.core.InputException;
import io.entrain.core.Link;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import io.entrain.core.Positions;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.Map;

/** A new link costs its length. */
public final class DistanceCost implements CostModel {
  @Override
  public String description() {
    return "adding costs the distance: Euclidean, or great-circle km for latitude and longitude";
  }

  @Override
  public Map<String, String> options() {
    return Map.of(
        "scale",
        "a factor on the distance (default 1)",
        "remove",
        "the cost of a removal (default 1)");
  }

  @Override
  public LinkCosts costs(Network network, Options options) {
    LinkValue distance = distances(network, Setting.COST.with("distance"));
    double scale = options.number("scale", 1);
    double removal = options.number("remove", 1);
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        return scale * distance.of(source, target);
      }

      @Override
      public double remove(int source, int target) {
        return removal;
      }
    };
  }

  /** Takes the words for what needs the distances. */
  static LinkValue distances(Network network, CharSequence user) {
    Positions positions =
        network
            .positions()
            .orElseThrow(
                () ->
                    new InputException(
                        Message.of(
                            "%s needs positions, and the network has none; give %s",
                            user, Setting.POSITIONS.with("FILE"))));
    return (source, target) -> {
      double distance = positions.distance(source, target);
      if (!Double.isFinite(distance) && !(positions.has(source) && positions.has(target))) {
        throw new InputException(
            Message.of(
                "the link %s has no length, since '%s' has no position; give every node one with %s",
                new Link(network.name(source), network.name(target)),
                network.name(positions.has(source) ? target : source),
                Setting.POSITIONS.with("FILE")));
      }
      return distance;
    };
  }
}
