package io.entrain.solver.greedy.internal.balance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The moves in a block whose columns must keep equal sums too, because they are the rows of its
 * mirror image. Two nodes trade successors, or a flow raises or lowers all sums at once.
 */
final class TwoWayMoves {
  /** Each node looks for a trade with so many others. */
  private static final int PARTNERS = 64;

  private static final double BARRED = Double.NEGATIVE_INFINITY;

  private final Group group;
  private final int rows;
  private final int columns;

  /** All links of the block, present or not. A node's link to itself is left out, and barred. */
  private final Wire[][] wires;

  private final double[][] rising;
  private final double[][] falling;

  /** A link's worth is its gain at the rate, less its price. At the rate 0 the gain breaks ties. */
  TwoWayMoves(
      Group group, Inflow inflow, Gains gains, double rate, BiPredicate<Wire, Boolean> open) {
    this.group = group;
    rows = inflow.intakes.length;
    columns = inflow.cell.length;
    wires = new Wire[rows][columns];
    rising = new double[rows][columns];
    falling = new double[rows][columns];
    double dearest = 0;
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < rows; i++) {
      // In a cluster's own block, earlier rows have just added their mirror images to this one.
      Intake intake = inflow.intakes[i];
      for (Wire wire : intake.wires) {
        wires[i][Arrays.binarySearch(inflow.cell, wire.successor)] = wire;
        dearest = Math.max(dearest, Math.abs(wire.price(true)) + Math.abs(wire.price(false)));
      }
      for (int j = 0; j < columns; j++) {
        if (wires[i][j] == null && inflow.cell[j] != intake.listener) {
          wires[i][j] = intake.newWire(group.problem, inflow.cell[j]);
        }
        rising[i][j] = gains.net(intake.listener, inflow.cell[j], true);
        largest = Math.max(largest, Math.abs(rising[i][j]));
      }
    }
    double worth = rate > 0 ? rate : 1e-9 * (dearest > 0 ? dearest : 1) / Math.max(largest, 1e-200);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        Wire wire = wires[i][j];
        double gain = worth * rising[i][j];
        rising[i][j] = wire != null && open.test(wire, true) ? gain - wire.price(true) : BARRED;
        falling[i][j] = wire != null && open.test(wire, false) ? -gain - wire.price(false) : BARRED;
      }
    }
  }

  /** Offers each node's best trade, and a flow in each direction. */
  void propose(Consumer<Move> offer) {
    for (int i = 0; i < rows; i++) {
      trade(i, offer);
    }
    new Routing(true).propose(offer);
    new Routing(false).propose(offer);
  }

  private void trade(int i, Consumer<Move> offer) {
    int[] best = {};
    double bestWorth = BARRED;
    for (int k = 1; k < rows && k <= PARTNERS; k++) {
      int other = (i + k) % rows;
      int to = handedOver(other, i, -1);
      int from = handedOver(i, other, to);
      double worth =
          from == to
              ? BARRED
              : rising[i][to] + falling[other][to] + rising[other][from] + falling[i][from];
      if (worth > bestWorth) {
        best = new int[] {other, to, from};
        bestWorth = worth;
      }
    }
    if (bestWorth > BARRED) {
      Wire[] others = wires[best[0]];
      offer.accept(
          Move.trade(
              group, wires[i][best[1]], wires[i][best[2]], others[best[2]], others[best[1]]));
    }
  }

  /** Returns the column that it is best for one row to give up and for another to take. */
  private int handedOver(int giver, int taker, int except) {
    int best = 0;
    double bestWorth = BARRED;
    for (int j = 0; j < columns; j++) {
      double worth = falling[giver][j] + rising[taker][j];
      if (j != except && worth > bestWorth) {
        best = j;
        bestWorth = worth;
      }
    }
    return best;
  }

  /** The least whole change of all sums. Rows choose in turn, and make way for those who cannot. */
  private final class Routing {
    private final boolean up;
    private final int capacity = group.problem.weighted() ? Integer.MAX_VALUE : 1;
    private final int divisor =
        BigInteger.valueOf(rows).gcd(BigInteger.valueOf(columns)).intValue();
    private final int[][] flow = new int[rows][columns];
    private final int[] wanted = new int[columns];
    private final int[][] choices = new int[rows][];

    Routing(boolean up) {
      this.up = up;
      Arrays.fill(wanted, rows / divisor);
      for (int i = 0; i < rows; i++) {
        double[] worth = (up ? rising : falling)[i];
        choices[i] =
            IntStream.range(0, columns)
                .filter(j -> worth[j] > BARRED)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -worth[j]))
                .mapToInt(Integer::intValue)
                .toArray();
      }
    }

    void propose(Consumer<Move> offer) {
      for (int unit = 0; unit < rows * (columns / divisor); unit++) {
        if (!route(unit % rows, new boolean[columns])) {
          return;
        }
      }
      List<Move.Step> steps = new ArrayList<>();
      for (int i = 0; i < rows; i++) {
        for (int j : choices[i]) {
          if (flow[i][j] > 0) {
            steps.add(new Move.Step(wires[i][j], up ? flow[i][j] : -flow[i][j]));
          }
        }
      }
      offer.accept(Move.of(group, steps));
    }

    /** Finds a column for one more unit of a row, by an augmenting path. */
    private boolean route(int row, boolean[] seen) {
      for (int j : choices[row]) {
        if (wanted[j] > 0 && flow[row][j] < capacity) {
          wanted[j]--;
          flow[row][j]++;
          return true;
        }
      }
      for (int j : choices[row]) {
        if (!seen[j] && flow[row][j] < capacity) {
          seen[j] = true;
          for (int other = 0; other < rows; other++) {
            if (other != row && flow[other][j] > 0 && route(other, seen)) {
              flow[other][j]--;
              flow[row][j]++;
              return true;
            }
          }
        }
      }
      return false;
    }
  }
}
