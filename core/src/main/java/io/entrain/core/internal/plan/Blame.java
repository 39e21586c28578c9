package io.entrain.core.internal.plan;

import io.entrain.core.Feature;
import io.entrain.core.InternalLinks;
import io.entrain.core.Link;
import io.entrain.core.Network;
import io.entrain.core.Problem;
import io.entrain.core.internal.Text;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts into words why a problem that a solver found infeasible is so. */
final class Blame {
  private Blame() {}

  static String of(Problem problem) {
    int least = problem.minSuccessors();
    String need =
        "the cluster needs "
            + (least == Integer.MAX_VALUE ? "over " : "")
            + Text.count(least, "successor");
    if (least > problem.outsideCount()) {
      return need
          + ", but the network has only "
          + Text.count(problem.outsideCount(), "node")
          + " outside it";
    }
    if (least > problem.maxSuccessors()) {
      return need + ", but --max-successors allows " + problem.maxSuccessors();
    }
    Map<Integer, Link> pinned = new TreeMap<>();
    Network network = problem.network();
    for (int node : problem.cluster()) {
      for (int other : network.successors(node)) {
        if (problem.mayRemove(node, other)) {
          continue;
        }
        if (!problem.inCluster(other)) {
          pinned.putIfAbsent(other, network.link(node, other));
        } else if (problem.internal() == InternalLinks.REMOVE) {
          return "%s keeps the internal link %s, which must go; --internal keep would leave it"
              .formatted(keeper(problem), network.link(node, other));
        }
      }
    }
    return ofOutsideLinks(problem, pinned, need);
  }

  private static String ofOutsideLinks(Problem problem, Map<Integer, Link> pinned, String need) {
    int[] cluster = problem.cluster();
    int available = 0;
    for (int other = 0; other < problem.network().size(); other++) {
      if (problem.inCluster(other)) {
        continue;
      }
      Link ruledOut = ruledOutLink(problem, cluster, other);
      if (ruledOut == null) {
        available++;
      } else if (pinned.containsKey(other)) {
        return "%s keeps %s, so the whole cluster must listen to %s, but %s rules out %s"
            .formatted(
                keeper(problem),
                pinned.get(other),
                problem.network().name(other),
                barrier(problem),
                ruledOut);
      }
    }
    if (available < problem.minSuccessors()) {
      return need + ", but " + barrier(problem) + " leaves it only " + available;
    }
    if (pinned.size() > problem.maxSuccessors()) {
      return "%s keeps %s, but --max-successors allows %s"
          .formatted(
              keeper(problem), Text.count(pinned.size(), "successor"), problem.maxSuccessors());
    }
    OptionalInt budget = problem.constraints().maxEditsPerNode();
    return budget.isPresent()
        ? "every plan edits more links at some node than --max-edits-per-node "
            + budget.getAsInt()
            + " allows"
        : "the solver found no plan, although no constraint rules one out";
  }

  private static @Nullable Link ruledOutLink(Problem problem, int[] cluster, int other) {
    if (problem.constraints().removeOnly() || !problem.constraints().forbiddenLinks().isEmpty()) {
      for (int node : cluster) {
        if (!problem.network().listens(node, other) && !problem.mayAdd(node, other)) {
          return problem.network().link(node, other);
        }
      }
    }
    return null;
  }

  private static String keeper(Problem problem) {
    return (problem.constraints().addOnly() ? Feature.ADD_ONLY : Feature.PROTECTED_LINKS).flag();
  }

  private static String barrier(Problem problem) {
    return (problem.constraints().removeOnly() ? Feature.REMOVE_ONLY : Feature.FORBIDDEN_LINKS)
        .flag();
  }
}
