package io.entrain.tuning.internal;

import io.entrain.core.NoAnswerException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The plans that have been simulated and may be chosen, and how they compare. */
final class Standings {
  private static final int TELLING_RUNS = 3;
  private static final int MOST_RERUNS = 20;
  // Of unconfirmed plans, the cheapest is best among those within this share of the tolerance.
  private static final double SAFELY = 0.9;

  private final Aim aim;
  private final ExactPlans plans;
  private final Set<Contender> pool = new LinkedHashSet<>();

  Standings(Aim aim, ExactPlans plans) {
    this.aim = aim;
    this.plans = plans;
  }

  Optional<Contender> leader() {
    return best(pool.stream());
  }

  /** Returns the cheapest plan that is confirmed or, without one, the one that came closest. */
  Contender choose(Laboratory laboratory) {
    for (int i = 0; i < pool.size(); i++) {
      Optional<Contender> passing = cheapest(pool.stream().filter(this::passes));
      if (passing.isEmpty()) {
        break;
      }
      laboratory.confirm(passing.get());
      if (passes(passing.get())) {
        return passing.get();
      }
    }
    // One run flatters some plans, so whichever looks best gets another, until one stays ahead.
    for (int i = 0; i < MOST_RERUNS && laboratory.hasTime(); i++) {
      best(pool.stream())
          .filter(plan -> pool.size() > 1 && plan.runs().size() < TELLING_RUNS)
          .ifPresent(plan -> laboratory.record(plan, 1, laboratory.fullTime));
    }
    return best(pool.stream().filter(plan -> plan.runs().size() > 1 && !laboratory.cutShort()))
        .or(() -> best(pool.stream()))
        .orElseThrow(
            () ->
                new NoAnswerException(
                    "no plan was found that obeys the rules"
                        + (Double.isFinite(aim.budget()) ? " within the budget" : "")
                        + (laboratory.cutShort() ? " in the time allowed" : "")));
  }

  /** Returns, by cost, the plans that did better than all cheaper ones, and the chosen one. */
  List<Contender> front(Contender chosen) {
    List<Contender> front = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    List<Contender> byCost =
        pool.stream()
            .sorted(Comparator.comparingDouble(Contender::cost).thenComparing(byMerit()))
            .toList();
    for (Contender plan : byCost) {
      // Only the chosen plan is known to be that good for so little.
      boolean doubtful =
          plan.cost() <= chosen.cost() && plan.error() <= Math.max(chosen.error(), aim.tolerance());
      if (plan == chosen || (!doubtful && !plan.merged() && plan.error() < least)) {
        front.add(plan);
        least = plan.error();
      }
    }
    return front;
  }

  /** Takes a plan in if it obeys the rules and the budget, and returns whether it does. */
  boolean admit(Contender plan) {
    boolean admitted = plan.cost() <= aim.budget() && plans.obeyed(plan.edits());
    if (admitted) {
      pool.add(plan);
    }
    return admitted;
  }

  /** Returns the least cost of a plan that has passed. Small steps often pass once by luck. */
  double bound() {
    return cheapest(
            pool.stream()
                .filter(this::passes)
                .filter(
                    plan -> plan.family() == Contender.Family.EXACT || Laboratory.confirmed(plan)))
        .map(Contender::cost)
        .orElse(Double.POSITIVE_INFINITY);
  }

  boolean passes(Contender plan) {
    return pool.contains(plan) && plan.within() && !plan.merged();
  }

  double shortfall(Contender plan) {
    return plan.within() ? 0 : Math.max(SAFELY * aim.tolerance(), plan.error());
  }

  private Comparator<Contender> byMerit() {
    return Comparator.comparing(Contender::merged)
        .thenComparingDouble(this::shortfall)
        .thenComparingDouble(Contender::cost);
  }

  private Optional<Contender> best(Stream<Contender> among) {
    return among.min(byMerit());
  }

  private static Optional<Contender> cheapest(Stream<Contender> among) {
    return among.min(Comparator.comparingDouble(Contender::cost));
  }
}
