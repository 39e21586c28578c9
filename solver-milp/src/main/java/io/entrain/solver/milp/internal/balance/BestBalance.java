package io.entrain.solver.milp.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.DesignSolution;
import io.entrain.core.Edit;
import io.entrain.core.NoAnswerException;
import io.entrain.core.internal.ProvableMu;
import io.entrain.core.internal.Text;
import io.entrain.core.internal.message.Message;
import io.entrain.core.internal.message.Setting;
import io.entrain.solver.milp.internal.program.Deadline;
import java.util.List;
import java.util.Optional;

/** The cheapest balanced plan so far that is proved to reach the least μ. */
final class BestBalance {
  private final BalanceTable table;
  private final DesignProblem problem;
  private Optional<double[][]> plan;
  private double cost;

  BestBalance(BalanceTable table) {
    this.table = table;
    this.problem = table.problem;
    this.plan = problem.start().filter(this::proved).map(table::planOf);
    this.cost = plan.map(table::cost).orElse(Double.POSITIVE_INFINITY);
  }

  Optional<double[][]> plan() {
    return plan;
  }

  /** Returns whether there is a plan that exceeds this cost by the fraction at most. */
  boolean within(double fraction, double other) {
    return plan.isPresent() && cost <= other * (1 + fraction);
  }

  /** Keeps a copy of the balanced plan, if it is cheaper and its μ can be proved. */
  void offer(double[][] other) {
    if (table.cost(other) < cost && proved(table.editsOf(other))) {
      plan = Optional.of(BalanceTable.copy(other));
      cost = table.cost(other);
    }
  }

  /** The plan is optimal if it is within the fraction of the bound. */
  DesignSolution answer(double fraction, Groups<?> groups, boolean refuted, Deadline deadline) {
    double lowerBound = groups.lowerBound();
    if (plan.isPresent()) {
      List<Edit> edits = table.editsOf(plan.get());
      return within(fraction, lowerBound)
          ? DesignSolution.optimal(edits)
          : DesignSolution.feasible(edits, lowerBound);
    }
    if (refuted && !groups.narrowed()) {
      return DesignSolution.infeasible();
    }
    if (refuted) {
      return DesignSolution.infeasible(
          "no balanced plan within the constraints reaches μ = "
              + Text.roundedUp(problem.minMu(), 4));
    }
    throw deadline.passed()
        ? Deadline.missed()
        : new NoAnswerException(
            Message.of(
                "the constraints leave μ too close to the least for milp to find a plan or to rule one out; raise %s a little",
                Setting.SIGMA));
  }

  // The problem asks for a μ that can be proved, so the last word is the checker's.
  private boolean proved(List<Edit> edits) {
    return problem.structureAlone() || ProvableMu.reached(problem, edits);
  }
}
