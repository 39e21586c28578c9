package org.example.hops;

import io.entrain.core.CostModel;
import io.entrain.core.Direction;
import io.entrain.core.EditCost;
import io.entrain.core.LinkCosts;
import io.entrain.core.Network;
import io.entrain.core.Options;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A new link costs the number of links on the shortest path that it would cut short. With weights,
 * that is the price of each unit, and a heavy link pays for its {@link Overload} too.
 */
public final class HopCost implements CostModel {
  @Override
  public String description() {
    return "adding costs the hop distance from source to target, and more past a capacity";
  }

  @Override
  public Map<String, String> options() {
    return Map.of(
        "unreachable",
        "the cost where there is no path (default: the number of nodes)",
        "capacity",
        "the weight above which the square of the excess is paid (default: 1)");
  }

  @Override
  public List<EditCost> editCosts(Network network, Options options) {
    return List.of(
        EditCost.linear(costs(network, options)), new Overload(options.number("capacity", 1)));
  }

  @Override
  public LinkCosts costs(Network network, Options options) {
    double unreachable = options.number("unreachable", network.size());
    // A solver asks about links at cluster nodes only, so a search from each of those is enough.
    Map<Integer, int[]> searches = new ConcurrentHashMap<>();
    boolean sourceListens = network.direction() == Direction.LISTENS;
    return new LinkCosts() {
      @Override
      public double add(int source, int target) {
        int[] hops =
            searches.computeIfAbsent(
                sourceListens ? source : target, node -> hopsFrom(network, node));
        int distance = hops[sourceListens ? target : source];
        return distance < 0 ? unreachable : distance;
      }

      @Override
      public double remove(int source, int target) {
        return 1;
      }
    };
  }

  private static int[] hopsFrom(Network network, int start) {
    int[] hops = new int[network.size()];
    Arrays.fill(hops, -1);
    hops[start] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int next : network.successors(node)) {
        if (hops[next] < 0) {
          hops[next] = hops[node] + 1;
          queue.add(next);
        }
      }
    }
    return hops;
  }
}
