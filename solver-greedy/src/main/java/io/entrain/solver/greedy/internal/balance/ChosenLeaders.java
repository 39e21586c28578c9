package io.entrain.solver.greedy.internal.balance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A few nodes of each cluster that hear, within their group, only each other, and all alike. So
 * they synchronize by themselves, and with enough weight on them in the proof the others need only
 * follow.
 */
final class ChosenLeaders {
  /** A cluster must have so many nodes for each leader. */
  private static final int LEAST_FOLLOWING = 20;

  private final Group group;
  private final List<int[]> byCluster;
  private final boolean[] leading;

  private ChosenLeaders(Group group, List<int[]> byCluster) {
    this.group = group;
    this.byCluster = byCluster;
    this.leading = new boolean[group.size()];
    byCluster.forEach(nodes -> Arrays.stream(nodes).forEach(n -> leading[group.place(n)] = true));
  }

  /** Chooses the leaders and rewires them. If it cannot, the caller must restore the weights. */
  static Optional<ChosenLeaders> appoint(Group group, double aim) {
    double count = linksFor(group, aim);
    for (ClusterInputs cluster : group.clusters) {
      for (Inflow inflow : cluster.inflows) {
        if (!inflow.free && inflow.cell.length > 1) {
          // A leader cannot hear itself.
          count = Math.max(count, linksFor(group, inflow.total()) + (inflow.internal ? 1 : 0));
        }
      }
    }
    int smallest = group.clusters.stream().mapToInt(c -> c.nodes.length).min().orElseThrow();
    if (!(LEAST_FOLLOWING * count <= smallest)) {
      return Optional.empty();
    }
    ChosenLeaders leaders = new ChosenLeaders(group, bestHeard(group, (int) count));
    return leaders.byCluster.stream().mapToInt(nodes -> nodes.length).min().orElseThrow() == count
            && leaders.rewire(aim)
        ? Optional.of(leaders)
        : Optional.empty();
  }

  private static double linksFor(Group group, double total) {
    return Math.max(1, Math.ceil(total / group.problem.newLinkCeiling()));
  }

  /** Returns each cluster's best heard nodes, among those that may stop hearing the group. */
  private static List<int[]> bestHeard(Group group, int count) {
    double[] heard = new double[group.size()];
    boolean[] bound = new boolean[group.size()];
    group.forEachWire(
        wire -> {
          if (group.place(wire.successor) >= 0) {
            heard[group.place(wire.successor)] += wire.weight;
            bound[group.place(wire.listener)] |= wire.lowest > 0;
          }
        });
    return group.clusters.stream()
        .map(
            cluster ->
                IntStream.of(cluster.nodes)
                    .filter(node -> !bound[group.place(node)])
                    .boxed()
                    .sorted(Comparator.comparingDouble(node -> -heard[group.place(node)]))
                    .limit(count)
                    .mapToInt(Integer::intValue)
                    .toArray())
        .toList();
  }

  private boolean rewire(double aim) {
    for (ClusterInputs cluster : group.clusters) {
      int[] own = among(cluster.nodes);
      for (Inflow inflow : cluster.inflows) {
        if (inflow.cell.length == 1) {
          continue;
        }
        double total =
            inflow.free
                ? (own.length - 1) * group.grain.roundedUp(aim / own.length)
                : inflow.total();
        for (int node : own) {
          Intake intake = inflow.intakes[Arrays.binarySearch(cluster.nodes, node)];
          if (!turn(intake, among(inflow.cell), total)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Makes a node receive the total from these nodes alone, in parts as equal as can be. */
  private boolean turn(Intake intake, int[] leaders, double total) {
    intake.wires.forEach(wire -> wire.weight = 0);
    int[] others = Arrays.stream(leaders).filter(node -> node != intake.listener).toArray();
    double left = total;
    for (int k = 0; k < others.length && left > 0; k++) {
      Wire wire = intake.wire(group.problem, others[k]);
      wire.weight = group.grain.roundedUp(left / (others.length - k));
      left -= wire.weight;
      if (wire.weight > wire.highest) {
        return false;
      }
    }
    return true;
  }

  /** Returns the leaders among a cluster's nodes. */
  int[] among(int[] cluster) {
    return byCluster.get(group.owner(group.place(cluster[0])));
  }

  boolean leading(int place) {
    return leading[place];
  }
}
