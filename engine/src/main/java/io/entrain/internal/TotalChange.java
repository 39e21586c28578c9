package io.entrain.internal;

import io.entrain.core.Design;
import io.entrain.core.Network;
import io.entrain.core.Rule;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The weight that a plan moves, beside the weight of the links that it could edit.
 *
 * @param holder who has that weight, such as "the clusters received"
 */
public record TotalChange(double moved, double present, String holder) {
  /** Takes the network before the edits. */
  public static TotalChange of(Network network, Design design) {
    boolean bothWays = design.rules().contains(Rule.symmetric());
    Set<Integer> members =
        design.clusters().stream()
            .flatMap(cluster -> cluster.nodes().stream())
            .map(network::node)
            .collect(Collectors.toSet());
    double present = 0;
    for (int node : members) {
      for (int other : network.successors(node)) {
        // The mirror image of a link between two members is counted in its own turn.
        int directions = bothWays && !members.contains(other) ? 2 : 1;
        present += directions * network.listeningWeight(node, other);
      }
    }
    return new TotalChange(
        design.edits().stream().mapToDouble(edit -> Math.abs(edit.change())).sum(),
        present,
        (design.clusters().size() > 1 ? "the clusters" : "the cluster")
            + (bothWays ? " received or sent" : " received"));
  }
}
