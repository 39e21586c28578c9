package io.entrain.solver.bruteforce.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lists the ways in which some nodes can each receive the same total from some others. Without
 * weights, these are all ways. With weights, they are the cheapest vertices: one node has all its
 * weights at corners and sets the total, and each other node has one weight at most that is not.
 */
final class BlockWirings {
  private static final int MAX_SOURCES = 5;
  private static final int MAX_WIRINGS = 100_000;

  /** Totals this close count as equal, as 0.1 + 0.2 and 0.3 do. */
  private static final double TOLERANCE = 1e-15;

  /** Costs this close count as a tie. */
  private static final double TIE = 1e-12;

  /** A weight for each source, or for each node and source, row by row. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Wiring(double[] weights, double cost) {
    double total() {
      return Arrays.stream(weights).sum();
    }

    Wiring then(Wiring next) {
      return new Wiring(
          DoubleStream.concat(Arrays.stream(weights), Arrays.stream(next.weights)).toArray(),
          cost + next.cost);
    }
  }

  private static final List<Wiring> NOTHING_YET = List.of(new Wiring(new double[0], 0));

  private final DesignProblem problem;
  private final int[] sources;

  private BlockWirings(DesignProblem problem, int[] sources) {
    this.problem = problem;
    this.sources = sources;
  }

  /** Returns the wirings, the cheapest first. */
  static List<Wiring> of(DesignProblem problem, int[] nodes, int[] sources) {
    if (sources.length > MAX_SOURCES) {
      throw new UnsupportedProblemException(
          "it balances several clusters only if each has at most " + MAX_SOURCES + " nodes");
    }
    BlockWirings block = new BlockWirings(problem, sources);
    List<List<Wiring>> cornered = Arrays.stream(nodes).mapToObj(block::atCorners).toList();
    List<Wiring> all = new ArrayList<>();
    for (double total :
        cornered.stream().flatMap(List::stream).mapToDouble(Wiring::total).distinct().toArray()) {
      List<Wiring> together = NOTHING_YET;
      for (int i = 0; i < nodes.length; i++) {
        together =
            product(together, block.worthTrying(block.reaching(nodes[i], cornered.get(i), total)));
      }
      all.addAll(together);
    }
    return block.worthTrying(all);
  }

  private List<Wiring> atCorners(int node) {
    List<Wiring> rows = NOTHING_YET;
    for (int source : sources) {
      // A weight without a ceiling may be free to raise, and this much is often enough for μ.
      double ample = problem.weight(node, source) + 2 * Math.abs(problem.minMu());
      DoubleStream extra =
          Double.isInfinite(problem.highest(node, source)) && problem.addCost(node, source) == 0
              ? DoubleStream.of(ample)
              : DoubleStream.empty();
      rows =
          product(
              rows,
              DoubleStream.concat(Links.corners(problem, node, source), extra)
                  .mapToObj(
                      weight ->
                          new Wiring(
                              new double[] {weight}, Links.cost(problem, node, source, weight)))
                  .toList());
    }
    return rows;
  }

  private List<Wiring> reaching(int node, List<Wiring> cornered, double total) {
    Map<List<Double>, Wiring> rows = new LinkedHashMap<>();
    for (Wiring row : cornered) {
      double missing = total - row.total();
      boolean reached = Math.abs(missing) <= TOLERANCE * total;
      for (int free = 0; free < (reached ? 1 : problem.weighted() ? sources.length : 0); free++) {
        double[] weights = row.weights().clone();
        if (!reached) {
          weights[free] = 0;
          weights[free] = total - Arrays.stream(weights).sum();
        }
        double cost =
            IntStream.range(0, sources.length)
                .mapToDouble(i -> Links.cost(problem, node, sources[i], weights[i]))
                .sum();
        if (Double.isFinite(cost)) {
          rows.put(Arrays.stream(weights).boxed().toList(), new Wiring(weights, cost));
        }
      }
    }
    return List.copyOf(rows.values());
  }

  private List<Wiring> worthTrying(List<Wiring> wirings) {
    double least = wirings.stream().mapToDouble(Wiring::cost).min().orElse(0);
    return wirings.stream()
        .filter(wiring -> !problem.weighted() || wiring.cost() <= least * (1 + TIE))
        .sorted(Comparator.comparingDouble(Wiring::cost))
        .toList();
  }

  private static List<Wiring> product(List<Wiring> firsts, List<Wiring> seconds) {
    if ((long) firsts.size() * seconds.size() > MAX_WIRINGS) {
      throw new UnsupportedProblemException(
          "it tries at most "
              + Text.count(MAX_WIRINGS, "way")
              + " to balance two clusters, and these have more");
    }
    return firsts.stream().flatMap(first -> seconds.stream().map(first::then)).toList();
  }
}
