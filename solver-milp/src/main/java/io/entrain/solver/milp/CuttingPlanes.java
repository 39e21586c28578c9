package io.entrain.solver.milp;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.core.NoAnswerException;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.proof.SpectrumCheck;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the cheapest balanced plan that reaches the least μ, by cutting planes. It solves for
 * balance alone, cuts off the answer with its weak eigenvectors, and solves again. Each round gives
 * a lower bound, and the search ends when a plan that reaches μ meets it.
 */
final class CuttingPlanes {
  /** Cuts for CP-SAT try vectors of these sizes; a small one gains most from being whole. */
  private static final int[] WHOLE_SIZES = {1, 2, 3, 4, 6, 8, 12, 16, 32, 128, 1024, 8192};

  private static final int FINE_SIZE = 1 << 26;

  /** A weighted plan this close to the bound is optimal, as the verifier's bounds have it too. */
  private static final double WEIGHTED_GAP = 1e-9;

  private final BalanceTable table;
  private final DesignProblem problem;
  private final Deadline deadline;
  private final double[][] plan;
  private Optional<double[][]> best;
  private double bestCost;

  private CuttingPlanes(BalanceTable table, Deadline deadline) {
    this.table = table;
    this.problem = table.problem;
    this.deadline = deadline;
    this.plan = BalanceTable.copy(table.weight);
    this.best = problem.start().filter(this::proved).map(table::planOf);
    this.bestCost = best.map(table::cost).orElse(Double.POSITIVE_INFINITY);
  }

  static DesignSolution solve(DesignProblem problem, Deadline deadline) {
    Optional<BalanceTable> priced = BalanceTable.of(problem, deadline);
    if (priced.isEmpty()) {
      return DesignSolution.feasible(problem.start().orElseThrow(Deadline::missed), 0);
    }
    BalanceTable table = priced.get();
    if (!IntStream.range(0, table.clusterCount())
        .allMatch(
            cluster ->
                table.blocks(cluster).stream()
                    .allMatch(block -> BlockRepair.possible(table, block)))) {
      return DesignSolution.infeasible();
    }
    CuttingPlanes search = new CuttingPlanes(table, deadline);
    return problem.weighted() ? search.overWeights() : search.overLinks();
  }

  private DesignSolution overLinks() {
    try (Groups<LinkRelaxation> groups =
        new Groups<>(table.clusterCount(), clusters -> new LinkRelaxation(table, clusters, best))) {
      while (true) {
        Ending ending = groups.solve(plan, 0, deadline);

        boolean met = bestCost <= groups.lowerBound() * (1 + ZeroOneSearch.TOLERANCE);
        Optional<Modes> modes = ending == Ending.SOLVED && !met ? modes() : Optional.empty();
        if (modes.isEmpty() || accept(modes.get())) {
          return answer(groups.lowerBound(), ZeroOneSearch.TOLERANCE, ending == Ending.INFEASIBLE);
        }
        List<Cut> cuts =
            modes.get().weakVectors(problem.minMu() + modes.get().margin()).stream()
                .flatMap(vector -> deepestWholeCut(vector).stream())
                .toList();
        cuts.forEach(groups::add);
        if (cuts.isEmpty()) {
          // Its μ is too close to the least to be proved or refuted.
          groups.whole().exclude(plan);
        }
      }
    }
  }

  private Optional<Cut> deepestWholeCut(double[] vector) {
    return Arrays.stream(WHOLE_SIZES)
        .mapToObj(size -> Cut.near(table, vector, size))
        .filter(cut -> cut.value(plan) < cut.leastWholeValue())
        .max(
            Comparator.comparingDouble(
                cut -> (cut.leastWholeValue() - cut.value(plan)) / cut.square()));
  }

  /**
   * Cuts approach a curved boundary from outside and never reach it. So they ask for an excess in
   * μ, which shrinks each time that it has given a plan, or has proved too much to ask.
   */
  private DesignSolution overWeights() {
    try (Groups<WeightRelaxation> groups =
        new Groups<>(table.clusterCount(), clusters -> new WeightRelaxation(table, clusters))) {
      double excess = Math.abs(problem.minMu()) / 16;
      double least = WEIGHTED_GAP / 8 * Math.abs(problem.minMu());
      double[][] previous = new double[0][];
      while (true) {
        Ending ending = groups.solve(plan, Math.max(excess, least), deadline);

        if (ending == Ending.UNSOLVED || bestCost <= groups.lowerBound() * (1 + WEIGHTED_GAP)) {
          return answer(groups.lowerBound(), WEIGHTED_GAP, false);
        }
        if (ending == Ending.SOLVED) {
          Optional<Modes> modes = modes();
          if (modes.isEmpty()) {
            return answer(groups.lowerBound(), WEIGHTED_GAP, false);
          }
          least = Math.max(least, 2 * modes.get().margin());
          if (!accept(modes.get()) && !Arrays.deepEquals(plan, previous)) {
            modes
                .get()
                .weakVectors(problem.minMu() + Math.max(excess, least) / 2)
                .forEach(vector -> groups.add(Cut.near(table, vector, FINE_SIZE)));
            previous = BalanceTable.copy(plan);
            continue;
          }
        }
        if (excess <= least) {
          boolean refuted =
              ending == Ending.INFEASIBLE
                  && groups.solve(plan, -least, deadline) == Ending.INFEASIBLE;
          return answer(groups.lowerBound(), WEIGHTED_GAP, refuted);
        }
        excess /= 8;
        previous = new double[0][];
      }
    }
  }

  private Optional<Modes> modes() {
    double[][] fixed = BalanceTable.copy(plan);
    return deadline.await(() -> new Modes(table, fixed));
  }

  /** Returns whether the plan reaches the least μ, and keeps it if it is the cheapest that does. */
  private boolean accept(Modes modes) {
    boolean reaches = modes.mu() >= problem.minMu() - modes.margin() && proved(table.editsOf(plan));
    if (reaches && table.cost(plan) < bestCost) {
      best = Optional.of(BalanceTable.copy(plan));
      bestCost = table.cost(plan);
    }
    return reaches;
  }

  // The problem asks for a μ that can be proved, so the last word on a close one is the checker's.
  private boolean proved(List<Edit> edits) {
    List<int[]> clusters =
        IntStream.range(0, problem.clusterCount()).mapToObj(problem::cluster).toList();
    return SpectrumCheck.partitionFault(
            problem.apply(edits), problem.weighted(), clusters, problem.minMu())
        .isEmpty();
  }

  private DesignSolution answer(double lowerBound, double gap, boolean refuted) {
    if (best.isPresent()) {
      List<Edit> edits = table.editsOf(best.get());
      return bestCost <= lowerBound * (1 + gap)
          ? DesignSolution.optimal(edits)
          : DesignSolution.feasible(edits, lowerBound);
    }
    if (refuted) {
      return DesignSolution.infeasible(
          "no balanced plan within the constraints reaches μ = "
              + Text.roundedUp(problem.minMu(), 4));
    }
    throw deadline.passed()
        ? Deadline.missed()
        : new NoAnswerException(
            "the constraints leave μ too close to the least for milp to find a plan or to rule one out; raise --sigma a little");
  }
}
