package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.solver.greedy.internal.block.SymmetricBlock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * Brings what each cluster receives from outside under the ceiling. The blocks that have no mirror
 * are one supply, which is cut back exactly. A mirrored block supplies two clusters and so ties
 * their choices together; then the supply with the cheapest next cut is cut, step by step. Every
 * supply can reach its least total whatever the others do, so this fails only where all must.
 */
final class Rationing {
  /** A cluster's excess is cut in about so many steps. */
  private static final int STEPS = 8;

  // Small enough that a weight of 1e-6 does not hide under a ceiling of 1e7.
  private static final double ROUNDING = 1e-14;

  private record Outcome(double cap, double total, double cost) {}

  private static final class Supply {
    /** What a unit of the total adds to each cluster's inflow. */
    final Map<ClusterInputs, Double> shares = new LinkedHashMap<>();

    /** The least step of the total. */
    final double spacing;

    final DoubleUnaryOperator cheapest;
    final DoubleSupplier cost;

    Outcome chosen;

    /** What the wires are at now. */
    Outcome tried;

    Supply(double total, double spacing, DoubleUnaryOperator cheapest, DoubleSupplier cost) {
      this.spacing = spacing;
      this.cheapest = cheapest;
      this.cost = cost;
      chosen = new Outcome(Double.POSITIVE_INFINITY, total, cost.getAsDouble());
      tried = chosen;
    }

    Outcome within(double wanted) {
      double cap =
          Math.max(0, spacing == 0 ? wanted : spacing * Math.floor(wanted / spacing + 1e-9));
      if (cap != tried.cap()) {
        double total = cheapest.applyAsDouble(cap);
        tried = new Outcome(cap, total, cost.getAsDouble());
      }
      return tried;
    }
  }

  private final Wiring wiring;
  private final DesignProblem problem;
  private final double ceiling;
  private final Map<ClusterInputs, List<Supply>> supplies = new LinkedHashMap<>();
  private final List<Supply> mirroredFirst = new ArrayList<>();
  private double bound;

  /** The wiring is at its cheapest balance. */
  Rationing(Wiring wiring) {
    this.wiring = wiring;
    this.problem = wiring.problem;
    this.ceiling = problem.maxInflow().orElse(Double.POSITIVE_INFINITY);
    this.bound = wiring.cost();
  }

  /** Returns a cost that no balance under the ceiling falls below. */
  double bound() {
    return bound;
  }

  /** Returns why a cluster cannot keep the ceiling, if one cannot. */
  Optional<String> enforce() {
    if (problem.maxInflow().isEmpty()) {
      return Optional.empty();
    }
    findSupplies();
    boolean exact = true;
    for (ClusterInputs cluster : supplies.keySet()) {
      exact &= excess(cluster) == 0 || of(cluster).stream().allMatch(s -> s.shares.size() == 1);
      if (!cut(cluster)) {
        return Optional.of(Excuses.overflow(problem, cluster.inflows, cluster.inflow(), ceiling));
      }
    }
    // A step can be larger than was needed, and a later cut can make an earlier one needless.
    for (Supply supply : mirroredFirst) {
      if (supply.tried.cap() < Double.POSITIVE_INFINITY) {
        double allowed =
            supply.shares.keySet().stream()
                .mapToDouble(c -> allowed(supply, c))
                .min()
                .orElseThrow();
        supply.chosen = supply.within(allowed);
      }
    }
    if (exact) {
      bound = wiring.cost();
    }
    return Optional.empty();
  }

  private void findSupplies() {
    double unit = problem.weighted() ? 0 : 1;
    wiring.inOrder().forEach(cluster -> supplies.put(cluster, new ArrayList<>()));
    for (MirroredPair pair : wiring.pairs) {
      if (!pair.inflow.internal && pair.inflow.total() > 0) {
        double unlimited = pair.inflow.total();
        int rows = pair.mirror.cell.length;
        int columns = pair.inflow.cell.length;
        Supply supply =
            new Supply(
                unlimited,
                unit * SymmetricBlock.spacing(rows, columns),
                cap -> pair.cheapest(cap, unlimited),
                () -> 2 * pair.inflow.cost());
        supply.shares.put(clusterOf(pair.mirror.cell[0]), 1.0);
        supply.shares.put(clusterOf(pair.inflow.cell[0]), rows / (double) columns);
        add(supply);
      }
    }
    for (ClusterInputs cluster : supplies.keySet()) {
      List<Inflow> blocks =
          cluster.inflows.stream()
              .filter(inflow -> !inflow.internal && inflow.mirror == null && inflow.total() > 0)
              .toList();
      Supply supply =
          new Supply(
              blocks.stream().mapToDouble(Inflow::total).reduce(0, Double::sum),
              unit,
              cap -> OneWayBalance.cheapest(problem, blocks, cap),
              () -> blocks.stream().mapToDouble(Inflow::cost).reduce(0, Double::sum));
      supply.shares.put(cluster, 1.0);
      add(supply);
    }
  }

  private void add(Supply supply) {
    mirroredFirst.add(supply);
    supply.shares.keySet().forEach(cluster -> of(cluster).add(supply));
  }

  private ClusterInputs clusterOf(int node) {
    return wiring.clusters.get(problem.clusterOf(node));
  }

  private List<Supply> of(ClusterInputs cluster) {
    return supplies.getOrDefault(cluster, List.of());
  }

  /** Returns whether the cluster's inflow could be cut to the ceiling. */
  private boolean cut(ClusterInputs cluster) {
    double step = of(cluster).size() == 1 ? Double.POSITIVE_INFINITY : excess(cluster) / STEPS;
    while (excess(cluster) > 0) {
      Supply best = null;
      double bestPrice = Double.POSITIVE_INFINITY;
      for (Supply supply : of(cluster)) {
        double stride = Math.max(supply.spacing, step / share(supply, cluster));
        double price =
            price(supply, Math.max(supply.chosen.total() - stride, allowed(supply, cluster)));
        if (price < bestPrice) {
          best = supply;
          bestPrice = price;
        }
      }
      if (best == null) {
        return false;
      }
      best.chosen = best.tried;
    }
    return true;
  }

  /** Tries a lower total, and returns its cost for each unit of excess that it takes away. */
  private double price(Supply supply, double cap) {
    if (supply.chosen.total() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    Outcome lower = supply.within(cap);
    double relief = 0;
    for (ClusterInputs cluster : supply.shares.keySet()) {
      double fall = (supply.chosen.total() - lower.total()) * share(supply, cluster);
      relief += fall > ROUNDING / STEPS / 8 * ceiling ? Math.min(fall, excess(cluster)) : 0;
    }
    return relief > 0 ? (lower.cost() - supply.chosen.cost()) / relief : Double.POSITIVE_INFINITY;
  }

  private double excess(ClusterInputs cluster) {
    double inflow = 0;
    for (Supply supply : of(cluster)) {
      inflow += supply.chosen.total() * share(supply, cluster);
    }
    return inflow > ceiling * (1 + ROUNDING) ? inflow - ceiling : 0;
  }

  /** Returns the total that a cluster's other supplies leave for this one. */
  private double allowed(Supply supply, ClusterInputs cluster) {
    double left = ceiling;
    for (Supply other : of(cluster)) {
      left -= other == supply ? 0 : other.chosen.total() * share(other, cluster);
    }
    return left > ROUNDING / 2 * ceiling ? left / share(supply, cluster) : 0;
  }

  private static double share(Supply supply, ClusterInputs cluster) {
    return supply.shares.getOrDefault(cluster, 0.0);
  }
}
