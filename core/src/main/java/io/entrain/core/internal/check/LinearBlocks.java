package io.entrain.core.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Builds the {@link CostCurve} of a block from the linear costs of its links. */
final class LinearBlocks {
  /** An amount of weight that can be added or removed at one price. */
  private record Offer(double price, double amount) {}

  private final Statement problem;

  LinearBlocks(Statement problem) {
    this.problem = problem;
  }

  /**
   * Returns a curve that ends at the greatest total that a node has, or at the reach if that is
   * more.
   *
   * @param present the links of each node that has any
   * @param alike whether all absent links have one range and price; they are then counted, not
   *     listed
   */
  CostCurve curve(
      int[] nodes, int[] cell, Map<Integer, List<Integer>> present, double reach, boolean alike) {
    double top = reach;
    for (Map.Entry<Integer, List<Integer>> row : present.entrySet()) {
      top = Math.max(top, total(row.getKey(), row.getValue()));
    }
    CostCurve.Terms terms = new CostCurve.Terms(top);
    present.forEach((node, others) -> addFalls(terms, node, others));
    double ceiling = problem.newLinkCeiling();
    if (ceiling == 0) {
      for (Map.Entry<Integer, List<Integer>> row : present.entrySet()) {
        int[] heard = row.getValue().stream().mapToInt(Integer::intValue).toArray();
        addRises(terms, row.getKey(), heard, total(row.getKey(), row.getValue()), top);
      }
      if (present.size() < nodes.length) {
        terms.atMost(0);
      }
    } else if (alike) {
      double price = problem.uniformAdd(cell[0]).orElseThrow();
      int width = cell.length - (problem.clusterOf(cell[0]) == problem.clusterOf(nodes[0]) ? 1 : 0);
      present.forEach(
          (node, others) -> {
            int absent = width - others.size();
            terms.rise(total(node, others), price);
            terms.atMost(
                sum(others, other -> problem.highest(node, other))
                    + (absent == 0 ? 0 : absent * ceiling));
          });
      if (present.size() < nodes.length) {
        terms.rise(0, (nodes.length - present.size()) * price);
        terms.atMost(width * ceiling);
      }
    } else {
      for (int node : nodes) {
        double total = total(node, present.getOrDefault(node, List.of()));
        if (total < top) {
          addRises(terms, node, cell, total, top);
        }
      }
    }
    return terms.curve();
  }

  private void addFalls(CostCurve.Terms terms, int node, List<Integer> others) {
    List<Offer> offers = new ArrayList<>();
    for (int other : others) {
      double room = problem.weight(node, other) - problem.lowest(node, other);
      if (room > 0) {
        offers.add(new Offer(problem.removeCost(node, other), room));
      }
    }
    double left = sum(others, other -> problem.lowest(node, other));
    terms.atLeast(left);
    // The dearest weight is the last to go, so it lies lowest.
    offers.sort(Comparator.comparingDouble(Offer::price));
    for (int i = offers.size() - 1; i > 0; i--) {
      left += offers.get(i).amount();
      terms.fall(left, offers.get(i).price() - offers.get(i - 1).price());
    }
    if (!offers.isEmpty()) {
      terms.fall(total(node, others), offers.get(0).price());
    }
  }

  private void addRises(CostCurve.Terms terms, int node, int[] cell, double total, double top) {
    List<Offer> offers = new ArrayList<>();
    for (int other : cell) {
      double room = problem.highest(node, other) - problem.weight(node, other);
      if (room > 0) {
        offers.add(new Offer(problem.addCost(node, other), room));
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::price));
    double reached = total;
    for (int i = 0; i < offers.size() && reached < top; i++) {
      terms.rise(reached, offers.get(i).price() - (i == 0 ? 0 : offers.get(i - 1).price()));
      reached += offers.get(i).amount();
    }
    terms.atMost(Arrays.stream(cell).mapToDouble(other -> problem.highest(node, other)).sum());
  }

  private double total(int node, List<Integer> others) {
    return sum(others, other -> problem.weight(node, other));
  }

  // Nearly every cell is one node, for which a stream's compensated sum costs ten times the term.
  private static double sum(List<Integer> others, IntToDoubleFunction term) {
    return others.size() == 1
        ? term.applyAsDouble(others.get(0))
        : others.stream().mapToDouble(term::applyAsDouble).sum();
  }
}
