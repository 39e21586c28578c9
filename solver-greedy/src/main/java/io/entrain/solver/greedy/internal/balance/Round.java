package io.entrain.solver.greedy.internal.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One round of moves against a set of weak modes. A move's gain is the fall in the sum of the
 * modes' squared shortfalls, and the best gains per cost are taken. The modes' values are kept up
 * to date, so a later move earns nothing for what an earlier one has mended.
 */
final class Round {
  /** A move that costs nothing must do at least this share of what a new link would. */
  private static final double LEAST_FREE_GAIN = 0.02;

  private record Offer(Move move, double amount, double gain, double price) {
    double ratio() {
      return price <= 0 ? Double.POSITIVE_INFINITY : gain / (price * amount);
    }
  }

  private final Group group;
  private final List<Mode> modes;
  private final double aim;
  private final ModeEvasion evasion;
  private final Gains gains;
  private final List<Offer> offers = new ArrayList<>();
  private final int maxFalls;
  private final double maxAmount;
  private double bestRatio;

  /** Sampled modes are noisy, so against them links only rise, and by small steps. */
  Round(Group group, List<Mode> modes, ModeEvasion evasion, double aim, boolean sampled) {
    this.evasion = evasion;
    this.group = group;
    this.modes = modes;
    this.aim = aim;
    this.maxFalls = sampled ? 0 : group.grain.maxFalls;
    this.maxAmount = sampled ? evasion.step / 4 : Double.POSITIVE_INFINITY;
    this.gains =
        new Gains(
            group,
            modes.stream().filter(mode -> mode.value < aim).toList(),
            mode -> aim - mode.value,
            evasion);
  }

  /**
   * Makes moves, at most one for each node, and returns whether there was any.
   *
   * @param tolerance the least gain per cost that is taken, as a share of the best
   * @param budget the most that a move may cost
   */
  boolean play(double tolerance, double budget) {
    // Where prices differ, a cheap link far from the weak spot may be the best buy.
    collect(group.problem.costs().uniformAdd().isPresent() ? 0.05 : 1e-3, budget);
    if (offers.isEmpty() && budget == Double.POSITIVE_INFINITY) {
      collect(0, budget);
    }
    double paidGain =
        offers.stream().filter(offer -> offer.price() > 0).mapToDouble(Offer::gain).max().orElse(0);
    // A slight gain is likely to be an error of the estimate, and would stand in the way of a real
    // one.
    offers.removeIf(offer -> offer.price() <= 0 && offer.gain() < 0.1 * paidGain);
    offers.sort(
        Comparator.comparingDouble(Offer::ratio).thenComparingDouble(Offer::gain).reversed());
    boolean[] moved = new boolean[group.size()];
    boolean free = !offers.isEmpty() && offers.get(0).price() <= 0;
    double left = budget;
    for (Offer stale : offers) {
      if (stale.ratio() < tolerance * bestRatio || (free && stale.price() > 0 && tolerance > 0.5)) {
        break;
      }
      List<Move.Step> steps = stale.move().steps;
      if (steps.stream().noneMatch(step -> moved[group.place(step.wire().listener)])) {
        Offer offer = appraise(stale.move(), left);
        if (offer.gain() > 0 && offer.ratio() >= tolerance * bestRatio) {
          take(offer);
          left -= offer.price() * offer.amount();
          steps.forEach(step -> moved[group.place(step.wire().listener)] = true);
        }
      }
    }
    return !offers.isEmpty();
  }

  /** Collects offers at the nodes whose share in the weak modes is not far below the largest. */
  private void collect(double leastShare, double budget) {
    double largest = 0;
    for (int place = 0; place < group.size(); place++) {
      largest = Math.max(largest, gains.outward(place));
    }
    List<Inflow> inflows = new ArrayList<>();
    Moves cheapest = new Moves(group, gains, 0, maxFalls);
    for (int c = 0; c < group.clusters.size(); c++) {
      double share = 0;
      for (int place = group.starts[c]; place < group.starts[c + 1]; place++) {
        share = Math.max(share, gains.outward(place));
      }
      if (share >= leastShare * largest) {
        group.clusters.get(c).openStranger();
        inflows.addAll(group.clusters.get(c).inflows);
      }
    }
    for (Inflow inflow : inflows) {
      for (Intake intake : inflow.intakes) {
        if (!inflow.internal
            || gains.outward(group.place(intake.listener)) >= leastShare * largest) {
          cheapest.widen(inflow, intake);
        }
      }
      cheapest.propose(inflow, move -> consider(move, budget));
    }
    Moves dearer = new Moves(group, gains, bestRatio > 0 ? 1 / bestRatio : 1e9 / largest, maxFalls);
    for (Inflow inflow : inflows) {
      if (inflow.cell.length > 1) {
        dearer.propose(inflow, move -> consider(move, budget));
      }
    }
    for (int c = 0; c < group.clusters.size(); c++) {
      dearer.makeRoom(c, move -> consider(move, budget));
    }
  }

  private void consider(Move move, double budget) {
    double slope = gains.of(move);
    // Only pruning, which tests each step, takes a lone link back.
    if (slope > 0 && move.price() < 0 && move.lone()) {
      return;
    }
    // The gain is concave in the amount, so its slope bounds it.
    if (slope > 0 && slope >= 0.2 * bestRatio * move.price()) {
      Offer offer = appraise(move, budget);
      if (offer.gain() > 0) {
        offers.add(offer);
        bestRatio = offer.price() > 0 ? Math.max(bestRatio, offer.ratio()) : bestRatio;
      }
    }
  }

  /** Chooses the amount and finds the gain, which is 0 for a move that is not to be made. */
  private Offer appraise(Move move, double budget) {
    double price = move.price();
    double slope = 0;
    double curvature = 0;
    for (Mode mode : modes) {
      if (mode.value < aim) {
        double rate = move.rate(mode);
        slope += (aim - mode.value) * rate;
        curvature += rate * rate;
      }
    }
    double leastSlope =
        (price <= 0 && move.falls() ? LEAST_FREE_GAIN : 1e-9) * gains.outward(move.place());
    double amount = Math.min(1, move.room());
    if (group.problem.weighted()) {
      // Past a part of the best amount, other moves usually do better.
      amount =
          Math.min(
              Math.min(move.room(), maxAmount),
              (price > 0 ? 0.3 : 1) * slope / Math.max(curvature, gains.mixing(move)));
      amount = price > 0 ? Math.min(amount, budget / price) : amount;
    }
    if (!(slope > leastSlope && amount > 0 && price * amount <= budget)) {
      return new Offer(move, amount, 0, price);
    }
    double gain = gain(move, amount);
    for (int halving = 0; group.problem.weighted() && halving < 10; halving++) {
      double half = gain(move, amount / 2);
      if (half < (price > 0 ? 0.7 : 1) * gain) {
        break;
      }
      amount /= 2;
      gain = half;
    }
    return new Offer(move, amount, gain, price);
  }

  private double gain(Move move, double amount) {
    ToDoubleFunction<Mode> effect = move.effect(evasion, amount);
    double gain = 0;
    for (Mode mode : modes) {
      double before = Math.max(0, aim - mode.value);
      double after = Math.max(0, aim - mode.value - effect.applyAsDouble(mode));
      gain += (before * before - after * after) / 2;
    }
    return gain;
  }

  private void take(Offer offer) {
    for (Mode mode : modes) {
      mode.value += offer.amount() * offer.move().rate(mode);
    }
    offer.move().apply(offer.amount());
    offer.move().steps.forEach(step -> step.wire().falls += step.up() ? 0 : 1);
  }
}
