package io.entrain.solver.milp.internal.separable;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which charges to pay, by branch and bound. A variable that avoids a charge is held where
 * it is, so there is no large factor through which a solver's tolerance could let it move. Without
 * charges the search is one convex relaxation.
 */
final class ChargeSearch implements AutoCloseable {
  private final List<KnownCurve> curves;
  private final List<LinearRow> rows;
  private final List<MoveCharge> charges;
  private final double largestAmount;
  private final PriorityQueue<ChargeChoice> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble(ChargeChoice::estimate)
              .thenComparingInt(choice -> -choice.paid().cardinality()));

  /** It is kept, since after a cut its linear program goes on from the last basis. */
  private @Nullable ConvexRelaxation root;

  /** The cheapest answer so far. */
  double[] values = {};

  double cost = Double.POSITIVE_INFINITY;
  double lowerBound;

  /** The multiplier of a lone total, which proves the answer if there are no charges. */
  double lambda;

  /** Whether the last run looked at every choice that matters. */
  boolean exhausted;

  /** Cuts may be added to the list of rows between runs. */
  ChargeSearch(
      List<KnownCurve> curves,
      List<LinearRow> rows,
      List<MoveCharge> charges,
      double largestAmount) {
    this.curves = curves;
    this.rows = rows;
    this.charges = charges;
    this.largestAmount = largestAmount;
  }

  /** It ends as solved if it has any answer. */
  Ending run(Effort effort, Deadline deadline) {
    if (rows.stream().anyMatch(LinearRow::cut)) {
      cost = Double.POSITIVE_INFINITY;
    }
    waiting.clear();
    waiting.add(ChargeChoice.allOpen().bounded(lowerBound, lowerBound));
    double closed = Double.POSITIVE_INFINITY;
    boolean failed = false;
    for (long count = 0;
        count < effort.branches() && !failed && mayImprove(waiting.peek(), effort);
        count++) {
      ChargeChoice choice = waiting.remove();
      double bound = explore(choice, count == 0, effort, deadline);
      failed = Double.isNaN(bound);
      closed = Math.min(closed, failed ? choice.lowerBound() : bound);
    }
    exhausted = failed || !mayImprove(waiting.peek(), effort);
    double least = waiting.stream().mapToDouble(ChargeChoice::lowerBound).reduce(closed, Math::min);
    if (Double.isInfinite(cost)) {
      return failed ? Ending.UNSOLVED : Ending.INFEASIBLE;
    }
    lowerBound = Math.max(lowerBound, Math.min(cost, least));
    return Ending.SOLVED;
  }

  private boolean mayImprove(@Nullable ChargeChoice choice, Effort effort) {
    return choice != null && choice.estimate() < cost * (1 - effort.gap());
  }

  /**
   * Returns a bound on those answers of a choice that it leaves to no other, or NaN if it fails.
   */
  private double explore(ChargeChoice choice, boolean first, Effort effort, Deadline deadline) {
    if (first) {
      root = root == null ? relax(choice) : root;
      return explore(choice, root, effort, deadline);
    }
    try (ConvexRelaxation relaxed = relax(choice)) {
      return explore(choice, relaxed, effort, deadline);
    }
  }

  private double explore(
      ChargeChoice choice, ConvexRelaxation relaxed, Effort effort, Deadline deadline) {
    double paid = choice.paidSum(charges);
    double ceiling = cost * (1 - effort.gap()) - paid;
    Ending ending = relaxed.solve(effort.excess(), effort.gap() / 2, ceiling, deadline);
    if (ending == Ending.INFEASIBLE) {
      // The excess alone may have ruled the choice out.
      return effort.excess() > 0
              && Double.isFinite(cost)
              && relaxed.solve(0, effort.gap() / 2, ceiling, deadline) != Ending.INFEASIBLE
          ? Math.max(choice.lowerBound(), paid + relaxed.lowerBound)
          : Double.POSITIVE_INFINITY;
    }
    if (ending == Ending.UNSOLVED) {
      return Double.NaN;
    }
    offer(relaxed.values);
    lambda = relaxed.lambda;
    ChargeChoice bounded = choice.bounded(paid + relaxed.estimate, paid + relaxed.lowerBound);
    int charge = mostOverlooked(choice, relaxed);
    if (charge < 0) {
      return bounded.lowerBound();
    }
    waiting.add(bounded.paying(charge));
    waiting.add(bounded.avoiding(charge, charges));
    return Double.POSITIVE_INFINITY;
  }

  private ConvexRelaxation relax(ChargeChoice choice) {
    return new ConvexRelaxation(
        choice.narrowed(curves, charges),
        choice.ownCharges(curves.size(), charges),
        rows,
        largestAmount);
  }

  /** Returns the open charge of which the relaxation pays too little by the most, or −1. */
  private int mostOverlooked(ChargeChoice choice, ConvexRelaxation relaxed) {
    int worst = -1;
    double most = 0;
    for (int index = 0; index < charges.size(); index++) {
      MoveCharge charge = charges.get(index);
      if (choice.open(index) && charge.dueAt(relaxed.values)) {
        double unpaid =
            charge.price()
                * (charge.variables().length > 1
                    ? 1
                    : relaxed.overlooked(charge.variables()[0], charge.stays()[0]));
        worst = unpaid > most ? index : worst;
        most = Math.max(most, unpaid);
      }
    }
    return worst;
  }

  private void offer(double[] other) {
    double otherCost =
        IntStream.range(0, other.length)
                .mapToDouble(i -> curves.get(i).price.applyAsDouble(other[i]))
                .sum()
            + charges.stream()
                .filter(charge -> charge.dueAt(other))
                .mapToDouble(MoveCharge::price)
                .sum();
    if (otherCost < cost) {
      values = other.clone();
      cost = otherCost;
    }
  }

  @Override
  public void close() {
    if (root != null) {
      root.close();
    }
  }
}
