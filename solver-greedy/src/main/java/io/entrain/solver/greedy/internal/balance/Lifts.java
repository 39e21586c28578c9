package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.internal.proof.SpectralProofs;
import io.entrain.core.internal.proof.SymmetricMatrix;
import io.entrain.core.internal.proof.TransverseForm;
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
  private static final int SWEEPS = 30;
  private static final double LEAST_SCALE = 1e-3;

  /** So many nodes of a cell are tried as the one that all hear. */
  private static final int TRIED = 32;

  private Lifts() {}

  /**
   * Lifts the clusters of a group whose form is given. Returns false if the constraints stop that.
   */
  static boolean dominate(Group group, SymmetricMatrix form) {
    double aim = group.target + 1e-4 * Math.abs(group.target);
    SymmetricMatrix comparison = form.comparison();
    double[] x = new double[form.size()];
    Arrays.fill(x, 1);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      double[] image = comparison.times(x);
      for (int i = 0; i < x.length; i++) {
        double surplus = image[i] - aim * x[i];
        if (surplus > 0) {
          x[i] = Math.max(LEAST_SCALE, x[i] - surplus / (form.diagonal(i) - aim));
        }
      }
    }
    double[] image = comparison.times(x);
    int row = 0;
    for (Inputs cluster : group.clusters) {
      double lacking = 0;
      for (int end = row + TransverseForm.rows(cluster.nodes.length); row < end; row++) {
        lacking = Math.max(lacking, aim - image[row] / x[row]);
      }
      if (lacking > (aim - group.target) / 2 && !lift(group.problem, cluster, lacking)) {
        return false;
      }
    }
    return true;
  }

  private static boolean lift(DesignProblem problem, Inputs cluster, double amount) {
    for (double left = amount; left > 0; ) {
      Move move = cheapest(problem, cluster);
      if (move == null) {
        return false;
      }
      double step = problem.weighted() ? Math.min(left, move.room()) : 1;
      move.apply(step);
      left -= step;
    }
    return true;
  }

  private static @Nullable Move cheapest(DesignProblem problem, Inputs cluster) {
    cluster.openStranger();
    Move best = null;
    for (Inflow inflow : cluster.inflows) {
      // Past the limit the form has the nodes' own vectors, in which a link inside is no such lift.
      if (inflow.internal && cluster.nodes.length > SpectralProofs.MAX_CLUSTER) {
        continue;
      }
      int left = TRIED;
      for (int k = 0; k < inflow.cell.length && left > 0; k++) {
        List<Wire> column = new ArrayList<>();
        for (Intake intake : inflow.intakes) {
          if (intake.listener != inflow.cell[k]) {
            column.add(intake.wire(problem, inflow.cell[k]));
          }
        }
        Move move = Move.of(column, true);
        if (move.room() > 0) {
          left--;
          best = best == null || move.price() < best.price() ? move : best;
        }
      }
    }
    return best;
  }
}
