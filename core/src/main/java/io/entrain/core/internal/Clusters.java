package io.entrain.core.internal;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the names of clusters into node numbers, refusing what cannot be a set of clusters. */
public final class Clusters {
  private Clusters() {}

  /** Returns each cluster's nodes in ascending order. */
  public static List<int[]> resolve(Network network, List<List<String>> clusters) {
    Map<String, Integer> owners = new HashMap<>();
    List<int[]> resolved = new ArrayList<>();
    for (List<String> names : clusters) {
      int[] nodes = names.stream().mapToInt(network::node).sorted().toArray();
      for (String name : names) {
        Integer owner = owners.put(name, resolved.size());
        if (owner != null) {
          throw new InputException(
              owner == resolved.size()
                  ? "node '" + name + "' is named twice in its cluster; name it once"
                  : "node '%s' is in clusters %s and %s; clusters must not overlap"
                      .formatted(name, owner + 1, resolved.size() + 1));
        }
      }
      if (nodes.length < 2) {
        throw new InputException(
            "a cluster needs at least two nodes to synchronize, but "
                + (names.isEmpty()
                    ? "one is empty"
                    : "'" + names.get(0) + "' is alone in its cluster"));
      }
      resolved.add(nodes);
    }
    return resolved;
  }

  public static List<String> names(Network network, int[] nodes) {
    return Arrays.stream(nodes).mapToObj(network::name).toList();
  }
}
