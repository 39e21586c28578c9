package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.problem.Potentials;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One block: what the nodes of a cluster receive from one cell. Balance asks for equal totals,
 * unless the block is free.
 */
final class Inflow {
  final int[] cell;

  /** Whether the cell is the cluster itself. */
  final boolean internal;

  /**
   * Whether the totals may differ, as internal ones may unless the partition is to be equitable.
   */
  final boolean free;

  final Intake[] intakes;
  final Tariff tariff;

  /** If edits are symmetric and the cell is a cluster: what that receives from this one. */
  @Nullable Inflow mirror;

  /** The certificate of the cheapest balance, where the verifier needs one. */
  List<Potentials.Line> lines = List.of();

  private final int[] cluster;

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

  void considerAllIfCurved(DesignProblem problem) {
    if (!complete && !tariff.linear()) {
      complete = true;
      for (int i = 0; i < intakes.length && problem.newLinkCeiling() > 0; i++) {
        intakes[i].considerAbsent(problem, cell, Double.POSITIVE_INFINITY);
      }
    }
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
