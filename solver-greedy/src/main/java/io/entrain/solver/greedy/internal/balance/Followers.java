package io.entrain.solver.greedy.internal.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes μ provable in a time that is linear in the links, by turning nodes towards {@link
 * ChosenLeaders}. The followers' block F of the Laplacian has no positive entry off its diagonal.
 * So its least eigenvalue is above the aim just if (F − aim)x &gt; 0 for some x &gt; 0, and with
 * the right node weights that eigenvalue is μ. If u is the same for Fᵀ, weight on i → j raises it
 * in proportion to u_i(x_i − x_j), where x is 0 at a leader.
 */
final class Followers {
  private static final int MAX_ROUNDS = 200;
  private static final int SWEEPS = 120;

  /** A series that has grown so much diverges. More terms would show only its worst spot. */
  private static final double DIVERGED = 1e3;

  private record Offer(Move move, double gain, double ratio) {}

  private final Group group;
  private final ChosenLeaders leaders;
  private final double aim;
  private final double step;
  private double[] right = {};
  private double[] left = {};

  Followers(Group group, ChosenLeaders leaders, double aim) {
    this.group = group;
    this.leaders = leaders;
    this.aim = aim;
    this.step = group.grain.step(aim / 2);
  }

  /** Returns whether the aim was reached. */
  boolean raise() {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Coupling coupling = new Coupling(group);
      right = series(coupling, coupling.listeners, coupling.successors);
      double[] heard = sums(coupling, coupling.listeners, coupling.successors, right);
      left = series(coupling, coupling.successors, coupling.listeners);
      boolean proved = true;
      double shortfall = 0;
      for (int i = 0; i < right.length; i++) {
        double surplus = (coupling.degrees[i] - aim) * right[i] - heard[i];
        proved &= leaders.leading(i) || surplus > 0;
        shortfall -= left[i] * surplus;
      }
      double overlap = Vectors.dot(left, right, left.length);
      if (proved || !play(Math.max(shortfall / 3, 0.004 * step * overlap))) {
        return proved;
      }
    }
    return false;
  }

  /** Sums Jacobi's series for (F − aim)x = 1, or with the links reversed for Fᵀ. */
  private double[] series(Coupling coupling, int[] rows, int[] columns) {
    double[] x = new double[group.size()];
    double largest = 0;
    for (int sweep = 0; sweep < SWEEPS && largest < DIVERGED; sweep++) {
      x = sums(coupling, rows, columns, x);
      for (int i = 0; i < x.length; i++) {
        double room = coupling.degrees[i] - aim;
        x[i] = leaders.leading(i) ? 0 : (step + x[i]) / Math.max(room, step / DIVERGED);
        largest = Math.max(largest, x[i]);
      }
    }
    return x;
  }

  private static double[] sums(Coupling coupling, int[] rows, int[] columns, double[] x) {
    double[] sums = new double[x.length];
    for (int k = 0; k < coupling.count; k++) {
      sums[rows[k]] += coupling.weights[k] * x[columns[k]];
    }
    return sums;
  }

  /** Takes all free moves, or else the best buys until they promise the wanted gain. */
  private boolean play(double wanted) {
    List<Offer> offers = new ArrayList<>();
    for (ClusterInputs cluster : group.clusters) {
      for (Inflow inflow : cluster.inflows) {
        for (int i = 0; inflow.cell.length > 1 && i < inflow.intakes.length; i++) {
          propose(inflow, inflow.intakes[i], offers);
        }
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::ratio).reversed());
    boolean[] moved = new boolean[group.size()];
    double promised = 0;
    for (Offer offer : offers) {
      int place = offer.move().place();
      boolean free = offer.ratio() == Double.POSITIVE_INFINITY;
      if (free || (!moved[place] && promised < wanted)) {
        double amount = Math.min(free ? Double.POSITIVE_INFINITY : step, offer.move().room());
        offer.move().apply(amount);
        promised += free ? wanted : amount * offer.gain();
        moved[place] = true;
      }
    }
    return !offers.isEmpty();
  }

  /** Offers to turn from a follower to a leader or, inside a cluster, to do either half of that. */
  private void propose(Inflow inflow, Intake intake, List<Offer> offers) {
    int i = group.place(intake.listener);
    if (leaders.leading(i)) {
      return;
    }
    Wire up = cheapestLeader(inflow, intake);
    if (inflow.free && up != null) {
      offer(Move.link(group, up, true), left[i] * right[i], offers);
    }
    for (Wire down : intake.wires) {
      double lag = right[group.place(down.successor)];
      if (down.room(false) > 0 && up != null) {
        offer(Move.turn(group, up, down), left[i] * lag, offers);
      }
      if (down.room(false) > 0 && inflow.free) {
        offer(Move.link(group, down, false), left[i] * (lag - right[i]), offers);
      }
    }
  }

  private @Nullable Wire cheapestLeader(Inflow inflow, Intake intake) {
    Wire best = null;
    for (int leader : leaders.among(inflow.cell)) {
      Wire wire = intake.wire(group.problem, leader);
      if (wire.room(true) > 0 && (best == null || wire.price(true) < best.price(true))) {
        best = wire;
      }
    }
    return best;
  }

  private static void offer(Move move, double gain, List<Offer> offers) {
    if (gain > 0) {
      offers.add(new Offer(move, gain, gain / Math.max(0.0, move.price())));
    }
  }
}
