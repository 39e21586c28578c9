package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.core.InternalLinks;
import io.entrain.core.internal.proof.Laplacian;
import io.entrain.core.internal.proof.SpectralProofs;
import io.entrain.core.internal.proof.SymmetricMatrix;
import io.entrain.core.internal.proof.TransverseForm;
import io.entrain.solver.greedy.internal.successors.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Plans in which each cluster shares its successors. They are balanced too, with μ = k where the
 * internal links are removed and μ = k + μₛ where they are kept, so no balanced plan need cost
 * more.
 */
final class SharedPlans {
  private SharedPlans() {}

  /** Returns the cheapest such plan that reaches the groups' targets, if it is below the limit. */
  static Optional<List<Edit>> cheaperThan(double limit, DesignProblem problem, List<Group> groups) {
    DesignProblem keeping = problem.withInternal(InternalLinks.KEEP);
    double least = 0;
    for (int cluster = 0; cluster < problem.clusterCount() && least < limit; cluster++) {
      least +=
          share(keeping, cluster, 0)
              .map(edits -> cost(problem, edits))
              .orElse(Double.POSITIVE_INFINITY);
    }
    if (least >= limit) {
      return Optional.empty();
    }
    List<Edit> plan = new ArrayList<>();
    for (Group group : groups) {
      for (Inputs cluster : group.clusters) {
        Optional<List<Edit>> kept =
            share(
                keeping, cluster.index, neededWithKeptLinks(problem, cluster.nodes, group.target));
        Optional<List<Edit>> removed =
            problem.internal() == InternalLinks.KEEP
                ? kept
                : share(problem, cluster.index, group.target);
        Optional<List<Edit>> cheaper =
            Stream.concat(kept.stream(), removed.stream())
                .min(Comparator.comparingDouble(edits -> cost(problem, edits)));
        if (cheaper.isEmpty()) {
          return Optional.empty();
        }
        plan.addAll(cheaper.get());
      }
    }
    return cost(problem, plan) < limit ? Optional.of(plan) : Optional.empty();
  }

  private static Optional<List<Edit>> share(DesignProblem problem, int cluster, double total) {
    return Selection.of(
            problem, cluster, Math.max(0, problem.weighted() ? total : Math.ceil(total)))
        .map(selection -> selection.solution(problem, cluster).edits());
  }

  /** Bisects for the least shared total that the checker accepts. */
  private static double neededWithKeptLinks(DesignProblem problem, int[] cluster, double target) {
    Laplacian inside = Laplacian.inside(problem.network(), problem.weighted(), cluster);
    double[] ones = new double[cluster.length];
    Arrays.fill(ones, 1);
    SymmetricMatrix form = TransverseForm.of(inside, ones);
    double enough = Math.max(0, target - Math.max(form.floor(), inside.leastSymmetricRowSum()));
    if (cluster.length == 2 || cluster.length > SpectralProofs.MAX_CLUSTER) {
      return enough;
    }
    if (SpectralProofs.atLeast(form, target)) {
      return 0;
    }
    double tooLittle = 0;
    enough = problem.weighted() ? enough : Math.ceil(enough);
    int halvings = cluster.length <= 500 ? 60 : 12;
    for (;
        halvings > 0 && enough - tooLittle > (problem.weighted() ? 1e-12 * enough : 1);
        halvings--) {
      double middle =
          problem.weighted() ? (tooLittle + enough) / 2 : Math.floor((tooLittle + enough) / 2);
      if (SpectralProofs.atLeast(form, target - middle)) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return enough;
  }

  private static double cost(DesignProblem problem, List<Edit> edits) {
    Sum sum = new Sum();
    for (Edit edit : edits) {
      int listener = problem.listener(edit);
      int successor = problem.successor(edit);
      sum.add(
          edit.change()
              * (edit.change() > 0
                  ? problem.addCost(listener, successor)
                  : -problem.removeCost(listener, successor)));
    }
    return sum.value();
  }
}
