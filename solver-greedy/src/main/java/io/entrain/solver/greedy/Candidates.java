package io.entrain.solver.greedy;

import io.entrain.core.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** The outside nodes of a problem that can be among the cheapest, priced and sorted. */
final class Candidates {
  private static final double RULED_OUT = Double.POSITIVE_INFINITY;

  /** The links from the cluster to one outside node. */
  private static final class Present {
    int count;
    double removalCost;
  }

  private final Problem problem;
  private final int[] cluster;
  private final Map<Integer, Present> present = new HashMap<>();
  private final boolean uniform;

  Candidates(Problem problem) {
    this.problem = problem;
    this.cluster = problem.cluster();
    this.uniform = problem.costs().uniformAdd().isPresent();
    for (int node : cluster) {
      for (int other : problem.network().successors(node)) {
        if (!problem.inCluster(other)) {
          Present links = present.computeIfAbsent(other, unused -> new Present());
          links.count++;
          links.removalCost +=
              problem.mayRemove(node, other) ? problem.removeCost(node, other) : RULED_OUT;
        }
      }
    }
  }

  /** Returns the nodes to which some cluster node listens already, cheapest first. */
  List<Candidate> successors() {
    return present.entrySet().stream()
        .map(
            entry ->
                new Candidate(
                    entry.getKey(),
                    additionCost(entry.getKey(), entry.getValue().count)
                        - entry.getValue().removalCost))
        .sorted()
        .toList();
  }

  /** Returns the cheapest k̄ of the other nodes, and any more that are free, cheapest first. */
  List<Candidate> strangers() {
    if (problem.constraints().removeOnly()) {
      return List.of();
    }
    int wanted = problem.minSuccessors();
    PriorityQueue<Candidate> dearestFirst = new PriorityQueue<>(Comparator.reverseOrder());
    // Asking the map would box every node's number.
    int[] known = present.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    for (int other = 0; other < problem.network().size(); other++) {
      if (problem.inCluster(other) || Arrays.binarySearch(known, other) >= 0) {
        continue;
      }
      double cost = additionCost(other, 0);
      if (cost == RULED_OUT) {
        continue;
      }
      if (dearestFirst.size() < wanted
          || (cost == 0 && dearestFirst.size() < problem.maxSuccessors())
          || (!dearestFirst.isEmpty() && cost < dearestFirst.element().cost())) {
        dearestFirst.add(new Candidate(other, cost));
        if (dearestFirst.size() > wanted && dearestFirst.element().cost() > 0) {
          dearestFirst.remove();
        }
      } else if (uniform) {
        // Every later stranger costs the same and loses the tie.
        break;
      }
    }
    return dearestFirst.stream().sorted().toList();
  }

  private double additionCost(int other, int presentCount) {
    boolean alike = uniform && problem.constraints().forbiddenLinks().isEmpty();
    double sum = 0;
    for (int node : cluster) {
      if (presentCount == 0 || !problem.network().listens(node, other)) {
        if (!problem.mayAdd(node, other)) {
          return RULED_OUT;
        }
        if (alike) {
          return (cluster.length - presentCount) * problem.addCost(node, other);
        }
        sum += problem.addCost(node, other);
      }
    }
    return sum;
  }
}
