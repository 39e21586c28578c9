package io.entrain.core.internal.plan;

import io.entrain.core.DesignProblem;
import io.entrain.core.Feature;
import io.entrain.core.InternalLinks;
import io.entrain.core.Network;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.plan.bound.Blocks;
import io.entrain.core.internal.plan.bound.Cells;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts into words why a problem that a solver found infeasible is so. */
final class Blame {
  // Enough to tell the least total from one that just misses it.
  private static final int DIGITS = 12;

  private static final String UNEXPLAINED =
      "the solver found no plan, although no constraint rules one out";

  private Blame() {}

  static String ofBalance(DesignProblem problem, Blocks blocks) {
    Cells cells = new Cells(problem);
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      OptionalInt cell = blocks.conflict(cluster);
      if (cell.isPresent()) {
        return "with %s and %s, the nodes of %s cannot all receive the same from %s"
            .formatted(
                keeper(problem),
                barriers(problem),
                cells.describe(problem.cluster(cluster)[0]),
                cells.describe(cell.getAsInt()));
      }
    }
    return "no balanced plan that the constraints allow reaches μ = %s; a larger --sigma needs less"
        .formatted(Text.number(problem.minMu()));
  }

  static String of(DesignProblem problem, int cluster) {
    double least = problem.minTotal(cluster);
    int outside = problem.network().size() - problem.cluster(cluster).length;
    int ceiling = problem.constraints().maxSuccessors().orElse(Integer.MAX_VALUE);
    String need =
        "the cluster needs "
            + (problem.weighted()
                ? "a shared weight of " + Text.number(least, DIGITS)
                : (least >= Integer.MAX_VALUE ? "over " : "")
                    + Text.count((int) least, "successor"));
    if (least > outside && (outside == 0 || !problem.weighted())) {
      return need + ", but the network has only " + Text.count(outside, "node") + " outside it";
    }
    if (least > ceiling && !problem.weighted()) {
      return need + ", but --max-successors allows " + ceiling;
    }
    Map<Integer, Integer> pinned = pinned(problem, cluster);
    Optional<String> conflict =
        pinned.entrySet().stream()
            .flatMap(link -> conflict(problem, cluster, link.getValue(), link.getKey()).stream())
            .findFirst();
    if (conflict.isPresent()) {
      return conflict.get();
    }
    double available = available(problem, cluster);
    if (available < least) {
      return need
          + ", but "
          + barriers(problem)
          + " leaves it only "
          + Text.number(available, DIGITS);
    }
    if (pinned.size() > ceiling) {
      return "%s keeps %s, but --max-successors allows %s"
          .formatted(keeper(problem), Text.count(pinned.size(), "successor"), ceiling);
    }
    OptionalInt budget = problem.constraints().maxEditsPerNode();
    return budget.isPresent()
        ? "every plan edits more links at some node than --max-edits-per-node "
            + budget.getAsInt()
            + " allows"
        : UNEXPLAINED;
  }

  /** Returns the total that the cluster can share, counting no further than it needs. */
  static double available(DesignProblem problem, int cluster) {
    int[] nodes = problem.cluster(cluster);
    Network network = problem.network();
    if (!problem.weighted() && problem.minTotal(cluster) > network.size() - nodes.length) {
      return network.size() - nodes.length;
    }
    int[] candidates =
        problem.constraints().removeOnly() ? network.successors(nodes[0]) : new int[0];
    int count = problem.constraints().removeOnly() ? candidates.length : network.size();
    double sum = 0;
    for (int i = 0; i < count && sum < problem.minTotal(cluster); i++) {
      int other = candidates.length > 0 ? candidates[i] : i;
      if (problem.clusterOf(other) != cluster) {
        sum +=
            Arrays.stream(nodes)
                .mapToDouble(node -> problem.highest(node, other))
                .min()
                .orElseThrow();
      }
    }
    return sum;
  }

  /** Returns each node that the cluster must go on listening to, with its strongest listener. */
  private static Map<Integer, Integer> pinned(DesignProblem problem, int cluster) {
    Map<Integer, Integer> pinned = new TreeMap<>();
    for (int node : problem.cluster(cluster)) {
      for (int other : problem.network().successors(node)) {
        boolean kept =
            problem.internal() == InternalLinks.KEEP && problem.clusterOf(other) == cluster;
        if (!kept && problem.lowest(node, other) > 0) {
          pinned.merge(
              other,
              node,
              (one, next) -> problem.lowest(next, other) > problem.lowest(one, other) ? next : one);
        }
      }
    }
    return pinned;
  }

  private static Optional<String> conflict(
      DesignProblem problem, int cluster, int listener, int other) {
    Network network = problem.network();
    if (problem.clusterOf(other) == cluster) {
      return Optional.of(
          "%s keeps the internal link %s, which must go; --internal keep would leave it"
              .formatted(keeper(problem), network.link(listener, other)));
    }
    double weight = problem.lowest(listener, other);
    return IntStream.of(problem.cluster(cluster))
        .filter(node -> problem.highest(node, other) < weight)
        .mapToObj(
            node ->
                "%s keeps %s, so the whole cluster must listen to %s%s, but %s rules %s %s"
                    .formatted(
                        keeper(problem),
                        network.link(listener, other),
                        network.name(other),
                        problem.weighted() ? " with weight " + Text.number(weight) : "",
                        problem.mayRaise(node, other) ? "--max-weight" : barrier(problem),
                        problem.weighted() ? "that out for" : "out",
                        network.link(node, other)))
        .findFirst();
  }

  private static String keeper(DesignProblem problem) {
    return (problem.constraints().addOnly() ? Feature.ADD_ONLY : Feature.PROTECTED_LINKS).flag();
  }

  private static String barrier(DesignProblem problem) {
    return (problem.constraints().removeOnly() ? Feature.REMOVE_ONLY : Feature.FORBIDDEN_LINKS)
        .flag();
  }

  private static String barriers(DesignProblem problem) {
    if (problem.maxWeight().isEmpty() || problem.constraints().removeOnly()) {
      return barrier(problem);
    }
    return problem.constraints().forbiddenLinks().isEmpty()
        ? "--max-weight"
        : "--max-weight with --forbid";
  }
}
