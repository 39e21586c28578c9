package io.entrain;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.lmi.internal.WeightedMu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Takes back the edits that only equal weights on the nodes need. Each block may come from a plan
 * or from the cheapest balance, and the network stays balanced. So blocks are put back to the
 * cheapest, many at a time, while weights can still prove μ.
 */
final class EditPruning {
  /** So many links may be looked at in all trials together. */
  private static final long MAX_LINK_VISITS = 100_000;

  private static final int MIN_TRIALS = 8;
  private static final int MAX_TRIALS = 200;

  /** The edits of one block, or of one internal link where that is free to change alone. */
  private static final class Part {
    final List<Edit> planned = new ArrayList<>();
    final List<Edit> cheapest = new ArrayList<>();
    double saving;
  }

  private final DesignProblem problem;
  private final MuProver prover;
  private final WeightedMu search;
  private final int[] firstNodes;
  private final Map<Long, Part> parts = new TreeMap<>();
  private final Set<Part> pruned = new HashSet<>();
  private long trials;

  EditPruning(DesignProblem problem, MuProver prover, WeightedMu search) {
    this.problem = problem;
    this.prover = prover;
    this.search = search;
    this.firstNodes =
        IntStream.range(0, problem.clusterCount()).map(c -> problem.cluster(c)[0]).toArray();
  }

  /** Returns the plan with as much taken back as a bounded search can; it may break a rule. */
  List<Edit> prune(List<Edit> plan, List<Edit> cheapest) {
    long links =
        IntStream.range(0, problem.clusterCount())
            .flatMap(cluster -> Arrays.stream(problem.cluster(cluster)))
            .mapToLong(problem.network()::successorCount)
            .sum();
    trials =
        Math.min(
            MAX_TRIALS,
            MAX_LINK_VISITS / (links + plan.size() + problem.network().size() / 20 + 1));
    if (trials < MIN_TRIALS) {
      return plan;
    }
    for (Edit edit : plan) {
      partOf(edit).planned.add(edit);
      partOf(edit).saving += cost(edit);
    }
    for (Edit edit : cheapest) {
      partOf(edit).cheapest.add(edit);
      partOf(edit).saving -= cost(edit);
    }
    // Blocks of one cluster stay side by side, so that one that needs nothing is freed at once.
    tryHalves(parts.values().stream().filter(part -> part.saving > 0).toList());
    return edits();
  }

  private void tryHalves(List<Part> some) {
    if (some.isEmpty() || trials-- <= 0) {
      return;
    }
    pruned.addAll(some);
    if (!search.reaches(prover.tiers(edits()))) {
      some.forEach(pruned::remove);
      if (some.size() > 1) {
        tryHalves(some.subList(0, some.size() / 2));
        tryHalves(some.subList(some.size() / 2, some.size()));
      }
    }
  }

  private List<Edit> edits() {
    return parts.values().stream()
        .flatMap(part -> (pruned.contains(part) ? part.cheapest : part.planned).stream())
        .toList();
  }

  private Part partOf(Edit edit) {
    int node = problem.listener(edit);
    int other = problem.successor(edit);
    boolean alone = problem.clusterOf(node) == problem.clusterOf(other) && !problem.equitable();
    long row = alone ? node : cell(node);
    long column = alone ? other : cell(other);
    boolean mirrored = problem.symmetric() && column < row;
    return parts.computeIfAbsent(
        mirrored ? column << 32 | row : row << 32 | column, unused -> new Part());
  }

  private int cell(int node) {
    return problem.clusterOf(node) < 0 ? node : firstNodes[problem.clusterOf(node)];
  }

  private double cost(Edit edit) {
    return problem.cost(problem.listener(edit), problem.successor(edit), edit.after());
  }
}
