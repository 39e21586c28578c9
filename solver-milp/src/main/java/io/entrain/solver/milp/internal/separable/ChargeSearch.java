package io.entrain.solver.milp.internal.separable;

import io.entrain.solver.milp.internal.program.Deadline;
import io.entrain.solver.milp.internal.program.Ending;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Decides which charges to pay, by branch and bound. A variable that avoids a charge is held where
 * it is, so there is no large factor through which a solver's tolerance could let it move. Without
 * charges the search is one convex relaxation.
 */
final class ChargeSearch implements AutoCloseable {
  /** If so many branches do not settle the charges, SCIP is asked. */
  private static final int FEW_BRANCHES = 64;

  /** A branch of SCIP's starts from the last basis, and is about this much quicker. */
  private static final int SCIP_BRANCHES = 16;

  /** Curved costs need not be followed more closely while a charge is still to be decided. */
  private static final double ROUGH_GAP = 1e-5;

  private final ChargedProgram program;
  private final List<MoveCharge> charges;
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

  /** Whether SCIP has given a bound, so that more branching here would be time lost. */
  private boolean scipBounds;

  private long lastBranches;

  ChargeSearch(ChargedProgram program) {
    this.program = program;
    this.charges = program.charges();
  }

  /** It ends as solved if it has any answer. */
  Ending run(Effort effort, Deadline deadline) {
    boolean again = effort.branches() == lastBranches && Double.isFinite(cost);
    lastBranches = effort.branches();
    if (!program.hasCuts()) {
      return search(effort.with(0, effort.gap()), deadline);
    }
    cost = Double.POSITIVE_INFINITY;
    // Most cuts hardly change which charges are worth paying, so they are found for one choice.
    if (again && !charges.isEmpty() && hold(avoidedBy(values), effort, deadline)) {
      exhausted = false;
      return Ending.SOLVED;
    }
    return search(effort, deadline);
  }

  private Ending search(Effort effort, Deadline deadline) {
    Ending ending = branch(effort, scipBounds ? 1 : effort.branches(), deadline);
    exhausted |= scipBounds && settled();
    if (!exhausted && effort.branches() >= FEW_BRANCHES && program.isStraight()) {
      deadline
          .await(() -> ScipRun.advise(program, cost, SCIP_BRANCHES * effort.branches(), deadline))
          .flatMap(advice -> advice)
          .ifPresent(advice -> follow(advice, effort, deadline));
    }
    return ending;
  }

  private void follow(ScipRun.Advice advice, Effort effort, Deadline deadline) {
    hold(advice.avoided(), effort, deadline);
    // A bound above a true cost shows that SCIP has erred.
    boolean sound = advice.lowerBound() <= cost * (1 + Effort.OPTIMAL_GAP);
    lowerBound = Math.max(lowerBound, sound ? Math.min(cost, advice.lowerBound()) : 0);
    exhausted = settled();
    // If it ran to its end and more than the excess leaves a gap, its tolerances are in the way.
    boolean stuck = advice.finished() && effort.excess() == 0;
    scipBounds = settled() || (sound && advice.lowerBound() > 0 && !stuck);
  }

  /** Offers the best values that avoid just these charges, and returns whether there are any. */
  private boolean hold(BitSet avoided, Effort effort, Deadline deadline) {
    BitSet paid = (BitSet) avoided.clone();
    paid.flip(0, charges.size());
    try (ConvexRelaxation relaxed = relax(new ChargeChoice(paid, avoided, 0, 0))) {
      boolean solved =
          relaxed.solve(effort.excess(), effort.gap() / 2, Double.POSITIVE_INFINITY, deadline)
              == Ending.SOLVED;
      if (solved) {
        offer(relaxed.values);
      }
      return solved;
    }
  }

  private BitSet avoidedBy(double[] answer) {
    BitSet avoided = new BitSet();
    for (int index = 0; index < charges.size(); index++) {
      avoided.set(index, !charges.get(index).dueAt(answer));
    }
    return avoided;
  }

  private boolean settled() {
    return cost <= lowerBound * (1 + Effort.OPTIMAL_GAP);
  }

  private Ending branch(Effort effort, long branches, Deadline deadline) {
    waiting.clear();
    waiting.add(ChargeChoice.allOpen().bounded(lowerBound, lowerBound));
    double closed = Double.POSITIVE_INFINITY;
    boolean failed = false;
    for (long count = 0;
        count < branches && !failed && mayImprove(waiting.peek(), effort);
        count++) {
      ChargeChoice choice = waiting.remove();
      double bound = deadline.passed() ? Double.NaN : explore(choice, count == 0, effort, deadline);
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
    double gap = effort.gap() / 2;
    double first = charges.isEmpty() ? gap : Math.max(gap, ROUGH_GAP);
    Ending ending = relaxed.solve(effort.excess(), first, ceiling, deadline);
    if (ending == Ending.SOLVED
        && first > gap
        && !program.isStraight()
        && mostOverlooked(choice, relaxed) < 0) {
      ending = relaxed.solve(effort.excess(), gap, ceiling, deadline);
    }
    if (ending == Ending.INFEASIBLE) {
      // The excess alone may have ruled the choice out.
      return effort.excess() > 0
              && Double.isFinite(cost)
              && relaxed.solve(0, gap, ceiling, deadline) != Ending.INFEASIBLE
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
        choice.narrowed(program.curves(), charges),
        choice.ownCharges(program.curves().size(), charges),
        program.rows(),
        program.largestAmount());
  }

  /**
   * Returns the open charge of which the relaxation pays too little by the most, or −1. One on
   * several variables comes first, since avoiding it decides the most.
   */
  private int mostOverlooked(ChargeChoice choice, ConvexRelaxation relaxed) {
    int worst = -1;
    double most = 0;
    for (int index = 0; index < charges.size(); index++) {
      MoveCharge charge = charges.get(index);
      if (choice.open(index) && charge.dueAt(relaxed.values)) {
        if (charge.variables().length > 1) {
          return index;
        }
        double unpaid =
            charge.price() * relaxed.overlooked(charge.variables()[0], charge.stays()[0]);
        worst = unpaid > most ? index : worst;
        most = Math.max(most, unpaid);
      }
    }
    return worst;
  }

  private void offer(double[] other) {
    double otherCost = program.cost(other);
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
