package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.internal.ProvableMu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes μ provable at any size, by diagonal dominance. When all nodes of a cluster hear one node
 * more strongly by some amount, the cluster's part of the diagonal rises by just that, and nothing
 * else changes. Rows with room to spare first pass some of it on to their neighbours, by scaling.
 */
final class Lifts {
  private static final int SWEEPS = 15;
  private static final double LEAST_SCALE = 1e-3;

  /** So many nodes of a cell are tried as the one that all hear. */
  private static final int TRIED = 32;

  private final Group group;
  private final ProvableMu comparison;
  private final double aim;
  private final double[] scales;
  private final double[] lifted;

  Lifts(Group group, ProvableMu form) {
    this.group = group;
    this.comparison = form.comparison();
    this.aim = group.target + 1e-4 * Math.abs(group.target);
    this.scales = new double[form.size()];
    this.lifted = new double[form.size()];
    Arrays.fill(scales, 1);
  }

  /**
   * Returns false if the constraints stop it, or it sees that the group's cost would pass a limit.
   */
  boolean dominate(double limit) {
    // Whole links overshoot, so small wants wait for the room that larger ones leave.
    for (double waiting = group.grain.overshoot(); waiting >= 0; waiting -= 0.125) {
      passOnRoom();
      double[] surplus = surplus();
      double budget = limit - group.cost();
      int row = 0;
      for (ClusterInputs cluster : group.clusters) {
        int end = row + ProvableMu.rows(cluster.nodes.length);
        double lacking = 0;
        for (int i = row; i < end; i++) {
          lacking = Math.max(lacking, -surplus[i] / scales[i] - waiting);
        }
        if (lacking > (aim - group.target) / 2) {
          double amount = group.grain.roundedUp(lacking);
          Move first = cheapest(group, cluster);
          if (first == null || first.price() * amount > budget || !lift(group, cluster, amount)) {
            return false;
          }
          for (int i = row; i < end; i++) {
            lifted[i] += amount;
          }
        }
        row = end;
      }
    }
    return true;
  }

  private double[] surplus() {
    double[] image = comparison.times(scales);
    for (int i = 0; i < image.length; i++) {
      image[i] += (lifted[i] - aim) * scales[i];
    }
    return image;
  }

  private void passOnRoom() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[] surplus = surplus();
      for (int i = 0; i < scales.length; i++) {
        if (surplus[i] > 0) {
          scales[i] =
              Math.max(
                  LEAST_SCALE, scales[i] - surplus[i] / (comparison.diagonal(i) + lifted[i] - aim));
        }
      }
    }
  }

  /**
   * Raises a cluster's mean eigenvalue towards the target. If its n nodes each receive t from
   * outside, and its internal links weigh W in all, that mean is t + W/(n − 1).
   */
  static void liftMean(Group group, ClusterInputs cluster) {
    double lacking = group.target - cluster.inflow();
    for (Wire wire : cluster.wires) {
      if (group.problem.clusterOf(wire.successor) == cluster.index) {
        lacking -= wire.weight / (cluster.nodes.length - 1);
      }
    }
    // A larger cluster can make up the last part by single links.
    lift(group, cluster, cluster.nodes.length == 2 ? lacking : group.grain.roundedDown(lacking));
  }

  /** Raises all of a cluster's modes by the amount or more. Returns false if it cannot. */
  static boolean lift(Group group, ClusterInputs cluster, double amount) {
    for (double left = amount; left > 0; ) {
      Move move = cheapest(group, cluster);
      if (move == null) {
        return false;
      }
      double step = group.grain.step(Math.min(left, move.room()));
      move.apply(step);
      left -= step;
    }
    return true;
  }

  /** Returns whether one column of a block can rise by itself, and would be such a lift. */
  private static boolean lifts(Inflow inflow) {
    // Past the limit the form has the nodes' own vectors, in which a link inside is no lift.
    int largest = inflow.mirror == null ? ProvableMu.MAX_CLUSTER : 2;
    return inflow.internal ? inflow.free && inflow.cell.length <= largest : inflow.mirror == null;
  }

  private static @Nullable Move cheapest(Group group, ClusterInputs cluster) {
    cluster.openStranger();
    Move best = null;
    for (Inflow inflow : cluster.inflows) {
      if (!lifts(inflow)) {
        continue;
      }
      int left = TRIED;
      for (int k = 0; k < inflow.cell.length && left > 0; k++) {
        List<Wire> column = new ArrayList<>();
        for (Intake intake : inflow.intakes) {
          if (intake.listener != inflow.cell[k]) {
            column.add(intake.wire(group.problem, inflow.cell[k]));
          }
        }
        Move move = Move.all(group, column, true);
        if (move.room() > 0) {
          left--;
          best = best == null || move.price() < best.price() ? move : best;
        }
      }
    }
    return best;
  }
}
