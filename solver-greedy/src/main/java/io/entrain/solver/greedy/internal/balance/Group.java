package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.ProvableMu;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Clusters whose μ is independent of all others'. Their nodes have places from 0, one cluster after
 * another.
 */
final class Group {
  /** The largest dimension for which the modes are found by dense elimination. */
  static final int MAX_DENSE = ProvableMu.MAX_EQUAL;

  final DesignProblem problem;
  final Grain grain;
  final List<ClusterInputs> clusters;

  /** Where each cluster's places begin, and last their number. */
  final int[] starts;

  /** The μ to reach: the problem's, and the margin that its proof needs. */
  double target;

  /** The least change of a weight over which a cost that is not linear counts as linear. */
  double stride;

  private final int[] nodes;
  private final int[] owners;
  private final int[] places;

  /** {@code places} has an entry for each node of the network, and all groups share it. */
  Group(DesignProblem problem, List<ClusterInputs> clusters, int[] places, double target) {
    this.problem = problem;
    this.grain = Grain.of(problem);
    this.clusters = clusters;
    this.places = places;
    this.target = target;
    this.stride = Math.abs(target) / 16;
    starts = new int[clusters.size() + 1];
    nodes = clusters.stream().flatMapToInt(cluster -> Arrays.stream(cluster.nodes)).toArray();
    owners = new int[nodes.length];
    for (int c = 0; c < clusters.size(); c++) {
      starts[c + 1] = starts[c] + clusters.get(c).nodes.length;
      Arrays.fill(owners, starts[c], starts[c + 1], c);
    }
    for (int place = 0; place < nodes.length; place++) {
      places[nodes[place]] = place;
    }
  }

  /**
   * Returns the size of a typical step in a weight, and so in μ, while these modes are the weakest.
   */
  double step(List<Mode> modes) {
    double size = Math.abs(target);
    for (Mode mode : modes) {
      size = Math.max(size, target - mode.value);
    }
    return grain.step(size / 4);
  }

  void widenMargin() {
    target += 30 * (target - problem.minMu());
  }

  int size() {
    return nodes.length;
  }

  /** Returns the number of independent ways in which the clusters' nodes can differ. */
  int dimension() {
    return size() - clusters.size();
  }

  boolean large() {
    return dimension() > MAX_DENSE;
  }

  /** Returns a node's place, or -1 if it is not in this group. */
  int place(int node) {
    int place = places[node];
    return place < nodes.length && nodes[place] == node ? place : -1;
  }

  /** Returns the index, within the group, of a place's cluster; -1 for -1. */
  int owner(int place) {
    return place < 0 ? -1 : owners[place];
  }

  int clusterSize(int place) {
    return starts[owners[place] + 1] - starts[owners[place]];
  }

  /** Returns whether two places are in one cluster. */
  boolean together(int first, int second) {
    return owners[first] == owners[second];
  }

  /** Returns how much more the nodes of one of the clusters may hear from outside it. */
  double headroom(int cluster) {
    double ceiling = problem.maxInflow().orElse(Double.POSITIVE_INFINITY);
    double room = ceiling - clusters.get(cluster).inflow();
    return room < 1e-12 * ceiling && Double.isFinite(ceiling) ? 0 : room;
  }

  void forEachWire(Consumer<Wire> action) {
    clusters.forEach(cluster -> cluster.wires.forEach(action));
  }

  /** Returns an action that puts every weight back to what it is now. */
  Runnable restorer() {
    IdentityHashMap<Wire, Double> edited = new IdentityHashMap<>();
    forEachWire(
        wire -> {
          if (wire.weight != wire.original) {
            edited.put(wire, wire.weight);
          }
        });
    return () -> forEachWire(wire -> wire.weight = edited.getOrDefault(wire, wire.original));
  }

  /**
   * Searches again from another start. Keeps the result if the search succeeds below the given
   * cost, and returns whether it did.
   */
  boolean instead(Runnable start, double cost, BooleanSupplier search) {
    Runnable back = restorer();
    start.run();
    if (search.getAsBoolean() && cost() < cost) {
      return true;
    }
    back.run();
    return false;
  }

  double cost() {
    CompensatedSum sum = new CompensatedSum();
    for (ClusterInputs cluster : clusters) {
      for (Wire wire : cluster.wires) {
        if (wire.weight != wire.original) {
          sum.add(wire.cost());
        }
      }
    }
    return sum.value();
  }
}
