package io.entrain.solver.milp;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.EditCost;
import io.entrain.core.Feature;
import io.entrain.core.JointSolver;
import io.entrain.core.Options;
import io.entrain.core.Problem;
import io.entrain.core.Solution;
import io.entrain.core.UnsupportedProblemException;
import io.entrain.core.internal.Text;
import io.entrain.solver.milp.internal.balance.BalanceTable;
import io.entrain.solver.milp.internal.balance.LinkCuts;
import io.entrain.solver.milp.internal.balance.WeightCuts;
import io.entrain.solver.milp.internal.lever.WeightModel;
import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.OrTools;
import io.entrain.solver.milp.internal.successors.SharedRanges;
import io.entrain.solver.milp.internal.successors.SuccessorProgram;
import io.entrain.solver.milp.internal.successors.WeightProgram;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * States each problem as a program for OR-Tools: an integer program for shared successors, a linear
 * one for weights, and either with cuts from eigenvectors for balance. It shares no logic with the
 * greedy solver, so the two check each other, and it takes every rule, convex costs and the
 * charges.
 *
 * <p>It is exact at any scale of costs. A time limit bounds the whole solve, after the native
 * library has loaded; then the best plan is returned with a lower bound. Balance is searched for 20
 * seconds if no limit is given. It declines a problem that is too large, or if the library cannot
 * load.
 */
public final class MilpSolver implements JointSolver {
  private static final long MAX_LINKS = 2_000_000;
  private static final long MAX_BALANCED_LINKS = 500_000;
  private static final Duration BALANCE_TIME = Duration.ofSeconds(20);

  private static final Set<Feature> FEATURES =
      Collections.unmodifiableSet(
          EnumSet.of(
              Feature.KEEP_INTERNAL,
              Feature.PROTECTED_LINKS,
              Feature.FORBIDDEN_LINKS,
              Feature.ADD_ONLY,
              Feature.REMOVE_ONLY,
              Feature.MAX_SUCCESSORS,
              Feature.MAX_EDITS_PER_NODE));

  /** Creates the solver. The native library is loaded by the first problem. */
  public MilpSolver() {}

  @Override
  public String description() {
    return "integer and linear programs on OR-Tools; exact";
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.copyOf(FEATURES);
  }

  @Override
  public Set<String> supportedRules() {
    Set<String> rules = new TreeSet<>(JointSolver.super.supportedRules());
    rules.addAll(
        List.of("existing-only", "max-change", "range", "max-inflow", "symmetric", "equitable"));
    return rules;
  }

  /**
   * With weights, it takes convex costs and the charges. Without, every cost of a link is linear.
   */
  @Override
  public boolean supportsCost(EditCost cost) {
    return cost.convex() || WeightModel.isCharge(cost);
  }

  @Override
  public boolean supportsWeights() {
    return true;
  }

  @Override
  public boolean supportsBalance() {
    return true;
  }

  @Override
  public boolean refines() {
    return true;
  }

  @Override
  public Solution solve(Problem problem, Options options) {
    return JointSolver.super.solve(problem, options);
  }

  @Override
  public DesignSolution design(DesignProblem problem, Options options) {
    requireSupported(problem);
    requireSmall(problem);
    OrTools.require();
    if (problem.balanced()) {
      return balance(
          problem, Deadline.after(options.timeLimit().or(() -> Optional.of(BALANCE_TIME))));
    }
    Deadline deadline = Deadline.after(options.timeLimit());
    return DesignSolution.ofClusters(
        IntStream.range(0, problem.clusterCount())
            .mapToObj(cluster -> share(new SharedRanges(problem, cluster), deadline))
            .toList());
  }

  private static DesignSolution balance(DesignProblem problem, Deadline deadline) {
    Optional<BalanceTable> priced = BalanceTable.of(problem, deadline);
    if (priced.isEmpty()) {
      return DesignSolution.feasible(problem.start().orElseThrow(Deadline::missed), 0);
    }
    BalanceTable table = priced.get();
    if (!table.possible()) {
      return DesignSolution.infeasible();
    }
    return problem.weighted() ? WeightCuts.solve(table, deadline) : LinkCuts.solve(table, deadline);
  }

  private static DesignSolution share(SharedRanges ranges, Deadline deadline) {
    if (!ranges.possible()) {
      return DesignSolution.infeasible();
    }
    return ranges.problem.weighted()
        ? WeightProgram.solve(ranges, deadline)
        : new SuccessorProgram(ranges).solve(deadline);
  }

  private static void requireSmall(DesignProblem problem) {
    IntSummaryStatistics sizes =
        IntStream.range(0, problem.clusterCount())
            .map(cluster -> problem.cluster(cluster).length)
            .summaryStatistics();
    long links = (problem.balanced() ? sizes.getSum() : sizes.getMax()) * problem.network().size();
    long most = problem.balanced() ? MAX_BALANCED_LINKS : MAX_LINKS;
    if (links > most) {
      throw new UnsupportedProblemException(
          "it would have to decide on "
              + Text.count(links, "link")
              + ", and takes at most "
              + Text.count(most, "link"));
    }
  }
}
