package io.entrain.tuning.internal;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;

/**
 * The exact plans, at less strength than a proof needs. It doubles μ until a plan passes, halves
 * the last gap, and then gives each cluster the edits of the weakest plan in which it passed.
 */
final class StrengthLadder {
  // σμ starts at this share of the model's typical rate.
  private static final double FIRST = 1.0 / 16;
  private static final int MOST_DOUBLINGS = 16;
  private static final int HALVINGS = 4;
  private static final int MOST_MIXTURES = 8;
  private static final double LEAST_SAVING = 0.02;

  private final Laboratory laboratory;
  private final ExactPlans plans;
  private final double ceiling;
  private final Consumer<Contender> found;
  private final Map<List<Edit>, Contender> known = new HashMap<>();
  private final Map<Double, Optional<Contender>> designed = new HashMap<>();
  private final NavigableMap<Double, Contender> tried = new TreeMap<>();

  StrengthLadder(
      Laboratory laboratory, ExactPlans plans, double ceiling, Consumer<Contender> found) {
    this.laboratory = laboratory;
    this.plans = plans;
    this.ceiling = ceiling;
    this.found = found;
  }

  /**
   * Looks for the weakest plan that passes. Called again, it goes by all that has been seen since.
   *
   * @param worthTrying is asked about each plan's cost before the plan is simulated
   */
  void climb(DoublePredicate worthTrying) {
    double low = 0;
    double high = 0;
    double first = FIRST * laboratory.oscillator.scales().typical() / laboratory.system.sigma();
    for (int rung = 0; fails(high, worthTrying); rung++) {
      if (rung == MOST_DOUBLINGS
          || tried.values().stream().anyMatch(laboratory::tooStiff)
          || !laboratory.hasTime()) {
        return;
      }
      low = high;
      high = Math.scalb(first, rung);
    }
    for (int i = 0; i < HALVINGS && low < high && !merges() && laboratory.hasTime(); i++) {
      double middle = (low + high) / 2;
      if (fails(middle, worthTrying)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    if (laboratory.clusters.size() > 1 && !merges()) {
      mix(tried.headMap(high, true).values().stream().distinct().toList());
    }
  }

  /** Returns whether a plan has passed only by letting clusters merge. */
  boolean merges() {
    return tried.values().stream().anyMatch(plan -> plan.within() && plan.merged());
  }

  /**
   * Returns whether there is a plan of this strength that is worth trying, and it does not pass.
   */
  private boolean fails(double strength, DoublePredicate worthTrying) {
    Optional<Contender> plan =
        design(strength).filter(one -> worthTrying.test(one.cost()) && laboratory.hasTime());
    plan.ifPresent(
        one -> {
          tried.put(strength, one);
          test(one);
        });
    return plan.isPresent() && !plan.get().within();
  }

  private void mix(List<Contender> rungs) {
    int top = rungs.size() - 1;
    if (top < 1 || !rungs.get(top).within()) {
      return;
    }
    int[] levels = new int[laboratory.clusters.size()];
    for (int cluster = 0; cluster < levels.length; cluster++) {
      levels[cluster] = top;
      while (levels[cluster] > 0 && rungs.get(levels[cluster] - 1).holds(cluster)) {
        levels[cluster]--;
      }
    }
    for (int round = 0; round < MOST_MIXTURES && laboratory.hasTime(); round++) {
      Contender mixture = contender(mixed(rungs, levels));
      if (mixture.cost() >= (1 - LEAST_SAVING) * rungs.get(top).cost()
          || !plans.obeyed(mixture.edits())) {
        return;
      }
      test(mixture);
      BitSet failed = new BitSet();
      mixture.runs().forEach(run -> failed.or(run.failed()));
      if (mixture.within()) {
        return;
      }
      // A cluster that fails with the edits that passed is disturbed by one that has fewer.
      boolean disturbed = failed.stream().allMatch(cluster -> levels[cluster] == top);
      Arrays.setAll(
          levels, c -> disturbed || failed.get(c) ? (levels[c] + top + 1) / 2 : levels[c]);
    }
  }

  private List<Edit> mixed(List<Contender> rungs, int[] levels) {
    DesignProblem problem = laboratory.problem;
    List<Edit> edits = new ArrayList<>();
    for (int rung = 0; rung < rungs.size(); rung++) {
      for (Edit edit : rungs.get(rung).edits()) {
        int own = problem.clusterOf(problem.listener(edit));
        int other = problem.symmetric() ? problem.clusterOf(problem.successor(edit)) : -1;
        if (Math.max(own < 0 ? 0 : levels[own], other < 0 ? 0 : levels[other]) == rung) {
          edits.add(edit);
        }
      }
    }
    return edits;
  }

  private Optional<Contender> design(double strength) {
    return laboratory.hasTime()
        ? designed.computeIfAbsent(strength, mu -> plans.at(mu, ceiling).map(this::contender))
        : Optional.empty();
  }

  private Contender contender(List<Edit> edits) {
    return known.computeIfAbsent(edits, same -> laboratory.propose(same, Contender.Family.EXACT));
  }

  private void test(Contender plan) {
    laboratory.confirm(plan);
    found.accept(plan);
  }
}
