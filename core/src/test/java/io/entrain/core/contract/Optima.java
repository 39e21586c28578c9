package io.entrain.core.contract;

import io.entrain.core.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The least cost of a case from its raw tables, by means that no solver uses; infinite if none. */
final class Optima {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final DesignCase given;
  private final RawLink[][] links;

  Optima(DesignCase given) {
    this.given = given;
    links = RawLink.allOf(given);
  }

  double ofSharedWeights() {
    double cost = 0;
    for (int cluster = 0; cluster < given.sizes.size(); cluster++) {
      int[] members = given.members(cluster);
      for (int node : members) {
        for (int other : members) {
          cost += given.features.contains(Feature.KEEP_INTERNAL) ? 0 : links[node][other].cost(0);
        }
      }
      cost += byDuality(outsideColumns(cluster), given.goal.least());
    }
    return cost;
  }

  /** For one pair, μ is the shared total plus both internal weights. */
  double ofABalancedPair(double leastMu) {
    List<List<RawLink>> columns = new ArrayList<>(outsideColumns(0));
    columns.add(List.of(links[0][1]));
    columns.add(List.of(links[1][0]));
    return byDuality(columns, leastMu);
  }

  double ofBalancedLinks(double leastMu) {
    return new RawTables(given, leastMu).leastCost();
  }

  private List<List<RawLink>> outsideColumns(int cluster) {
    return IntStream.range(0, given.size())
        .filter(other -> given.cell(other) != cluster)
        .mapToObj(
            other ->
                Arrays.stream(given.members(cluster)).mapToObj(node -> links[node][other]).toList())
        .toList();
  }

  /** Maximizes Lagrange's bound. Every slope of the cost is a multiple of 1/2, and 30 at most. */
  private static double byDuality(List<List<RawLink>> columns, double least) {
    if (columns.stream()
            .mapToDouble(column -> column.stream().mapToDouble(RawLink::high).min().orElseThrow())
            .sum()
        < least) {
      return NONE;
    }
    double best = 0;
    for (int halves = 0; halves <= 60; halves++) {
      double lambda = halves / 2.0;
      double bound = lambda * least;
      for (List<RawLink> column : columns) {
        double cheapest = NONE;
        for (RawLink link : column) {
          // Without a ceiling, no weight need be raised above the least total.
          for (double shared :
              new double[] {
                link.low(), link.weight(), Double.isFinite(link.high()) ? link.high() : least
              }) {
            double cost = -lambda * shared;
            for (RawLink each : column) {
              cost += each.cost(shared);
            }
            cheapest = Math.min(cheapest, cost);
          }
        }
        bound += cheapest;
      }
      best = Math.max(best, bound);
    }
    return best;
  }
}
