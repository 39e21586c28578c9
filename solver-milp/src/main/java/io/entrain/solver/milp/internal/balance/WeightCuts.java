package io.entrain.solver.milp.internal.balance;

import io.entrain.core.DesignSolution;
import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import io.entrain.solver.milp.internal.separable.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Narrows in on the cheapest balanced weights that reach the least μ, by cutting planes.
 *
 * <p>Cuts approach the curved boundary from outside and never reach it. So they ask for an excess
 * in μ, which shrinks once it has given a plan or has proved too much to ask. The linear program's
 * answers jump among its many optima; μ is concave, so their running mean reaches it far sooner. As
 * the excess shrinks, convex costs are followed more closely and charges searched for longer.
 */
public final class WeightCuts {
  private static final double GAP = Effort.OPTIMAL_GAP;
  private static final int VECTOR_SIZE = 1 << 26;
  private static final double SHARE_OF_NEWEST = 0.25;

  private final BalanceTable table;
  private final Deadline deadline;
  private final Groups<WeightRelaxation> groups;
  private final BestBalance best;
  private final double minMu;
  private final double[][] plan;
  private final List<Cut> means;

  /** Below this excess, rounding would stand in the way of a proof. */
  private double leastExcess;

  private WeightCuts(BalanceTable table, Groups<WeightRelaxation> groups, Deadline deadline) {
    this.table = table;
    this.groups = groups;
    this.deadline = deadline;
    this.best = new BestBalance(table);
    this.minMu = table.problem.structureAlone() ? 0 : table.problem.minMu();
    this.plan = BalanceTable.copy(table.weight);
    this.means = new ArrayList<>(Cut.ofMeans(table));
    this.leastExcess = GAP / 8 * Math.abs(minMu);
  }

  public static DesignSolution solve(BalanceTable table, Deadline deadline) {
    try (Groups<WeightRelaxation> groups =
        new Groups<>(table, clusters -> new WeightRelaxation(table, clusters, deadline))) {
      WeightCuts search = new WeightCuts(table, groups, deadline);
      return search.best.answer(GAP, groups, search.refutes(), deadline);
    }
  }

  /** Searches, and returns whether that shows that there is no plan. */
  private boolean refutes() {
    try {
      return closeIn() == Ending.INFEASIBLE
          && groups.solve(plan, new Effort(-leastExcess, 1, 1), deadline) == Ending.INFEASIBLE;
    } catch (Deadline.OutOfTime e) {
      return false;
    }
  }

  private Ending closeIn() {
    double fraction = 1.0 / 32;
    Effort effort = Effort.FIRST;
    Ending ending = pursue(fraction, effort);
    while (ending != Ending.UNSOLVED
        && (ending == Ending.SOLVED || groups.narrowed())
        && !best.within(GAP, groups.lowerBound())
        && !deadline.passed()
        && (fraction > GAP / 8 || !groups.all(WeightRelaxation::exhausted))) {
      fraction /= 8;
      effort = effort.longer();
      ending = pursue(fraction, effort);
    }
    if (ending == Ending.UNSOLVED && groups.answered()) {
      best.offer(plan);
    }
    return ending;
  }

  /** Adds cuts until an excess of this fraction of μ can give no cheaper plan than the best. */
  private Ending pursue(double fraction, Effort effort) {
    double[][] mean = new double[plan.length][plan[0].length];
    double[][] previous = new double[0][];
    while (true) {
      double excess = Math.max(fraction * Math.abs(minMu), leastExcess);
      Ending ending =
          groups.solve(plan, effort.with(excess, Math.max(fraction, GAP) / 8), deadline);
      if (ending != Ending.SOLVED
          || best.within(GAP / 8, table.cost(plan))
          || Arrays.deepEquals(plan, previous)) {
        return ending;
      }
      if (table.problem.structureAlone()) {
        best.offer(plan);
        return ending;
      }
      if (cutOffLowMeans()) {
        continue;
      }
      double level = minMu + excess / 2;
      Optional<Modes.Weakness> weakness = Modes.below(level, table, plan, deadline);
      if (weakness.isEmpty()) {
        return Ending.UNSOLVED;
      }
      leastExcess = Math.max(leastExcess, 2 * weakness.get().margin());
      cutOff(weakness.get());
      boolean first = previous.length == 0;
      previous = BalanceTable.copy(plan);
      blendPlanInto(mean, first ? 1 : SHARE_OF_NEWEST);
      if (weakness.get().mu() >= minMu) {
        best.offer(plan);
      } else if (!first) {
        Modes.below(level, table, mean, deadline).ifPresent(found -> tryOut(mean, found));
      }
    }
  }

  /** Adds the bound on the mean eigenvalue of each cluster that has not had it and falls short. */
  private boolean cutOffLowMeans() {
    List<Cut> low = means.stream().filter(cut -> cut.value(plan) < minMu * cut.divisor()).toList();
    low.forEach(groups::add);
    return means.removeAll(low);
  }

  private void blendPlanInto(double[][] mean, double share) {
    for (int row = 0; row < mean.length; row++) {
      for (int column = 0; column < mean[row].length; column++) {
        mean[row][column] += share * (plan[row][column] - mean[row][column]);
      }
    }
  }

  private void tryOut(double[][] mean, Modes.Weakness weakness) {
    if (weakness.mu() >= minMu) {
      double[][] balanced = BalanceTable.copy(mean);
      if (groups.all(group -> group.mend(balanced, leastExcess, deadline))) {
        best.offer(balanced);
      }
    } else {
      cutOff(weakness);
    }
  }

  private void cutOff(Modes.Weakness weakness) {
    weakness.vectors().forEach(vector -> groups.add(Cut.near(table, vector, VECTOR_SIZE)));
  }
}
