package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.Tariff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one node receives from one cell: its present links, and the absent ones considered so far.
 */
final class Intake {
  /**
   * Totals that differ by less than this fraction are equal; the verifier allows four times more.
   */
  static final double ROUNDING = 1e-15;

  final int listener;
  final List<Wire> wires = new ArrayList<>(2);

  /** All wires of the cluster, in one list that is quick to walk. */
  private final List<Wire> register;

  private final Tariff tariff;

  /** In a mirrored block: what each node of the cell receives from this node's cluster. */
  @Nullable IntFunction<Intake> mirrors;

  Intake(Tariff tariff, int listener, List<Wire> register) {
    this.tariff = tariff;
    this.listener = listener;
    this.register = register;
  }

  void add(Wire wire) {
    wires.add(wire);
    register.add(wire);
  }

  double total() {
    return sum(wire -> wire.weight);
  }

  double sum(ToDoubleFunction<Wire> term) {
    CompensatedSum sum = new CompensatedSum();
    for (Wire wire : wires) {
      sum.add(term.applyAsDouble(wire));
    }
    return sum.value();
  }

  boolean edited() {
    for (Wire wire : wires) {
      if (wire.weight != wire.original) {
        return true;
      }
    }
    return false;
  }

  @Nullable Wire find(int successor) {
    for (Wire wire : wires) {
      if (wire.successor == successor) {
        return wire;
      }
    }
    return null;
  }

  /** Returns the link to a node of the cell, which is considered from now on. */
  Wire wire(DesignProblem problem, int successor) {
    Wire wire = find(successor);
    return wire != null ? wire : newWire(problem, successor);
  }

  /** Considers an absent link for the first time, and its mirror image with it. */
  Wire newWire(DesignProblem problem, int successor) {
    Wire wire = new Wire(problem, tariff, listener, successor, 0);
    add(wire);
    if (mirrors != null && successor != listener) {
      wire.pair(new Wire(problem, tariff, successor, listener, 0));
      mirrors.apply(successor).add(Objects.requireNonNull(wire.mirror));
    }
    return wire;
  }

  /** Considers enough of the cheapest absent links to add an amount. Ties go by the given order. */
  void considerAbsent(DesignProblem problem, int[] cell, double amount) {
    boolean uniform = tariff.uniform();
    List<Wire> absent = new ArrayList<>();
    double room = 0;
    for (int k = 0; k < cell.length && !(uniform && room > amount); k++) {
      if (problem.weight(listener, cell[k]) == 0) {
        absent.add(new Wire(problem, tariff, listener, cell[k], 0));
        room += absent.get(absent.size() - 1).highest;
      }
    }
    absent.sort(Comparator.comparingDouble(wire -> wire.addPrice));
    room = 0;
    for (int k = 0; k < absent.size() && room <= amount; k++) {
      if (absent.get(k).highest > 0) {
        add(absent.get(k));
        room += absent.get(k).highest;
      }
    }
  }

  /**
   * Returns the links that can move one way, cheapest first. At equal prices the node turns towards
   * those that the rest of its cluster hears, since what all hear alike cannot lower μ.
   */
  List<Wire> cheapestFirst(boolean up, IntToDoubleFunction meanWeight) {
    List<Wire> movable = new ArrayList<>(wires);
    movable.removeIf(wire -> wire.room(up) == 0);
    if (movable.size() > 1) {
      movable.sort(
          Comparator.<Wire>comparingDouble(wire -> wire.price(up))
              .thenComparingDouble(
                  wire ->
                      (up ? 1 : -1) * (wire.weight - meanWeight.applyAsDouble(wire.successor))));
    }
    return movable;
  }

  /** Moves links in the given order, each as far as its stop, until they add up to the target. */
  void reach(double target, boolean up, List<Wire> order) {
    CompensatedSum excess = new CompensatedSum().add(-target);
    wires.forEach(wire -> excess.add(wire.weight));
    for (Wire wire : order) {
      if ((up ? -excess.value() : excess.value()) <= ROUNDING * target) {
        return;
      }
      double stop = wire.stop(up);
      double enough = -excess.add(-wire.weight).value();
      boolean arrives = (up ? stop - enough : enough - stop) <= ROUNDING * target;
      wire.weight = arrives ? stop : enough;
      excess.add(wire.weight);
    }
  }
}
