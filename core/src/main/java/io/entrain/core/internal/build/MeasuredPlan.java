package io.entrain.core.internal.build;

import io.entrain.core.DesignProblem;
import io.entrain.core.Dynamics;
import io.entrain.core.Edit;
import io.entrain.core.Guarantee;
import io.entrain.core.Status;
import io.entrain.core.internal.Problems;
import io.entrain.core.internal.Views;
import io.entrain.core.internal.check.MeasuredCheck;
import io.entrain.core.internal.check.Rewiring;
import io.entrain.core.internal.plan.Checksum;
import io.entrain.core.internal.plan.Claims;
import io.entrain.core.internal.plan.ClusterClaims;
import io.entrain.core.internal.plan.Evidence;
import io.entrain.core.internal.problem.Goal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Builds a plan that claims its rules and its cost, and no structure, bound or guarantee. */
public final class MeasuredPlan {
  private MeasuredPlan() {}

  /** Returns whether edits obey the problem's rules. */
  public static boolean obeys(DesignProblem problem, List<Edit> edits) {
    return MeasuredCheck.obeyed(
        Claims.Edits.of(edits), new Rewiring(new StatedProblem(problem), edits));
  }

  /** Returns the claims of edits for a problem of {@link Problems#unstructured}. */
  public static Claims claims(
      DesignProblem problem,
      List<Edit> edits,
      Dynamics dynamics,
      Evidence.Measurement measurement,
      Map<String, String> options) {
    if (!obeys(problem, edits)) {
      throw new IllegalArgumentException("the edits break a rule");
    }
    Rewiring rewiring = new Rewiring(new StatedProblem(problem), edits);
    Goal goal = Problems.goal(problem).withMinMu(OptionalDouble.empty());
    List<ClusterClaims> clusters =
        IntStream.range(0, problem.clusterCount())
            .mapToObj(
                cluster ->
                    new ClusterClaims(
                        problem.namedCluster(cluster),
                        0,
                        Status.FEASIBLE,
                        "",
                        List.of(),
                        List.of(),
                        0,
                        rewiring.cost(cluster).value(),
                        0,
                        Guarantee.NONE,
                        List.of()))
            .toList();
    Map<String, String> recorded = new HashMap<>(options);
    recorded.putAll(goal.options());
    Claims unsealed =
        new Claims(
            goal,
            Problems.rules(problem).stated(),
            Status.FEASIBLE,
            clusters.stream().mapToDouble(ClusterClaims::cost).sum(),
            0,
            Claims.Edits.of(edits),
            clusters,
            List.of(new Evidence.Threshold(dynamics), measurement),
            Views.source(goal, problem.network(), recorded),
            "");
    return unsealed.withChecksum(Checksum.of(unsealed));
  }
}
