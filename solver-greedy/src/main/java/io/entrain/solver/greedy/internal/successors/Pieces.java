package io.entrain.solver.greedy.internal.successors;

import io.entrain.core.DesignProblem;
import io.entrain.core.InternalLinks;
import io.entrain.core.internal.Tariff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** What a cluster pays for each outside node's shared weight, as linear pieces. */
public final class Pieces {
  private record Heard(int listener, double weight) {}

  private final DesignProblem problem;
  private final Tariff tariff;
  private final int[] cluster;
  private final double ceiling;
  private final boolean uniform;
  private final boolean alike;

  /** The cluster and all that it hears, in ascending order. */
  private final int[] known;

  private final List<Piece> present = new ArrayList<>();
  private final Map<Integer, Double> forced = new HashMap<>();
  private boolean possible = true;

  /** Prices the nodes to which some node of the cluster listens. */
  public Pieces(DesignProblem problem, int index) {
    this.problem = problem;
    this.tariff = Tariff.of(problem);
    this.cluster = problem.cluster(index);
    this.ceiling = problem.newLinkCeiling();
    this.uniform = tariff.uniform();
    this.alike = tariff.alike();
    Map<Integer, List<Heard>> listeners = new HashMap<>();
    for (int node : cluster) {
      for (int slot = 0; slot < problem.network().successorCount(node); slot++) {
        int other = problem.network().successor(node, slot);
        double weight = problem.coupling().successorWeight(node, slot);
        if (weight > 0 && problem.clusterOf(other) != index) {
          listeners
              .computeIfAbsent(other, unused -> new ArrayList<>(2))
              .add(new Heard(node, weight));
        } else if (weight > 0 && problem.internal() == InternalLinks.REMOVE) {
          possible &= problem.lowest(node, other) == 0;
        }
      }
    }
    listeners.forEach(this::price);
    known =
        IntStream.concat(
                Arrays.stream(cluster), listeners.keySet().stream().mapToInt(Integer::intValue))
            .sorted()
            .toArray();
    present.sort(null);
  }

  /**
   * Returns false if the constraints keep an internal link, or leave some node no shared weight.
   */
  boolean possible() {
    return possible;
  }

  /** Returns the least shared weight of each node that the constraints keep in. */
  Map<Integer, Double> forced() {
    return forced;
  }

  /** Returns the cluster and all that it hears, in ascending order. */
  int[] known() {
    return known;
  }

  /** Returns the pieces of the nodes to which some cluster node listens already, cheapest first. */
  public List<Piece> present() {
    return present;
  }

  /** Returns enough of the other nodes to reach a total, and any that are worthwhile, in order. */
  public List<Piece> strangers(double total) {
    if (ceiling == 0) {
      return List.of();
    }
    double wanted = problem.weighted() ? Math.floor(total / ceiling) + 1 : total;
    int mostFree =
        problem.weighted() ? 0 : problem.constraints().maxSuccessors().orElse(Integer.MAX_VALUE);
    PriorityQueue<Piece> dearestFirst = new PriorityQueue<>(Comparator.reverseOrder());
    int size = problem.network().size();
    for (int other = 0, next = 0; other < size; other++) {
      if (next < known.length && known[next] == other) {
        next++;
        continue;
      }
      double price = priceOfAbsent(other, 0);
      if (price == Double.POSITIVE_INFINITY) {
        continue;
      }
      if (dearestFirst.size() < wanted
          || (price == 0 && dearestFirst.size() < mostFree)
          || (!dearestFirst.isEmpty() && price < dearestFirst.element().slope())) {
        dearestFirst.add(piece(other, 0, ceiling, price, true));
        if (dearestFirst.size() > wanted && !dearestFirst.element().worthwhile()) {
          dearestFirst.remove();
        }
      } else if (uniform) {
        // Every later stranger costs the same and loses the tie.
        break;
      }
    }
    return dearestFirst.stream().sorted().toList();
  }

  /** Cuts the range of one node's shared weight at the weights with which it is heard. */
  private void price(int other, List<Heard> heard) {
    heard.sort(Comparator.comparingDouble(Heard::weight));
    double adding = priceOfAbsent(other, heard.size());
    double lowest = 0;
    double highest =
        heard.size() == cluster.length
            ? Double.POSITIVE_INFINITY
            : adding < Double.POSITIVE_INFINITY ? ceiling : 0;
    for (Heard link : heard) {
      lowest = Math.max(lowest, problem.lowest(link.listener(), other));
      highest = Math.min(highest, problem.highest(link.listener(), other));
    }
    possible &= lowest <= highest;
    if (lowest > 0) {
      forced.put(other, lowest);
    }
    double[] removing = removalPrices(other, heard, lowest);
    double from = lowest;
    for (int k = 0; k <= heard.size() && from < highest; k++) {
      double to = k < heard.size() ? Math.min(heard.get(k).weight(), highest) : highest;
      if (to > from) {
        present.add(piece(other, from, to, adding - removing[k], k == heard.size()));
        from = to;
      }
      if (from < highest) {
        adding += tariff.add(heard.get(k).listener(), other);
      }
    }
  }

  /** Returns, where the sorted weights step up, the price of lowering all links from there on. */
  private double[] removalPrices(int other, List<Heard> heard, double lowest) {
    double[] prices = new double[heard.size() + 1];
    for (int end = heard.size(), start = end;
        end > 0 && heard.get(end - 1).weight() > lowest;
        end = start) {
      while (start > 0 && heard.get(start - 1).weight() == heard.get(end - 1).weight()) {
        start--;
      }
      prices[start] = prices[end];
      for (int k = start; k < end; k++) {
        prices[start] += tariff.remove(heard.get(k).listener(), other);
      }
    }
    return prices;
  }

  // A weight that is free to raise has no natural end, so it goes above all present ones only at
  // need.
  private Piece piece(int other, double from, double to, double slope, boolean aboveAll) {
    return new Piece(other, from, to, slope, slope <= 0 && !(aboveAll && problem.weighted()));
  }

  /** Returns the price of raising the absent links to a node; infinite if one may not be raised. */
  private double priceOfAbsent(int other, int presentCount) {
    double sum = 0;
    for (int node : cluster) {
      if (presentCount == 0 || problem.weight(node, other) == 0) {
        if (!problem.mayRaise(node, other)) {
          return Double.POSITIVE_INFINITY;
        }
        if (alike) {
          return (cluster.length - presentCount) * tariff.add(node, other);
        }
        sum += tariff.add(node, other);
      }
    }
    return sum;
  }
}
