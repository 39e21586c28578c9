package io.entrain.solver.greedy.internal.balance;

import io.entrain.core.DesignProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Proposes the moves that keep a block balanced: edit an internal link, turn a link to another node
 * of its cell, and raise or lower the block's total.
 *
 * <p>Each node picks the link with the most gain less price, at an exchange rate. At the rate 0
 * that is the cheapest link, and the gain breaks ties.
 */
final class Moves {
  /** In a cell up to this size all absent links are considered; in a larger, the best at a time. */
  private static final int SMALL_CELL = 8;

  private final DesignProblem problem;
  private final Gains gains;

  /** What a unit of gain is worth. */
  private final double rate;

  private final int maxFalls;

  Moves(DesignProblem problem, Gains gains, double rate, int maxFalls) {
    this.problem = problem;
    this.gains = gains;
    this.rate = rate;
    this.maxFalls = maxFalls;
  }

  /** Makes a node consider the absent links that would help it most. */
  void widen(Inflow inflow, Intake intake) {
    if (intake.wires.size() >= inflow.cell.length - (inflow.internal ? 1 : 0)) {
      return;
    }
    int best = -1;
    double bestRatio = Double.NEGATIVE_INFINITY;
    int listener = intake.listener;
    boolean uniform = problem.costs().uniformAdd().isPresent();
    for (int other : inflow.cell) {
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
      if (!inflow.internal && up != null && down != null) {
        if (up != down) {
          offer.accept(new Move(List.of(up), List.of(down)));
        } else {
          swap(best(intake, true, down), down, offer);
          swap(up, best(intake, false, up), offer);
        }
      }
    }
    if (inflow.internal) {
      rising.forEach(wire -> offer.accept(Move.of(List.of(wire), true)));
      falling.forEach(wire -> offer.accept(Move.of(List.of(wire), false)));
      return;
    }
    if (rising.size() == inflow.intakes.length) {
      offer.accept(Move.of(rising, true));
    }
    if (falling.size() == inflow.intakes.length) {
      offer.accept(Move.of(falling, false));
    }
  }

  private static void swap(@Nullable Wire up, @Nullable Wire down, Consumer<Move> offer) {
    if (up != null && down != null) {
      offer.accept(new Move(List.of(up), List.of(down)));
    }
  }

  private @Nullable Wire best(Intake intake, boolean up, @Nullable Wire except) {
    Wire best = null;
    double bestWorth = Double.NEGATIVE_INFINITY;
    double bestGain = Double.NEGATIVE_INFINITY;
    for (Wire wire : intake.wires) {
      if (wire != except && !wire.barred && wire.room(up) > 0 && (up || wire.falls < maxFalls)) {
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
