package io.entrain.internal.cli.run;

import io.entrain.Entrain;
import io.entrain.Request;
import io.entrain.core.ClusterPlan;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.NoAnswerException;
import io.entrain.core.Plan;
import io.entrain.core.Spectrum;
import io.entrain.core.Status;
import io.entrain.report.internal.CostPoint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** The least cost of each cluster as a function of k̄, for the report. */
final class CostCurve {
  private static final int POINTS = 24;
  private static final int MAX_CLUSTERS = 8;

  private CostCurve() {}

  static List<CostPoint> of(Entrain entrain, Network network, Request request, Plan plan) {
    // Only a budget of edits needs a slow solver, and a figure should not wait long for it.
    Request exact =
        plan.constraints().maxEditsPerNode().isPresent()
            ? request.withTimeLimit(Duration.ofSeconds(1))
            : request.withSolver("greedy");
    List<CostPoint> points = new ArrayList<>();
    for (int index = 0; index < Math.min(MAX_CLUSTERS, plan.clusters().size()); index++) {
      ClusterPlan cluster = plan.clusters().get(index);
      Request alone = exact.withClusters(List.of(cluster.nodes())).withoutSigma();
      for (int least : degrees(cluster, network.size() - cluster.nodes().size(), plan.internal())) {
        try {
          Plan other = entrain.design(network, alone.withMinSuccessors(least));
          if (other.status() != Status.FEASIBLE) {
            OptionalDouble cost =
                other.status() == Status.OPTIMAL
                    ? OptionalDouble.of(other.cost())
                    : OptionalDouble.empty();
            points.add(new CostPoint(index, least, cost, sigmaAbove(plan, cluster, least)));
          }
        } catch (NoAnswerException e) {
          break;
        }
      }
    }
    return points;
  }

  /** The curve is flat up to the successors that are worth having anyway, so it goes past those. */
  private static Set<Integer> degrees(ClusterPlan cluster, int outside, InternalLinks internal) {
    int first = internal == InternalLinks.KEEP ? 0 : 1;
    int last = Math.min(outside, Math.max(10, 2 * cluster.successors().size()));
    Set<Integer> degrees =
        new TreeSet<>(List.of(cluster.minSuccessors(), cluster.successors().size()));
    for (int i = 0; i <= POINTS; i++) {
      degrees.add(first + (int) ((long) (last - first) * i / POINTS));
    }
    return degrees;
  }

  private static OptionalDouble sigmaAbove(Plan plan, ClusterPlan cluster, int least) {
    double reach = least + cluster.spectrum().map(Spectrum::mu).orElse(0.0);
    return plan.dynamics().orElseThrow().qBar().stream()
        .filter(unused -> reach > 0)
        .map(qBar -> qBar / reach)
        .findFirst();
  }
}
