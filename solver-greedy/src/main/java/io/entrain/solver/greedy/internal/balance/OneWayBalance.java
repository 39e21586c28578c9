package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.problem.LinkPrice;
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
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;

/** Finds the cheapest balance of a block that has no mirror. */
final class OneWayBalance {
  /** From this total on, the block's cost rises faster by so much. */
  private record Bend(double total, double steeper) {}

  private final DesignProblem problem;
  private final Inflow inflow;
  private final Intake[] intakes;
  private final int[] cell;

  OneWayBalance(DesignProblem problem, Inflow inflow) {
    this.problem = problem;
    this.inflow = inflow;
    this.intakes = inflow.intakes;
    this.cell = inflow.cell;
  }

  /**
   * Balances the block as cheaply as can be, or says why it cannot be. At linear costs it takes the
   * largest such total that some node receives or exceeds.
   */
  Optional<Obstacle> balance() {
    if (inflow.free || inflow.level(Intake.ROUNDING)) {
      return Optional.empty();
    }
    double most = 0;
    for (Intake intake : intakes) {
      most = Math.max(most, intake.total());
    }
    inflow.considerAllIfCurved(problem);
    IntToDoubleFunction meanWeight = meanWeights();
    int[] bestHeardFirst = cell.length == 1 ? cell : sorted(cell, meanWeight);
    double low = 0;
    double high = most;
    for (Intake intake : intakes) {
      if (inflow.tariff.linear() && intake.total() < most) {
        intake.considerAbsent(problem, bestHeardFirst, most - intake.total());
      }
      low = Math.max(low, intake.sum(wire -> wire.lowest));
      high = Math.min(high, intake.sum(wire -> wire.highest));
    }
    if (low - high > Intake.ROUNDING * high) {
      return Optional.of(new Obstacle(low, high, 0));
    }
    if (!inflow.tariff.linear()) {
      if (!(PotentialSweeps.suit(inflow.tariff, intakes.length, cell.length) && swept())) {
        cheapest(problem, List.of(inflow), Double.POSITIVE_INFINITY);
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
    if (!sweeps.converge(OptionalDouble.empty())) {
      return false;
    }
    sweeps.write(this::set);
    inflow.lines = sweeps.lines();
    inflow.even();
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

  /**
   * Balances blocks that have no mirror as cheaply as can be, with a ceiling on the sum of their
   * totals. Returns that sum, which is higher only if the rules leave no less.
   */
  static double cheapest(DesignProblem problem, List<Inflow> inflows, double ceiling) {
    List<OneWayBalance> all = inflows.stream().map(one -> new OneWayBalance(problem, one)).toList();
    List<OneWayBlock> blocks = all.stream().map(OneWayBalance::asBlock).toList();
    double sum = OneWayBlock.cheapest(blocks, ceiling);
    double steep = blocks.stream().mapToDouble(OneWayBlock::steepness).reduce(0, Double::sum);
    for (int b = 0; b < blocks.size(); b++) {
      Inflow inflow = inflows.get(b);
      blocks.get(b).write(all.get(b)::set);
      inflow.lines =
          !inflow.tariff.linear() && inflow.cell.length > 1
              ? blocks.get(b).lines(steep)
              : List.of();
    }
    return sum;
  }

  private OneWayBlock asBlock() {
    inflow.considerAllIfCurved(problem);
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
}
