package io.entrain.core.internal.proof.error;

import io.entrain.core.Dynamics;
import io.entrain.core.Imperfections;
import io.entrain.core.NoAnswerException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.proof.interval.Range;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The bound on the error that a plan can promise before its links or any draws are known. Balanced
 * clusters count as one group, since more nodes in a group only raise the bound.
 */
public final class PlannedError {
  /** How many standard deviations a drawn parameter is taken to stay within. */
  private static final int DEVIATIONS = 3;

  private final Dynamics dynamics;
  private final Imperfections flaws;
  private final List<int[]> clusters;
  private final boolean together;
  private final ErrorInequality inequality;
  private final List<ErrorInequality.Load> loads;

  /**
   * Prepares the bound. The certificate must have passed its check.
   *
   * @param names gives a node's name
   * @throws NoAnswerException with the reason, if no plan can have a bound
   */
  public PlannedError(
      Dynamics dynamics,
      Imperfections flaws,
      List<int[]> clusters,
      IntFunction<String> names,
      boolean together) {
    flaws.requireKnownTo(dynamics.model());
    this.dynamics = dynamics;
    this.flaws = flaws;
    this.clusters = clusters;
    this.together = together;
    ParameterValues values = (parameter, node) -> range(parameter, names.apply(node));
    inequality =
        new ErrorInequality(
            dynamics.model(),
            dynamics
                .certificate()
                .orElseThrow(() -> new NoAnswerException("the threshold is not proved")),
            flaws,
            ParameterValues.ranges(dynamics.model(), List.of(values), clusters));
    loads =
        together
            ? Collections.nCopies(clusters.size(), inequality.load(clusters, values))
            : clusters.stream().map(cluster -> inequality.load(List.of(cluster), values)).toList();
  }

  /** Returns whether a force acts on a variable that is not coupled. */
  public boolean needsDamping() {
    return loads.stream().anyMatch(load -> load.uncoupled() > 0);
  }

  /**
   * Returns the bound for a cluster with this μ, for equal weights on the nodes; it may be
   * infinite.
   */
  public double bound(int cluster, double mu, List<Damping> dampings) {
    return inequality.bound(
        loads.get(cluster), clusters.get(cluster).length, dynamics.sigma(), mu, dampings);
  }

  /** Returns the claim that no cluster's error exceeds a bound, with its conditions. */
  public String describe(double most) {
    boolean drawn =
        Stream.of(flaws.spreads(), flaws.relativeSpreads())
            .flatMap(sizes -> sizes.values().stream())
            .anyMatch(size -> size > 0);
    return "with %s, the error in %s is at most %s %s%s"
        .formatted(
            flaws,
            ErrorInequality.variables(dynamics.model()),
            Text.exact(most),
            inequality.conditions(together ? clusters.size() : 1),
            drawn ? ", for draws within " + DEVIATIONS + " standard deviations" : "");
  }

  private Range range(String parameter, String node) {
    Range centre =
        Range.of(
            flaws
                .nodeParameters()
                .getOrDefault(parameter, Map.of())
                .getOrDefault(node, dynamics.model().parameters().getOrDefault(parameter, 0.0)));
    Range deviation =
        Range.of(centre.magnitude())
            .times(Range.of(flaws.relativeSpreads().getOrDefault(parameter, 0.0)))
            .plus(Range.of(flaws.spreads().getOrDefault(parameter, 0.0)));
    return centre.plus(deviation.times(new Range(-DEVIATIONS, DEVIATIONS)));
  }
}
