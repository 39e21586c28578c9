package io.entrain.solver.greedy.internal.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Brings a small group's μ to its target: raises it by rounds of moves, takes back the edits that
 * are not needed, and then tries to exchange edits for cheaper ones. Its effort is counted in
 * operations and not in time, so that a plan can be reproduced.
 */
final class Search {
  private static final int MAX_IDLE_ROUNDS = 300;
  private static final double RAISING_WORK = 3e9;
  private static final double PRUNING_WORK = 1.5e9;
  private static final double EXCHANGE_WORK = 1e8;

  private final Group group;

  /** The size of a step near the target. */
  private final double unit;

  private final double share;
  private final SearchTime deadline;

  private double work;

  /** The share is the group's part of all clustered nodes, and so of the effort for exchanges. */
  Search(Group group, double share, SearchTime deadline) {
    this.deadline = deadline;
    this.share = share;
    this.group = group;
    this.unit = group.step(List.of());
  }

  /** Returns whether the target was reached. */
  boolean run() {
    List<Mode> first = weak(0);
    if (first.isEmpty()) {
      return true;
    }
    Runnable toBalance = group.restorer();
    double least = group.cost();
    boolean reached = raise(Double.POSITIVE_INFINITY, MAX_IDLE_ROUNDS, RAISING_WORK);
    if (!reached && !within(RAISING_WORK)) {
      reached = new LargeSearch(group, deadline).run();
    }
    if (!reached) {
      return false;
    }
    if (group.cost() > least) {
      prune(work + PRUNING_WORK);
      double shortfall =
          first.stream().mapToDouble(mode -> group.target - mode.value).max().orElseThrow();
      liftInstead(toBalance, shortfall);
      exchange(least, work + EXCHANGE_WORK * share);
      if (group.cost() > least) {
        group.instead(toBalance, group.cost(), fromMeans(least, group.cost()));
      }
    }
    return true;
  }

  /**
   * Starts again, and lifts every cluster by the whole shortfall, if that is cheaper. Where all
   * modes are about equally weak, links chosen one by one mix them and do worse.
   */
  private void liftInstead(Runnable toBalance, double shortfall) {
    double cost = group.cost();
    Predicate<ClusterInputs> lifted =
        cluster -> Lifts.lift(group, cluster, shortfall * (1 + 1e-9)) && group.cost() < cost;
    if (group.instead(
        toBalance, cost, () -> group.clusters.stream().allMatch(lifted) && weak(0).isEmpty())) {
      prune(work + PRUNING_WORK);
    }
  }

  /**
   * Returns the search from where the lower bound ends: with each cluster's mean eigenvalue raised
   * to the target by its cheapest pieces. It gives up once it is too dear to win.
   */
  private BooleanSupplier fromMeans(double least, double rival) {
    return () -> {
      group.forEachWire(wire -> wire.falls = 0);
      group.clusters.forEach(cluster -> Lifts.liftMean(group, cluster));
      double budget = (rival - group.cost()) * group.grain.mendingBudget;
      if (group.cost() <= least || !raise(budget, MAX_IDLE_ROUNDS, work + RAISING_WORK / 4)) {
        return false;
      }
      prune(work + PRUNING_WORK);
      exchange(least, work + EXCHANGE_WORK * share);
      return true;
    };
  }

  private boolean within(double workLimit) {
    return work <= workLimit && !deadline.passed();
  }

  private List<Mode> weak(double reach) {
    return weak(new Coupling(group), reach);
  }

  private List<Mode> weak(Coupling coupling, double reach) {
    double n = group.dimension();
    List<Mode> modes = new DenseModes(group, coupling).weak(reach);
    work +=
        n * n * (n / 6 + 8 * modes.size()) + (100.0 + 20 * modes.size()) * coupling.count + 10_000;
    return modes;
  }

  private double shortfall(List<Mode> modes) {
    return modes.stream().mapToDouble(mode -> Math.max(0, group.target - mode.value)).sum();
  }

  /**
   * Returns whether the target was reached within the budget, without so many rounds of no
   * progress.
   */
  private boolean raise(double budget, int patience, double workLimit) {
    double limit = group.cost() + budget;
    double best = Double.POSITIVE_INFINITY;
    double step = unit;
    for (int idle = 0; idle < patience && within(workLimit); idle++) {
      Coupling coupling = new Coupling(group);
      List<Mode> modes = weak(coupling, 2 * step);
      if (modes.stream().allMatch(mode -> mode.value > group.target)) {
        return true;
      }
      if (shortfall(modes) < 0.99 * best) {
        best = shortfall(modes);
        idle = 0;
        group.forEachWire(wire -> wire.falls = 0);
      }
      step = group.step(modes);
      group.stride = step / 16;
      // Far from the target the choice of moves matters little, so a round takes more of them.
      double tolerance = best > 20 * unit ? 0.4 : 0.7;
      double left = budget == Double.POSITIVE_INFINITY ? budget : limit - group.cost();
      // Aiming higher ends a stall, and pruning takes the excess back.
      double aim = group.target + 0.05 * (1 + idle) * step;
      if (!new Round(group, modes, new ModeEvasion(group, coupling, modes, aim), aim, false)
              .play(tolerance, left)
          && !(left == Double.POSITIVE_INFINITY
              && new Round(group, modes, new ModeEvasion(group, modes), aim, false)
                  .play(tolerance, left))) {
        return false;
      }
    }
    return false;
  }

  /** Returns the moves that lower the cost, the most saving for the least harm first. */
  private List<Move> savings(List<Mode> tight) {
    Gains gains =
        new Gains(
            group,
            tight,
            mode -> 1 / (Math.max(0, mode.value - group.target) + 0.1 * unit),
            new ModeEvasion(group, tight));
    Moves cheapest = new Moves(group, gains, 0, Integer.MAX_VALUE);
    List<Move> moves = new ArrayList<>();
    for (ClusterInputs cluster : group.clusters) {
      for (Inflow inflow : cluster.inflows) {
        if (inflow.free) {
          for (Intake intake : inflow.intakes) {
            intake.wires.stream()
                .filter(
                    wire ->
                        wire.weight != wire.original
                            && (wire.mirror == null || wire.listener < wire.successor))
                .forEach(wire -> moves.add(Move.link(group, wire, wire.weight < wire.original)));
          }
        } else if (inflow.edited()) {
          cheapest.propose(inflow, moves::add);
        }
      }
    }
    moves.removeIf(move -> move.price() >= 0 || move.room() == 0);
    IdentityHashMap<Move, Double> harm = new IdentityHashMap<>();
    moves.forEach(move -> harm.put(move, gains.of(move) / move.price()));
    moves.sort(Comparator.comparing(move -> harm.getOrDefault(move, 0.0)));
    return moves;
  }

  /** Takes back edits while μ stays above the target. Known modes spare most of the tests. */
  private void prune(double limit) {
    for (boolean saved = true; saved && within(limit); ) {
      saved = false;
      List<Mode> known = new ArrayList<>(weak(2 * unit));
      for (Move move : savings(known)) {
        saved |= within(limit) && move.price() < 0 && takeBack(move, known);
      }
    }
  }

  /** Makes as much of the move as μ allows, and returns whether that was all of it. */
  private boolean takeBack(Move move, List<Mode> known) {
    double room = move.room();
    for (int attempt = 0; attempt < 8; attempt++) {
      double amount = room;
      for (Mode mode : known) {
        double rate = move.rate(mode);
        if (rate < 0) {
          // The mode will change its shape, and end a little lower than it promises.
          double caution = 1 - Math.scalb(1e-9, 4 * attempt);
          amount = Math.min(amount, caution * (mode.value - group.target) / -rate);
        }
      }
      if (!(amount > 0) || amount < Math.min(room, group.grain.finest(unit))) {
        return false;
      }
      Runnable back = move.restorer();
      move.apply(amount);
      List<Mode> broken = weak(0);
      if (broken.isEmpty()) {
        shift(known, move, amount);
        return amount == room;
      }
      back.run();
      shift(broken, move, -amount);
      known.addAll(broken);
    }
    return false;
  }

  private void shift(List<Mode> modes, Move move, double amount) {
    modes.forEach(mode -> mode.value += amount * move.rate(mode));
  }

  /** Takes back an edit that is needed and mends the harm in other ways, if they cost no more. */
  private void exchange(double least, double limit) {
    for (int idle = 0, turn = 0; within(limit) && group.cost() > least; turn++) {
      List<Move> savings = savings(weak(2 * unit));
      if (idle++ >= 3 * savings.size()) {
        return;
      }
      Move move = savings.get(turn % savings.size());
      double cost = group.cost();
      Runnable back = group.restorer();
      // All of an edit in the first lap, and a smaller part in each later one.
      move.apply(group.grain.step(move.room() / Math.pow(4, turn / savings.size() % 3)));
      move.steps.forEach(step -> step.wire().barred = true);
      boolean mended = raise((cost - group.cost()) * group.grain.mendingBudget, 4, limit);
      move.steps.forEach(step -> step.wire().barred = false);
      if (mended) {
        prune(limit);
      }
      if (!mended || group.cost() > cost) {
        back.run();
      } else if (group.cost() < cost - 1e-3 * (cost - least)) {
        idle = 0;
      }
    }
  }
}
