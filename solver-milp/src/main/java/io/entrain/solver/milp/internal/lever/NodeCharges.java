package io.entrain.solver.milp.internal.lever;

import io.entrain.core.DesignProblem;
import io.entrain.solver.milp.internal.program.BinaryProgram;
import io.entrain.solver.milp.internal.separable.MoveCharge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** For each node, the values at which a program's variables must stay for it to pay no charge. */
public final class NodeCharges {
  private final DesignProblem problem;
  private final double price;
  private final SortedMap<Integer, SortedMap<Integer, Double>> stays = new TreeMap<>();
  private final BitSet edited = new BitSet();

  public NodeCharges(DesignProblem problem) {
    this.problem = problem;
    this.price = problem.nodeCharge();
  }

  /** Notes that the node is edited in every plan. */
  public void edited(int node) {
    edited.set(node);
    stays.remove(node);
  }

  /** Notes that a variable within a range sets a lever. */
  public void add(int variable, Lever lever, double low, double high) {
    for (Lever.Strand strand : price > 0 ? lever.strands() : List.<Lever.Strand>of()) {
      double stay = strand.weight();
      if (stay < low || stay > high) {
        edited(strand.node());
      } else if (low < high && !edited.get(strand.node())) {
        Double other =
            stays.computeIfAbsent(strand.node(), node -> new TreeMap<>()).put(variable, stay);
        if (other != null && other != stay) {
          edited(strand.node());
        }
      }
    }
  }

  /** Returns the charges that every plan pays. */
  double certain() {
    return price * edited.cardinality();
  }

  /** Returns the charges that a plan may avoid. */
  List<MoveCharge> avoidable() {
    return stays.values().stream().map(own -> MoveCharge.of(price, own)).toList();
  }

  /**
   * Adds the charges to a program whose variables are links. The new variables come last, and each
   * is forced to be set when its node is edited.
   */
  public void post(BinaryProgram program) {
    if (certain() > 0) {
      program.variable(Double.POSITIVE_INFINITY, certain());
    }
    Map<Integer, List<Integer>> ofCluster = new TreeMap<>();
    for (Map.Entry<Integer, SortedMap<Integer, Double>> node : stays.entrySet()) {
      Map<Integer, Double> own = node.getValue();
      int charged = program.variable(0, price);
      ofCluster
          .computeIfAbsent(problem.clusterOf(node.getKey()), unused -> new ArrayList<>())
          .add(charged);
      List<Integer> absent = new ArrayList<>();
      own.forEach(
          (variable, stay) -> {
            if (stay > 0) {
              program.require(new int[] {charged, variable}, new long[] {1, 1}, 1, Long.MAX_VALUE);
            } else {
              absent.add(variable);
            }
          });
      // One condition for each absent link would be tighter, but they are most of the network.
      long[] factors = new long[absent.size() + 1];
      Arrays.fill(factors, -1);
      factors[0] = absent.size();
      program.require(
          IntStream.concat(IntStream.of(charged), absent.stream().mapToInt(i -> i)).toArray(),
          factors,
          0,
          Long.MAX_VALUE);
    }
    ofCluster.remove(-1);
    ofCluster.forEach(
        (cluster, charged) ->
            program.require(
                charged.stream().mapToInt(i -> i).toArray(),
                charged.stream().mapToLong(i -> 1).toArray(),
                charged.size() - mostAlike(cluster),
                Long.MAX_VALUE));
  }

  /**
   * Returns the most nodes of a cluster that can stay as they are: they must hear alike already.
   * CP-SAT would be slow to find that out.
   */
  private long mostAlike(int cluster) {
    return Collections.max(
        Arrays.stream(problem.cluster(cluster))
            .boxed()
            .collect(Collectors.groupingBy(this::cellsHeard, Collectors.counting()))
            .values());
  }

  /**
   * Returns the cell of each successor outside the node's cluster. Clusters have numbers below 0.
   */
  private List<Integer> cellsHeard(int node) {
    return Arrays.stream(problem.network().successors(node))
        .filter(other -> problem.clusterOf(other) != problem.clusterOf(node))
        .map(
            other ->
                problem.balanced() && problem.clusterOf(other) >= 0
                    ? -1 - problem.clusterOf(other)
                    : other)
        .sorted()
        .boxed()
        .toList();
  }

  /** Sets the variables of {@link #post} in a choice of links, from the first one's number on. */
  public void complete(BitSet choice, int first) {
    int next = first;
    if (certain() > 0) {
      choice.set(next++);
    }
    for (Map<Integer, Double> own : stays.values()) {
      choice.set(
          next++,
          own.entrySet().stream()
              .anyMatch(link -> choice.get(link.getKey()) != link.getValue() > 0));
    }
  }
}
