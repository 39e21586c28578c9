package io.entrain;

import io.entrain.core.Plan;
import io.entrain.core.Status;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What each solver made of one problem.
 *
 * @param entries one for each solver, in the order asked for
 */
public record Comparison(List<Entry> entries) {
  private static final double TOLERANCE = 1e-9;

  /**
   * One solver's answer.
   *
   * @param solver its name
   * @param exact whether it claims always to find the optimum
   * @param plan its plan; empty if it declined or ran out of time
   * @param verified false if the verifier rejected the plan
   * @param note why there is no plan, or why it was rejected; else empty
   * @param time how long it took, without its start-up
   */
  public record Entry(
      String solver,
      boolean exact,
      Optional<Plan> plan,
      boolean verified,
      String note,
      Duration time) {
    /** Returns the cost of the plan, if there is a feasible one. */
    public OptionalDouble cost() {
      return plan.filter(found -> found.status() != Status.INFEASIBLE).stream()
          .mapToDouble(Plan::cost)
          .findFirst();
    }
  }

  /** Copies the list. */
  public Comparison {
    entries = List.copyOf(entries);
  }

  /** Returns the cost of the cheapest plan that verified. */
  public OptionalDouble bestCost() {
    return entries.stream()
        .filter(Entry::verified)
        .flatMapToDouble(entry -> entry.cost().stream())
        .min();
  }

  /** Returns by what fraction an entry's plan is dearer than the best; infinite if that is free. */
  public OptionalDouble gap(Entry entry) {
    OptionalDouble best = bestCost();
    if (entry.cost().isEmpty() || best.isEmpty()) {
      return OptionalDouble.empty();
    }
    double excess = entry.cost().getAsDouble() - best.getAsDouble();
    return OptionalDouble.of(
        Math.abs(excess) <= TOLERANCE * best.getAsDouble() ? 0 : excess / best.getAsDouble());
  }

  /**
   * Returns whether every plan verified, and no claim of optimality or infeasibility is refuted.
   */
  public boolean agree() {
    return entries.stream().allMatch(entry -> entry.verified() && !refuted(entry));
  }

  private boolean refuted(Entry entry) {
    return switch (entry.plan().map(Plan::status).orElse(Status.FEASIBLE)) {
      case OPTIMAL -> gap(entry).orElse(0) > 0;
      case INFEASIBLE -> bestCost().isPresent();
      case FEASIBLE -> false;
    };
  }
}
