package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Proposes the moves that keep a block balanced: edit an internal link, turn a link to another node
 * of its cell, and raise or lower the block's total. A block with a mirror has {@link TwoWayMoves}.
 *
 * <p>Each node picks the link with the most gain less price, at an exchange rate. At the rate 0
 * that is the cheapest link, and the gain breaks ties.
 */
final class Moves {
  /** In a cell up to this size all absent links are considered; in a larger, the best at a time. */
  private static final int SMALL_CELL = 8;

  /** In a large group, a node looks at so many nodes of a cell at a time. */
  private static final int WIDEST = 256;

  /** A block of more links than this is left alone where its links may only rise together. */
  private static final int SMALL_BLOCK = 1024;

  /** So many rises are each tried with as many falls, under a ceiling on the inflow. */
  private static final int PAIRED = 3;

  private final Group group;
  private final DesignProblem problem;
  private final Gains gains;

  /** What a unit of gain is worth. */
  private final double rate;

  private final int maxFalls;

  Moves(Group group, Gains gains, double rate, int maxFalls) {
    this.group = group;
    this.problem = group.problem;
    this.gains = gains;
    this.rate = rate;
    this.maxFalls = maxFalls;
  }

  /** Makes a node consider the absent links that would help it most. */
  void widen(Inflow inflow, Intake intake) {
    if (twoWay(inflow) || intake.wires.size() >= inflow.cell.length - (inflow.internal ? 1 : 0)) {
      return;
    }
    int best = -1;
    double bestRatio = Double.NEGATIVE_INFINITY;
    int listener = intake.listener;
    boolean uniform = problem.costs().uniformAdd().isPresent();
    int tried = group.large() ? Math.min(inflow.cell.length, WIDEST) : inflow.cell.length;
    // Each new link moves the window on.
    long from = tried < inflow.cell.length ? listener + (long) tried * intake.wires.size() : 0;
    for (int k = 0; k < tried; k++) {
      int other = inflow.cell[(int) ((from + k) % inflow.cell.length)];
      if (inflow.cell.length <= SMALL_CELL) {
        if (other != listener) {
          intake.wire(problem, other);
        }
        continue;
      }
      double gain = gains.net(listener, other, true);
      if ((!uniform || gain > bestRatio) && problem.mayRaise(listener, other)) {
        double ratio = uniform ? gain : gain / Math.max(problem.addCost(listener, other), 1e-100);
        if (ratio > bestRatio && intake.find(other) == null) {
          best = other;
          bestRatio = ratio;
        }
      }
    }
    if (best >= 0) {
      intake.wire(problem, best);
    }
  }

  /** Offers the best move of each kind in a block. */
  void propose(Inflow inflow, Consumer<Move> offer) {
    if (twoWay(inflow)) {
      if (maxFalls > 0 || (long) inflow.cell.length * inflow.intakes.length <= SMALL_BLOCK) {
        new TwoWayMoves(group, inflow, gains, rate, this::open).propose(offer);
      }
      return;
    }
    List<Wire> rising = new ArrayList<>();
    List<Wire> falling = new ArrayList<>();
    for (Intake intake : inflow.intakes) {
      Wire up = best(intake, true, null);
      Wire down = best(intake, false, null);
      if (up != null) {
        rising.add(up);
      }
      if (down != null) {
        falling.add(down);
      }
      if (!inflow.free && up != null && down != null) {
        if (up != down) {
          offer.accept(Move.turn(group, up, down));
        } else {
          swap(best(intake, true, down), down, offer);
          swap(up, best(intake, false, up), offer);
        }
      }
    }
    if (inflow.free) {
      rising.forEach(wire -> offer.accept(Move.link(group, wire, true)));
      falling.forEach(wire -> offer.accept(Move.link(group, wire, false)));
      return;
    }
    if (rising.size() == inflow.intakes.length) {
      offer.accept(Move.all(group, rising, true));
    }
    if (falling.size() == inflow.intakes.length) {
      offer.accept(Move.all(group, falling, false));
    }
  }

  /**
   * Offers to lower one block of a cluster where the ceiling on its inflow stops another's rise.
   */
  void makeRoom(int cluster, Consumer<Move> offer) {
    if (group.headroom(cluster) >= gains.step()) {
      return;
    }
    List<Move> moves = new ArrayList<>();
    group.clusters.get(cluster).inflows.forEach(inflow -> propose(inflow, moves::add));
    List<Move> rises = worthiest(moves, move -> move.inflowRate(cluster));
    for (Move fall : worthiest(moves, move -> -move.inflowRate(cluster))) {
      int freed = -fall.inflowRate(cluster);
      for (Move rise : rises) {
        int needed = rise.inflowRate(cluster);
        offer.accept(needed == freed ? rise.plus(1, fall, 1) : rise.plus(freed, fall, needed));
      }
    }
  }

  /** Returns the few moves of a positive size that are worth most for it. */
  private List<Move> worthiest(List<Move> moves, ToIntFunction<Move> size) {
    return moves.stream()
        .filter(move -> size.applyAsInt(move) > 0)
        .map(
            move -> Map.entry(move, (move.price() - rate * gains.of(move)) / size.applyAsInt(move)))
        .sorted(Map.Entry.comparingByValue())
        .limit(PAIRED)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static boolean twoWay(Inflow inflow) {
    return inflow.mirror != null && !inflow.free;
  }

  private boolean open(Wire wire, boolean up) {
    return !wire.barred && wire.room(up) > 0 && (up || wire.falls < maxFalls);
  }

  private void swap(@Nullable Wire up, @Nullable Wire down, Consumer<Move> offer) {
    if (up != null && down != null) {
      offer.accept(Move.turn(group, up, down));
    }
  }

  private @Nullable Wire best(Intake intake, boolean up, @Nullable Wire except) {
    Wire best = null;
    double bestWorth = Double.NEGATIVE_INFINITY;
    double bestGain = Double.NEGATIVE_INFINITY;
    for (Wire wire : intake.wires) {
      if (wire != except && open(wire, up)) {
        double gain = intake.wires.size() == 1 ? 0 : gains.net(wire.listener, wire.successor, up);
        double worth = rate * gain - wire.price(up);
        if (worth > bestWorth || (worth == bestWorth && gain > bestGain)) {
          best = wire;
          bestWorth = worth;
          bestGain = gain;
        }
      }
    }
    return best;
  }
}
