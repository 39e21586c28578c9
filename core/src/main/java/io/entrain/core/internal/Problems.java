package io.entrain.core.internal;

import io.entrain.core.Cluster;
import io.entrain.core.DesignProblem;
import io.entrain.core.Network;
import io.entrain.core.internal.problem.Goal;
import io.entrain.core.internal.problem.Rules;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A problem's parts in their inner form. */
public final class Problems {
  private Problems() {}

  /** Returns the problem of reaching a goal with least totals of 0, at unit costs. */
  public static DesignProblem of(Network network, List<Cluster> clusters, Goal goal) {
    DesignProblem problem =
        DesignProblem.ofNamed(network, clusters)
            .withWeights(goal.weighted())
            .withInternal(goal.internal());
    return goal.balanced() ? problem.withBalance(goal.minMu().getAsDouble()) : problem;
  }

  /**
   * Returns the problem that holds a measured plan's rules. It has balance as its goal only where a
   * rule cannot be stated without that.
   */
  public static DesignProblem unstructured(
      Network network, List<Cluster> clusters, Goal goal, Rules rules) {
    DesignProblem problem = of(network, clusters, goal);
    boolean joint = rules.equitable() || (rules.symmetric() && clusters.size() > 1);
    return (joint ? problem.withBalanceAlone() : problem).withRules(rules.list());
  }

  public static Goal goal(DesignProblem problem) {
    return new Goal(
        problem.weighted(),
        problem.internal(),
        problem.balanced() ? OptionalDouble.of(problem.minMu()) : OptionalDouble.empty());
  }

  public static Rules rules(DesignProblem problem) {
    return Rules.NONE.with(problem.rules());
  }

  public static List<int[]> clusters(DesignProblem problem) {
    return IntStream.range(0, problem.clusterCount()).mapToObj(problem::cluster).toList();
  }
}
