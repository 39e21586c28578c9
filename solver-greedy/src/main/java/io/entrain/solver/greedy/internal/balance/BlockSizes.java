package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Tariff;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.Arrays;
import java.util.List;

/** Refuses, before the work begins, the blocks that would take too long or too much memory. */
final class BlockSizes {
  // Pairs of nodes in one mirrored block, at linear costs and at curved ones.
  private static final long MAX_MIRRORED = 10_000_000;
  private static final long MAX_MIRRORED_CURVED = 250_000;

  /** The links that a curved cost may spread its edits over. */
  private static final long MAX_CURVED = 2_000_000;

  private BlockSizes() {}

  static void requireCurved(DesignProblem problem, List<int[]> clusters) {
    long links = 0;
    for (int[] nodes : clusters) {
      int[] heard =
          Arrays.stream(nodes)
              .flatMap(node -> Arrays.stream(problem.network().successors(node)))
              .filter(
                  other ->
                      problem.equitable()
                          || problem.clusterOf(other) != problem.clusterOf(nodes[0]))
              .toArray();
      links +=
          problem.newLinkCeiling() == 0
              ? heard.length
              : Arrays.stream(heard)
                  .map(other -> problem.clusterOf(other) < 0 ? ~other : problem.clusterOf(other))
                  .distinct()
                  .mapToLong(
                      cell -> (long) nodes.length * (cell < 0 ? 1 : clusters.get(cell).length))
                  .sum();
    }
    if (links > MAX_CURVED) {
      throw new UnsupportedProblemException(
          Message.of(
              "under a cost that is not linear it edits at most %s, and this balance may touch %s; use a linear cost or smaller clusters, or allow no new links",
              Text.count(MAX_CURVED, "link"), Text.count(links, "link")));
    }
  }

  static void requireMirrored(DesignProblem problem, Tariff tariff, Inflow inflow) {
    long pairs = (long) inflow.intakes.length * inflow.cell.length;
    boolean spreads = !tariff.linear() && problem.newLinkCeiling() > 0;
    long limit = spreads ? MAX_MIRRORED_CURVED : MAX_MIRRORED;
    if (pairs > limit) {
      throw new UnsupportedProblemException(
          Message.of(
              "with %s%s it balances two clusters of at most %s of nodes, but %s and %s have %s; choose smaller clusters",
              Setting.SYMMETRIC,
              spreads ? " and a cost that is not linear" : "",
              Text.count(limit, "pair"),
              name(problem, inflow.intakes[0].listener),
              name(problem, inflow.cell[0]),
              Text.count(pairs, "pair")));
    }
  }

  private static String name(DesignProblem problem, int node) {
    return Clusters.braced(problem.namedCluster(problem.clusterOf(node)));
  }
}
