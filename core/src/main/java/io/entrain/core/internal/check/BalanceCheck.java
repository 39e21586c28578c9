package io.entrain.core.internal.check;

import io.entrain.core.NodeModel;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.expression.Interaction;
import io.entrain.core.internal.network.Adjacency;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Checks that the nodes of a cluster receive the same total from a cell. Shared successors are the
 * case in which every cell is one node. Totals are summed exactly.
 */
public final class BalanceCheck {
  // Balanced totals may differ by this fraction, which is the rounding of a few weights.
  private static final double OF_TOTAL = 4e-15;
  // However many weights a total has, the difference stays below a quarter of 1e-6 for weights up
  // to 1e7, and keeps that ratio to the largest weight beyond.
  private static final double OF_LARGEST = 2.5e-14;
  private static final double LARGE = 1e7;

  /** The least and the greatest total that the nodes of a cluster receive from one cell. */
  private static final class Spread {
    final Set<Integer> listeners = new HashSet<>();
    BigDecimal least = BigDecimal.ZERO;
    BigDecimal most = BigDecimal.ZERO;
    int leastAt;
    int mostAt;
    double largestWeight;

    void add(int node, BigDecimal total) {
      if (listeners.isEmpty() || total.compareTo(least) < 0) {
        least = total;
        leastAt = node;
      }
      if (total.compareTo(most) > 0) {
        most = total;
        mostAt = node;
      }
      listeners.add(node);
    }

    boolean negligible() {
      return most.subtract(least).doubleValue()
          <= Math.min(OF_TOTAL * most.doubleValue(), OF_LARGEST * Math.max(LARGE, largestWeight));
    }
  }

  private BalanceCheck() {}

  /** Returns two nodes of the cluster that receive unequally from another cell, in words. */
  static Optional<String> outside(Rewiring rewiring, int cluster) {
    Statement problem = rewiring.problem();
    SortedMap<Integer, Spread> spreads =
        spreads(
            rewiring, cluster, other -> problem.clusterOf(other) != cluster, rewiring.cells()::of);
    return spreads.entrySet().stream()
        .filter(
            cell ->
                problem.goal().balanced()
                    ? !cell.getValue().negligible()
                    : cell.getValue().least.compareTo(cell.getValue().most) != 0)
        .findFirst()
        .map(
            cell ->
                describe(
                    rewiring.result(), cell.getValue(), rewiring.cells().describe(cell.getKey())));
  }

  /** Returns whether the clusters are balanced without an edit, whatever the problem's goal. */
  public static boolean asItIs(Statement problem) {
    List<int[]> clusters = problem.clusters();
    IntUnaryOperator cellOf =
        node -> problem.clusterOf(node) < 0 ? node : clusters.get(problem.clusterOf(node))[0];
    return IntStream.range(0, clusters.size())
        .allMatch(
            cluster ->
                spreads(
                        problem.links(),
                        clusters.get(cluster),
                        other -> problem.clusterOf(other) != cluster,
                        cellOf)
                    .values()
                    .stream()
                    .allMatch(Spread::negligible));
  }

  /** Returns two nodes of the cluster that receive unequally from the cluster itself, in words. */
  static Optional<String> inside(Rewiring rewiring, int cluster) {
    return spreads(
            rewiring, cluster, other -> rewiring.problem().clusterOf(other) == cluster, other -> 0)
        .values()
        .stream()
        .filter(spread -> !spread.negligible())
        .findFirst()
        .map(spread -> describe(rewiring.result(), spread, "their own cluster"));
  }

  /**
   * Returns why the edits leave the model no synchronous state, if they do. An interaction that
   * does not vanish between equal states needs the links inside a cluster to be balanced too.
   */
  public static Optional<String> interactionFault(NodeModel model, Rewiring rewiring) {
    if (model.diffusive() || Interaction.of(model).vanishesBetweenEqualStates()) {
      return Optional.empty();
    }
    return IntStream.range(0, rewiring.problem().clusters().size())
        .boxed()
        .flatMap(cluster -> inside(rewiring, cluster).stream())
        .findFirst()
        .map(
            uneven ->
                "the interaction of %s does not vanish between equal states, so the links inside a cluster must be balanced too, but %s"
                    .formatted(model.name(), uneven));
  }

  private static SortedMap<Integer, Spread> spreads(
      Rewiring rewiring, int cluster, IntPredicate counts, IntUnaryOperator cellOf) {
    return spreads(rewiring.result(), rewiring.problem().clusters().get(cluster), counts, cellOf);
  }

  private static SortedMap<Integer, Spread> spreads(
      Adjacency network, int[] nodes, IntPredicate counts, IntUnaryOperator cellOf) {
    SortedMap<Integer, Spread> spreads = new TreeMap<>();
    for (int node : nodes) {
      Map<Spread, BigDecimal> totals = new HashMap<>();
      for (int index = 0; index < network.successorCount(node); index++) {
        int other = network.successor(node, index);
        if (counts.test(other)) {
          double weight = network.successorWeight(node, index);
          Spread spread = spreads.computeIfAbsent(cellOf.applyAsInt(other), unused -> new Spread());
          spread.largestWeight = Math.max(spread.largestWeight, weight);
          totals.merge(spread, new BigDecimal(weight), BigDecimal::add);
        }
      }
      totals.forEach((spread, total) -> spread.add(node, total));
    }
    for (Spread spread : spreads.values()) {
      Arrays.stream(nodes)
          .filter(node -> !spread.listeners.contains(node))
          .findFirst()
          .ifPresent(node -> spread.add(node, BigDecimal.ZERO));
    }
    return spreads;
  }

  private static String describe(Adjacency network, Spread spread, String cell) {
    return "%s receives %s and %s receives %s from %s"
        .formatted(
            network.name(spread.mostAt),
            Text.exact(spread.most.doubleValue()),
            network.name(spread.leastAt),
            Text.exact(spread.least.doubleValue()),
            cell);
  }
}
