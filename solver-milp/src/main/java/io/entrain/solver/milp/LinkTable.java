package io.entrain.solver.milp;

import io.entrain.core.InternalLinks;
import io.entrain.core.Problem;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The links that a plan decides on: a row for each cluster node, a column for each node it could
 * listen to. Kept internal links are no decision and have no column.
 */
final class LinkTable {
  final Problem problem;
  final int[] rows;
  final int[] columns;

  /** The cost of editing each link; infinite where the constraints rule that out. */
  private final double[][] editCost;

  LinkTable(Problem problem) {
    this.problem = problem;
    this.rows = problem.cluster();
    this.columns =
        IntStream.range(0, problem.network().size())
            .filter(node -> problem.internal() == InternalLinks.REMOVE || !problem.inCluster(node))
            .toArray();
    this.editCost = new double[rows.length][columns.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        editCost[row][column] = price(rows[row], columns[column]);
      }
    }
  }

  boolean present(int row, int column) {
    return problem.network().listens(rows[row], columns[column]);
  }

  boolean internal(int column) {
    return problem.inCluster(columns[column]);
  }

  double editCost(int row, int column) {
    return editCost[row][column];
  }

  /**
   * Returns the cost of linking every row to just these columns; infinite if that is not allowed.
   */
  double cost(BitSet linked) {
    int count = linked.cardinality();
    boolean allowed = count >= problem.minSuccessors() && count <= problem.maxSuccessors();
    DoubleStream.Builder costs = DoubleStream.builder();
    for (int row = 0; row < rows.length; row++) {
      int edits = 0;
      for (int column = 0; column < columns.length; column++) {
        if (linked.get(column) != present(row, column)) {
          costs.add(editCost[row][column]);
          edits++;
        }
      }
      allowed &= edits <= problem.constraints().maxEditsPerNode().orElse(edits);
    }
    return allowed ? costs.build().sum() : Double.POSITIVE_INFINITY;
  }

  int[] nodes(BitSet linked) {
    return linked.stream().map(column -> columns[column]).toArray();
  }

  private double price(int node, int other) {
    if (problem.network().listens(node, other)) {
      return problem.mayRemove(node, other)
          ? problem.removeCost(node, other)
          : Double.POSITIVE_INFINITY;
    }
    return !problem.inCluster(other) && problem.mayAdd(node, other)
        ? problem.addCost(node, other)
        : Double.POSITIVE_INFINITY;
  }
}
