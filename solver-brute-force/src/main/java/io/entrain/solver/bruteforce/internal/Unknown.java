package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.InternalLinks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A weight to be chosen, with all the links that must end with it. */
final class Unknown {
  private record Member(int node, int source, double weight, double lowest, double highest) {}

  private final DesignProblem problem;
  private final List<Member> links = new ArrayList<>();

  /**
   * The weight with which these nodes listen to a source, and it to them if edits are symmetric.
   */
  Unknown(DesignProblem problem, int[] nodes, int source) {
    this.problem = problem;
    for (int node : nodes) {
      links.add(member(node, source));
      if (problem.symmetric()) {
        links.add(member(source, node));
      }
    }
  }

  /**
   * Returns the cost of ending with a weight, but for node charges; infinite if it is ruled out.
   */
  double cost(double after) {
    double cost = 0;
    for (Member link : links) {
      if (after < link.lowest || after > link.highest) {
        return Double.POSITIVE_INFINITY;
      }
      cost += problem.cost(link.node, link.source, after);
    }
    return cost;
  }

  /** Returns the allowed weights at which a linear cost or a charge bends, jumps or ends. */
  DoubleStream corners() {
    return links.stream()
        .flatMapToDouble(link -> DoubleStream.of(link.weight, link.lowest, link.highest))
        .distinct()
        .filter(weight -> Double.isFinite(weight) && Double.isFinite(cost(weight)))
        .sorted();
  }

  /** Marks the nodes that pay a charge if the weight ends so. */
  void charge(double after, BitSet nodes) {
    if (problem.nodeCharge() > 0) {
      links.stream().filter(link -> link.weight != after).forEach(link -> nodes.set(link.node));
    }
  }

  Stream<Edit> edits(double after) {
    return links.stream()
        .filter(link -> link.weight != after)
        .map(link -> problem.edit(link.node, link.source, after));
  }

  void write(double after, double[][] weights) {
    links.forEach(link -> weights[link.node][link.source] = after);
  }

  /** Returns the first cluster that listens with this weight. */
  int cluster() {
    return problem.clusterOf(links.get(0).node);
  }

  /** Returns one for each link that a cluster loses, as internal links are removed. */
  static List<Unknown> removedWithin(DesignProblem problem, int cluster) {
    List<Unknown> removed = new ArrayList<>();
    for (int node : problem.cluster(cluster)) {
      Arrays.stream(problem.network().successors(node))
          .filter(other -> problem.clusterOf(other) == cluster && problem.weight(node, other) > 0)
          .filter(other -> !problem.symmetric() || node < other)
          .forEach(other -> removed.add(new Unknown(problem, new int[] {node}, other)));
    }
    return problem.internal() == InternalLinks.KEEP ? List.of() : removed;
  }

  private Member member(int node, int source) {
    return new Member(
        node,
        source,
        problem.weight(node, source),
        problem.lowest(node, source),
        problem.highest(node, source));
  }
}
