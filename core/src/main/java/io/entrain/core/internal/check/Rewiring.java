package io.entrain.core.internal.check;

import io.entrain.core.Edit;
import io.entrain.core.internal.network.Adjacency;
import io.entrain.core.internal.problem.Goal;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Edits applied to the rows of the clusters' nodes, whether or not they are allowed. */
public final class Rewiring {
  // How far a weight may be off by rounding, as a part of the total that it had to make up.
  private static final double SHARED_ROUNDING = 1e-12;
  private static final double BALANCED_ROUNDING = 1e-14;

  // The lowest point of a curve is found by iteration, and a solver may stop this near its cost.
  private static final double CURVED_ROUNDING = 1e-9;

  private final Statement problem;
  private final Goal goal;
  private final Cells cells;
  private final Map<Integer, SortedMap<Integer, Double>> changes = new HashMap<>();
  private final Adjacency result;
  private long[] touched = {};

  public Rewiring(Statement problem, List<Edit> edits) {
    this.problem = problem;
    this.goal = problem.goal();
    this.cells = new Cells(problem);
    for (Edit edit : edits) {
      changes
          .computeIfAbsent(problem.listener(edit), unused -> new TreeMap<>())
          .put(problem.successor(edit), edit.after());
    }
    this.result = clusterRows();
  }

  public Statement problem() {
    return problem;
  }

  public Cells cells() {
    return cells;
  }

  /**
   * Returns the edited network with only the links by which cluster nodes listen. No other link
   * bears on balance or on μ, and a large network is spared a copy.
   */
  public Adjacency result() {
    return result;
  }

  /** Returns the new weight of each edited link of the node, by successor. */
  public SortedMap<Integer, Double> changes(int node) {
    return changes.getOrDefault(node, Collections.emptySortedMap());
  }

  /** Returns the cells of one node that the cluster's first node listens to, with the weights. */
  public SortedMap<Integer, Double> successors(int cluster) {
    int node = problem.clusters().get(cluster)[0];
    SortedMap<Integer, Double> weights = new TreeMap<>();
    for (int index = 0; index < result.successorCount(node); index++) {
      int other = result.successor(node, index);
      if (problem.clusterOf(other) != cluster && !cells.isCluster(other)) {
        weights.put(other, result.successorWeight(node, index));
      }
    }
    return weights;
  }

  /** Returns what the cluster's first node receives from outside the cluster, rounded down. */
  public double total(int cluster) {
    return inflow(problem.clusters().get(cluster)[0]);
  }

  /** Returns what a cluster's node receives from outside the cluster, rounded down. */
  double inflow(int node) {
    int cluster = problem.clusterOf(node);
    return sumRoundedDown(
        IntStream.range(0, result.successorCount(node))
            .filter(index -> problem.clusterOf(result.successor(node, index)) != cluster)
            .mapToDouble(index -> result.successorWeight(node, index)));
  }

  /** Returns the exact sum of finite weights, rounded down so that a guarantee may rest on it. */
  public static double sumRoundedDown(DoubleStream weights) {
    BigDecimal exact = weights.mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
    double nearest = Math.min(exact.doubleValue(), Double.MAX_VALUE);
    return new BigDecimal(nearest).compareTo(exact) > 0 ? Math.nextDown(nearest) : nearest;
  }

  /** Returns the cost of the cluster's edits. Stored sweeps depend on the order of this sum. */
  public Cost cost(int cluster) {
    DoubleStream.Builder costs = DoubleStream.builder();
    double rounding = 0;
    for (int node : problem.clusters().get(cluster)) {
      double noise = noise(cluster, node);
      for (int sign : new int[] {1, -1}) {
        for (Map.Entry<Integer, Double> change : changes(node).entrySet()) {
          int other = change.getKey();
          double amount = sign * (change.getValue() - problem.weight(node, other));
          if (amount > 0) {
            double price =
                sign > 0 ? problem.addCost(node, other) : problem.removeCost(node, other);
            if (problem.curved()) {
              price = Math.abs(problem.price(node, other).slope(change.getValue(), sign < 0));
            }
            costs.add(problem.cost(node, other, change.getValue()));
            rounding += price * Math.min(amount, noise);
          }
        }
      }
    }
    if (problem.nodeCharge() > 0) {
      costs.add(problem.nodeCharge() * touched(cluster));
    }
    double sum = costs.build().sum();
    return new Cost(sum, rounding + (problem.curved() ? CURVED_ROUNDING * sum : 0));
  }

  /**
   * Counts the edited nodes for which a cluster pays: its own, and those outside whose first edit
   * is with it.
   */
  private long touched(int cluster) {
    if (touched.length == 0) {
      touched = new long[problem.clusters().size()];
      changes.forEach(
          (node, row) -> {
            int own = problem.clusterOf(node);
            touched[Math.max(0, own >= 0 ? own : problem.clusterOf(row.firstKey()))]++;
          });
    }
    return touched[cluster];
  }

  private double noise(int cluster, int node) {
    if (!problem.goal().balanced()) {
      double most = problem.maxInflow();
      return goal.rounding(
          SHARED_ROUNDING,
          Math.max(
              problem.minTotal(cluster),
              Double.isFinite(most) ? Math.min(most, total(cluster)) : 0));
    }
    double total = 0;
    for (int index = 0; index < result.successorCount(node); index++) {
      total += result.successorWeight(node, index);
    }
    return goal.rounding(BALANCED_ROUNDING, total);
  }

  private Adjacency clusterRows() {
    Adjacency network = problem.links();
    int[] start = new int[network.size() + 1];
    IntStream.Builder successors = IntStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int node = 0; node < network.size(); node++) {
      start[node + 1] = start[node];
      if (problem.clusterOf(node) < 0) {
        continue;
      }
      SortedMap<Integer, Double> edited = changes(node);
      int[] others =
          IntStream.concat(
                  Arrays.stream(network.successors(node)),
                  edited.keySet().stream().mapToInt(other -> other))
              .toArray();
      Arrays.sort(others);
      for (int i = 0; i < others.length; i++) {
        double weight = edited.getOrDefault(others[i], problem.weight(node, others[i]));
        if (weight > 0 && others[i] != node && (i == 0 || others[i] != others[i - 1])) {
          successors.add(others[i]);
          weights.add(weight);
          start[node + 1]++;
        }
      }
    }
    return new Adjacency(
        network.names(), start, successors.build().toArray(), weights.build().toArray());
  }
}
