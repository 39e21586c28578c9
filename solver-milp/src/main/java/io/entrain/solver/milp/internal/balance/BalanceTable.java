package io.entrain.solver.milp.internal.balance;

import io.entrain.core.DesignProblem;
import io.entrain.core.Edit;
import io.entrain.solver.milp.internal.lever.Lever;
import io.entrain.solver.milp.internal.program.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The links that a balanced plan decides on: a row for each node of a cluster, cluster by cluster,
 * and a column for each node of the network. A plan is a table of weights of the same shape.
 */
public final class BalanceTable {
  /**
   * The links from one cluster to a cell.
   *
   * @param even whether each row must have the same total on them
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record CellLinks(int[] rows, int[] columns, boolean even) {}

  final DesignProblem problem;
  final int[] nodes;
  final double[][] weight;
  final double[][] low;
  final double[][] high;

  /** Without weights, the price of adding or removing a link, both ways if edits go both ways. */
  private final double[][] flip;

  private final int[] firstRow;
  private final int[] rowOfNode;
  private final List<int[]> cells = new ArrayList<>();

  private BalanceTable(DesignProblem problem) {
    this.problem = problem;
    int size = problem.network().size();
    firstRow = new int[problem.clusterCount() + 1];
    for (int cluster = 0; cluster < problem.clusterCount(); cluster++) {
      cells.add(problem.cluster(cluster));
      firstRow[cluster + 1] = firstRow[cluster] + cells.get(cluster).length;
    }
    nodes = cells.stream().flatMapToInt(Arrays::stream).toArray();
    IntStream.range(0, size)
        .filter(node -> problem.clusterOf(node) < 0)
        .forEach(node -> cells.add(new int[] {node}));
    rowOfNode = new int[size];
    Arrays.fill(rowOfNode, -1);
    IntStream.range(0, nodes.length).forEach(row -> rowOfNode[nodes[row]] = row);
    weight = new double[nodes.length][size];
    low = new double[nodes.length][size];
    high = new double[nodes.length][size];
    flip = new double[nodes.length][problem.weighted() ? 0 : size];
  }

  /** Returns nothing if time runs out, as it may under a slow cost model. */
  public static Optional<BalanceTable> of(DesignProblem problem, Deadline deadline) {
    BalanceTable table = new BalanceTable(problem);
    for (int row = 0; row < table.nodes.length; row++) {
      for (int column = 0; column < table.rowOfNode.length; column++) {
        if (deadline.passed()) {
          return Optional.empty();
        }
        table.fill(row, column);
      }
    }
    return Optional.of(table);
  }

  private void fill(int row, int column) {
    int node = nodes[row];
    double now = problem.weight(node, column);
    weight[row][column] = now;
    low[row][column] = problem.lowest(node, column);
    high[row][column] = problem.highest(node, column);
    if (!problem.weighted() && low[row][column] < high[row][column]) {
      flip[row][column] = lever(new int[] {row}, column).cost(problem, 1 - now);
    }
  }

  int clusterCount() {
    return firstRow.length - 1;
  }

  /** Returns whether the links from single nodes leave every cluster a weight for all its nodes. */
  public boolean possible() {
    return IntStream.range(0, clusterCount())
        .mapToObj(this::rows)
        .allMatch(
            rows ->
                cells.stream()
                    .filter(cell -> cell.length == 1)
                    .allMatch(cell -> low(rows, cell[0]) <= high(rows, cell[0])));
  }

  Lever lever(int[] rows, int column) {
    return new Lever(problem, Arrays.stream(rows).map(row -> nodes[row]).toArray(), column);
  }

  /** Returns the least weight that these rows can all have in a column. */
  double low(int[] rows, int column) {
    return Arrays.stream(rows).mapToDouble(row -> low[row][column]).max().orElseThrow();
  }

  double high(int[] rows, int column) {
    return Arrays.stream(rows).mapToDouble(row -> high[row][column]).min().orElseThrow();
  }

  /** Returns whether a column's links must equal those of its node's row. */
  boolean mirrored(int column) {
    return problem.symmetric() && rowOfNode[column] >= 0;
  }

  int[] rows(int cluster) {
    return IntStream.range(firstRow[cluster], firstRow[cluster + 1]).toArray();
  }

  int[] rows(Collection<Integer> clusters) {
    return clusters.stream().flatMapToInt(cluster -> Arrays.stream(rows(cluster))).toArray();
  }

  /** Returns the row of a column's node, or -1 if it is in no cluster. */
  int rowOf(int column) {
    return rowOfNode[column];
  }

  /** Returns a cluster's links to each cell, its own included. */
  List<CellLinks> blocks(int cluster) {
    int[] rows = rows(cluster);
    return IntStream.range(0, cells.size())
        .mapToObj(
            cell -> new CellLinks(rows, cells.get(cell), cell != cluster || problem.equitable()))
        .toList();
  }

  /** Returns the columns of all nodes but the cluster's own. */
  int[] outside(int cluster) {
    return IntStream.range(0, rowOfNode.length)
        .filter(column -> problem.clusterOf(column) != cluster)
        .toArray();
  }

  /** Returns the cost of ending with a weight of 0 or 1; infinite if that is ruled out. */
  double wholeCost(int row, int column, int after) {
    if (after < low[row][column] || after > high[row][column]) {
      return Double.POSITIVE_INFINITY;
    }
    return after == weight[row][column] ? 0 : flip[row][column];
  }

  double cost(double[][] plan) {
    return cost(plan, IntStream.range(0, nodes.length).toArray());
  }

  /** Returns the cost of some rows. If edits go both ways, they must be all rows. */
  double cost(double[][] plan, int[] rows) {
    DoubleStream.Builder costs = DoubleStream.builder();
    BitSet edited = new BitSet();
    for (int row : rows) {
      for (int column = 0; column < rowOfNode.length; column++) {
        double after = plan[row][column];
        if (after != weight[row][column]) {
          costs.add(problem.cost(nodes[row], column, after));
          edited.set(nodes[row]);
          if (problem.symmetric() && !mirrored(column)) {
            costs.add(problem.cost(column, nodes[row], after));
            edited.set(column);
          }
        }
      }
    }
    return costs.build().sum() + problem.nodeCharge() * edited.cardinality();
  }

  double[][] planOf(List<Edit> edits) {
    double[][] plan = copy(weight);
    edits.stream()
        .filter(edit -> rowOfNode[problem.listener(edit)] >= 0)
        .forEach(
            edit ->
                plan[rowOfNode[problem.listener(edit)]][problem.successor(edit)] = edit.after());
    return plan;
  }

  List<Edit> editsOf(double[][] plan) {
    List<Edit> edits = new ArrayList<>();
    for (int row = 0; row < nodes.length; row++) {
      for (int column = 0; column < rowOfNode.length; column++) {
        if (plan[row][column] != weight[row][column]) {
          edits.add(problem.edit(nodes[row], column, plan[row][column]));
        }
      }
    }
    return problem.mirrored(edits);
  }

  static double[][] copy(double[][] plan) {
    return Arrays.stream(plan).map(double[]::clone).toArray(double[][]::new);
  }
}
