package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.problem.LinkPrice;
import io.entrain.core.internal.problem.Potentials;
import io.entrain.solver.greedy.internal.block.Obstacle;
import io.entrain.solver.greedy.internal.block.OneWayBlock;
import io.entrain.solver.greedy.internal.block.PotentialSweeps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One block: what the nodes of a cluster receive from one cell. Balance asks for equal totals,
 * unless the block is free.
 */
final class Inflow {
  /** From this total on, the block's cost rises faster by so much. */
  private record Bend(double total, double steeper) {}

  final int[] cell;

  /** Whether the cell is the cluster itself. */
  final boolean internal;

  /**
   * Whether the totals may differ, as internal ones may unless the partition is to be equitable.
   */
  final boolean free;

  final Intake[] intakes;

  /** If edits are symmetric and the cell is a cluster: what that receives from this one. */
  @Nullable Inflow mirror;

  /** The certificate of the cheapest balance, where the verifier needs one. */
  List<Potentials.Line> lines = List.of();

  private final int[] cluster;
  private final Tariff tariff;

  /** Whether all absent links are considered, as under a curved cost they must be. */
  private boolean complete;

  Inflow(DesignProblem problem, Tariff tariff, int[] cluster, int[] cell, List<Wire> register) {
    this.cluster = cluster;
    this.tariff = tariff;
    this.cell = cell;
    this.internal = cell[0] == cluster[0];
    this.free = internal && !problem.equitable();
    this.intakes = new Intake[cluster.length];
    for (int i = 0; i < cluster.length; i++) {
      intakes[i] = new Intake(tariff, cluster[i], register);
    }
  }

  Intake intake(int listener) {
    return intakes[Arrays.binarySearch(cluster, listener)];
  }

  /**
   * Makes two blocks each other's mirror. Their wires are the present links, in ascending order.
   */
  void pair(Inflow other) {
    int[] paired = new int[cell.length];
    for (Intake intake : intakes) {
      intake.mirrors = other::intake;
      for (Wire wire : intake.wires) {
        int column = Arrays.binarySearch(cell, wire.successor);
        wire.pair(other.intakes[column].wires.get(paired[column]++));
      }
    }
    for (Intake intake : other.intakes) {
      intake.mirrors = this::intake;
    }
    mirror = other;
    other.mirror = this;
  }

  /** Returns what each node receives, if the block is balanced. */
  double total() {
    return intakes[0].total();
  }

  double cost() {
    CompensatedSum sum = new CompensatedSum();
    for (Intake intake : intakes) {
      sum.add(intake.sum(Wire::cost));
    }
    return sum.value();
  }

  /** Returns whether the totals are equal, to a fraction of them. */
  boolean level(double tolerance) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Intake intake : intakes) {
      least = Math.min(least, intake.total());
      most = Math.max(most, intake.total());
    }
    return most - least <= tolerance * least;
  }

  /**
   * Balances a block that has no mirror as cheaply as can be, or says why it cannot be. At linear
   * costs it takes the largest such total that some node receives or exceeds.
   */
  Optional<Obstacle> balance(DesignProblem problem) {
    if (free || level(Intake.ROUNDING)) {
      return Optional.empty();
    }
    double most = 0;
    for (Intake intake : intakes) {
      most = Math.max(most, intake.total());
    }
    considerAllIfCurved(problem);
    IntToDoubleFunction meanWeight = meanWeights();
    int[] bestHeardFirst = cell.length == 1 ? cell : sorted(cell, meanWeight);
    double low = 0;
    double high = most;
    for (Intake intake : intakes) {
      if (!complete && intake.total() < most) {
        intake.considerAbsent(problem, bestHeardFirst, most - intake.total());
      }
      low = Math.max(low, intake.sum(wire -> wire.lowest));
      high = Math.min(high, intake.sum(wire -> wire.highest));
    }
    if (low - high > Intake.ROUNDING * high) {
      return Optional.of(new Obstacle(low, high, 0));
    }
    if (complete) {
      if (!(PotentialSweeps.suit(tariff, intakes.length, cell.length) && swept())) {
        cheapest(problem, List.of(this), Double.POSITIVE_INFINITY);
      }
      return Optional.empty();
    }
    double total = Math.max(low, Math.min(high, largestMinimizer(meanWeight)));
    for (Intake intake : intakes) {
      boolean up = intake.total() < total;
      intake.reach(total, up, intake.cheapestFirst(up, meanWeight));
    }
    return Optional.empty();
  }

  private boolean swept() {
    PotentialSweeps sweeps = new PotentialSweeps(links(), false);
    if (!sweeps.converge()) {
      return false;
    }
    sweeps.write(this::set);
    lines = sweeps.lines();
    even();
    return true;
  }

  private LinkPrice[][] links() {
    return Arrays.stream(intakes)
        .map(intake -> intake.wires.stream().map(Wire::linkPrice).toArray(LinkPrice[]::new))
        .toArray(LinkPrice[][]::new);
  }

  private void set(int row, int place, double weight) {
    intakes[row].wires.get(place).set(weight);
  }

  private void considerAllIfCurved(DesignProblem problem) {
    if (!complete && !tariff.linear()) {
      complete = true;
      for (int i = 0; i < intakes.length && problem.newLinkCeiling() > 0; i++) {
        intakes[i].considerAbsent(problem, cell, Double.POSITIVE_INFINITY);
      }
    }
  }

  /**
   * Balances blocks that have no mirror as cheaply as can be, with a ceiling on the sum of their
   * totals. Returns that sum, which is higher only if the rules leave no less.
   */
  static double cheapest(DesignProblem problem, List<Inflow> inflows, double ceiling) {
    List<OneWayBlock> blocks = inflows.stream().map(inflow -> inflow.asBlock(problem)).toList();
    double sum = OneWayBlock.cheapest(blocks, ceiling);
    double steep = blocks.stream().mapToDouble(OneWayBlock::steepness).reduce(0, Double::sum);
    for (int b = 0; b < blocks.size(); b++) {
      Inflow inflow = inflows.get(b);
      blocks.get(b).write(inflow::set);
      inflow.lines =
          inflow.complete && inflow.cell.length > 1 ? blocks.get(b).lines(steep) : List.of();
    }
    return sum;
  }

  private OneWayBlock asBlock(DesignProblem problem) {
    considerAllIfCurved(problem);
    double[][] weights = new double[intakes.length][];
    for (int i = 0; i < intakes.length; i++) {
      weights[i] = intakes[i].wires.stream().mapToDouble(wire -> wire.weight).toArray();
    }
    return new OneWayBlock(links(), weights, cell.length == 1);
  }

  private static int[] sorted(int[] nodes, IntToDoubleFunction descending) {
    Integer[] order = new Integer[nodes.length];
    Arrays.setAll(order, k -> nodes[k]);
    Arrays.sort(order, Comparator.comparingDouble(node -> -descending.applyAsDouble(node)));
    int[] result = new int[nodes.length];
    Arrays.setAll(result, k -> order[k]);
    return result;
  }

  private IntToDoubleFunction meanWeights() {
    if (cell.length == 1) {
      return node -> 0;
    }
    Map<Integer, Double> sums = new HashMap<>();
    for (Intake intake : intakes) {
      intake.wires.forEach(wire -> sums.merge(wire.successor, wire.weight, Double::sum));
    }
    return node -> sums.getOrDefault(node, 0.0) / intakes.length;
  }

  /** Each node's last price is continued past the end of its range, which the caller enforces. */
  private double largestMinimizer(IntToDoubleFunction meanWeight) {
    List<Bend> bends = new ArrayList<>();
    CompensatedSum slope = new CompensatedSum();
    for (Intake intake : intakes) {
      List<Wire> down = intake.cheapestFirst(false, meanWeight);
      double price = down.isEmpty() ? 0 : -down.get(down.size() - 1).removePrice;
      slope.add(price);
      CompensatedSum total = new CompensatedSum().add(intake.sum(wire -> wire.lowest));
      for (int k = down.size() - 1; k >= 0; k--) {
        bends.add(new Bend(total.value(), -down.get(k).removePrice - price));
        price = -down.get(k).removePrice;
        total.add(down.get(k).room(false));
      }
      for (Wire wire : intake.cheapestFirst(true, meanWeight)) {
        bends.add(new Bend(total.value(), wire.addPrice - price));
        price = wire.addPrice;
        total.add(wire.room(true));
      }
    }
    bends.sort(Comparator.comparingDouble(Bend::total));
    for (Bend bend : bends) {
      if (slope.add(bend.steeper()).value() > 0) {
        return bend.total();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns whether all nodes hear each node of the cell alike. Then the block ties no μ together.
   */
  boolean alike() {
    Map<Integer, Double> first = new HashMap<>();
    for (Wire wire : intakes[0].wires) {
      if (wire.weight > 0) {
        first.put(wire.successor, wire.weight);
      }
    }
    for (Intake intake : intakes) {
      int heard = 0;
      for (Wire wire : intake.wires) {
        if (wire.weight != first.getOrDefault(wire.successor, 0.0)) {
          return false;
        }
        heard += wire.weight > 0 ? 1 : 0;
      }
      if (heard != first.size()) {
        return false;
      }
    }
    return true;
  }

  boolean edited() {
    for (Intake intake : intakes) {
      if (intake.edited()) {
        return true;
      }
    }
    return false;
  }

  /** Takes out the rounding that moves have left in the totals, by links that are edited anyway. */
  void even() {
    double total = intakes[0].total();
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (Intake intake : intakes) {
      total = intake.edited() ? total : intake.total();
      low = Math.max(low, intake.sum(wire -> wire.lowest));
      high = Math.min(high, intake.sum(wire -> wire.highest));
    }
    total = Math.max(low, Math.min(high, total));
    for (Intake intake : intakes) {
      boolean up = intake.total() < total;
      // The second pass is for a link that has to cross its original weight.
      for (int pass = 0; pass < 2; pass++) {
        intake.reach(total, up, intake.cheapestFirst(up, node -> 0));
      }
    }
  }
}
