package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Clusters;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import java.util.Arrays;
import java.util.List;

/** Refuses, before the work begins, the blocks that would take too long or too much memory. */
final class BlockSizes {
  /** Pairs of nodes in one mirrored block. */
  private static final long MAX_MIRRORED = 10_000_000;

  /** Links of one mirrored block whose curves are followed piece by piece. */
  private static final long MAX_IN_PIECES = 40_000;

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

  static void requireMirrored(DesignProblem problem, Inflow inflow, boolean inPieces) {
    long pairs = (long) inflow.intakes.length * inflow.cell.length;
    long links =
        problem.newLinkCeiling() > 0
            ? pairs
            : Arrays.stream(inflow.intakes).mapToLong(intake -> intake.wires.size()).sum();
    if (pairs > MAX_MIRRORED) {
      throw tooLarge(problem, inflow, "", MAX_MIRRORED, pairs);
    }
    if (inPieces && links > MAX_IN_PIECES) {
      throw tooLarge(problem, inflow, " and this cost", MAX_IN_PIECES, links);
    }
  }

  private static UnsupportedProblemException tooLarge(
      DesignProblem problem, Inflow inflow, String cause, long limit, long pairs) {
    return new UnsupportedProblemException(
        Message.of(
            "with %s%s it balances at most %s of nodes between two clusters, but %s and %s have %s; choose smaller clusters",
            Setting.SYMMETRIC,
            cause,
            Text.count(limit, "pair"),
            name(problem, inflow.intakes[0].listener),
            name(problem, inflow.cell[0]),
            Text.count(pairs, "pair")));
  }

  private static String name(DesignProblem problem, int node) {
    return Clusters.braced(problem.namedCluster(problem.clusterOf(node)));
  }
}
