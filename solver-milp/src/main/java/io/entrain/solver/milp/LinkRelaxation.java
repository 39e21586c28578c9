package io.entrain.solver.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Balance without weights as an integer program, with a binary for each link. The links from a
 * cluster to a node in no cluster stand or fall together, and share one.
 */
final class LinkRelaxation implements Relaxation {
  /** Links to one column that a binary decides. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Switch(int[] rows, int column) {}

  private final BalanceTable table;
  private final BinaryProgram program = new BinaryProgram();
  private final List<Switch> switches = new ArrayList<>();
  private final Optional<BitSet> start;
  private double lowerBound;

  LinkRelaxation(BalanceTable table, Collection<Integer> clusters, Optional<double[][]> known) {
    this.table = table;
    for (int cluster : clusters) {
      for (int row : table.rows(cluster)) {
        switches(
            row,
            Arrays.stream(table.columns(cluster))
                .filter(column -> column != table.nodes[row])
                .toArray());
      }
      table.blocks(cluster).forEach(this::balance);
    }
    this.start = known.map(this::choice);
  }

  private void balance(BalanceTable.CellLinks block) {
    if (block.columns().length == 1) {
      addSwitch(block.rows(), block.columns()[0]);
      return;
    }
    int[] first = switches(block.rows()[0], block.columns());
    long[] factors =
        IntStream.range(0, 2 * first.length).mapToLong(i -> i < first.length ? 1 : -1).toArray();
    for (int i = 1; i < block.rows().length; i++) {
      int[] own = switches(block.rows()[i], block.columns());
      program.require(
          IntStream.concat(Arrays.stream(first), Arrays.stream(own)).toArray(), factors, 0, 0);
    }
  }

  private int[] switches(int row, int[] columns) {
    return Arrays.stream(columns).map(column -> addSwitch(new int[] {row}, column)).toArray();
  }

  private int addSwitch(int[] rows, int column) {
    switches.add(new Switch(rows, column));
    return program.variable(
        Arrays.stream(rows).mapToDouble(row -> table.cost(row, column, 0)).sum(),
        Arrays.stream(rows).mapToDouble(row -> table.cost(row, column, 1)).sum());
  }

  @Override
  public void add(Cut cut) {
    long[] factors =
        switches.stream()
            .mapToLong(
                link ->
                    Arrays.stream(link.rows())
                        .mapToLong(row -> cut.factor(row, link.column()))
                        .sum())
            .toArray();
    int[] used = IntStream.range(0, factors.length).filter(i -> factors[i] != 0).toArray();
    program.require(
        used,
        Arrays.stream(used).mapToLong(i -> factors[i]).toArray(),
        cut.leastWholeValue(),
        Long.MAX_VALUE);
  }

  /** Rules out this one plan. */
  void exclude(double[][] plan) {
    BitSet linked = choice(plan);
    int[] all = IntStream.range(0, switches.size()).toArray();
    program.require(
        all,
        Arrays.stream(all).mapToLong(i -> linked.get(i) ? -1 : 1).toArray(),
        1L - linked.cardinality(),
        Long.MAX_VALUE);
  }

  @Override
  public Ending solve(double[][] plan, double excess, Deadline deadline) {
    BinaryProgram.Result result = program.minimize(start, deadline);
    lowerBound = result.lowerBound();
    if (!result.finished() || result.best().isEmpty()) {
      return result.finished() ? Ending.INFEASIBLE : Ending.UNSOLVED;
    }
    for (int i = 0; i < switches.size(); i++) {
      for (int row : switches.get(i).rows()) {
        plan[row][switches.get(i).column()] = result.best().get().get(i) ? 1 : 0;
      }
    }
    return Ending.SOLVED;
  }

  @Override
  public double lowerBound() {
    return lowerBound;
  }

  private BitSet choice(double[][] plan) {
    BitSet linked = new BitSet();
    for (int i = 0; i < switches.size(); i++) {
      linked.set(i, plan[switches.get(i).rows()[0]][switches.get(i).column()] > 0);
    }
    return linked;
  }
}
