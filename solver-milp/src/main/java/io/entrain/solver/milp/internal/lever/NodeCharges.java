package io.entrain.solver.milp.internal.lever;

import io.entrain.core.DesignProblem;
import io.entrain.solver.milp.internal.program.BinaryProgram;
import io.entrain.solver.milp.internal.separable.MoveCharge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** For each node, the values at which a program's variables must stay for it to pay no charge. */
public final class NodeCharges {
  private final double price;
  private final SortedMap<Integer, SortedMap<Integer, Double>> stays = new TreeMap<>();
  private final BitSet edited = new BitSet();

  public NodeCharges(DesignProblem problem) {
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
    for (Map<Integer, Double> own : stays.values()) {
      int charged = program.variable(0, price);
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
