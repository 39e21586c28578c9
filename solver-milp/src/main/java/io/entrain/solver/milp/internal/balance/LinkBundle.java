package io.entrain.solver.milp.internal.balance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Links that stand or fall together: one from each of the rows, to the column in its place. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record LinkBundle(int[] rows, int[] columns, double costOfNo, double costOfYes) {
  static final LinkBundle NONE = new LinkBundle(new int[0], new int[0], 0, 0);
  static final Comparator<LinkBundle> CHEAPEST_FIRST =
      Comparator.comparingDouble(LinkBundle::extraCost);

  /** Returns the links from some rows to a column. One between two rows brings its mirror image. */
  static LinkBundle of(BalanceTable table, int[] rows, int column) {
    LinkBundle there = priced(table, rows, Arrays.stream(rows).map(row -> column).toArray());
    return table.mirrored(column)
        ? new LinkBundle(
            new int[] {rows[0], table.rowOf(column)},
            new int[] {column, table.nodes[rows[0]]},
            there.costOfNo,
            there.costOfYes)
        : there;
  }

  /**
   * Returns the steps by which a block's total rises. The k-th gives each row its k-th cheapest
   * link.
   */
  static List<LinkBundle> steps(BalanceTable table, BalanceTable.CellLinks block) {
    List<List<Integer>> ranked =
        Arrays.stream(block.rows())
            .mapToObj(
                row ->
                    Arrays.stream(block.columns())
                        .boxed()
                        .sorted(
                            Comparator.comparingDouble(
                                column ->
                                    table.wholeCost(row, column, 1)
                                        - table.wholeCost(row, column, 0)))
                        .toList())
            .toList();
    return IntStream.range(0, block.columns().length)
        .mapToObj(
            k ->
                priced(
                    table,
                    block.rows(),
                    ranked.stream().mapToInt(columns -> columns.get(k)).toArray()))
        .toList();
  }

  private static LinkBundle priced(BalanceTable table, int[] rows, int[] columns) {
    double costOfNo = 0;
    double costOfYes = 0;
    for (int i = 0; i < rows.length; i++) {
      costOfNo += table.wholeCost(rows[i], columns[i], 0);
      costOfYes += table.wholeCost(rows[i], columns[i], 1);
    }
    return new LinkBundle(rows, columns, costOfNo, costOfYes);
  }

  double extraCost() {
    return costOfYes - costOfNo;
  }

  long sum(Cut.Factors factors) {
    long sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += factors.of(rows[i], columns[i]);
    }
    return sum;
  }

  /** Returns whether a balanced plan has these links, if they are no step. */
  boolean isIn(double[][] plan) {
    return rows.length > 0 && plan[rows[0]][columns[0]] > 0;
  }

  void link(double[][] plan) {
    for (int i = 0; i < rows.length; i++) {
      plan[rows[i]][columns[i]] = 1;
    }
  }
}
