package io.entrain.solver.greedy.internal.block;

import java.util.Arrays;

/**
 * Dijkstra's search in a symmetric block. From a row a path goes on by raising a link, and from a
 * column by lowering one. The difference of two nodes' potentials lies between the slopes of their
 * link, so no step has a negative length.
 */
final class PathSearch {
  static final int NONE = -1;

  final double[] potentials;

  /** The node before each one on its path. */
  final int[] previous;

  /** The nodes that the last search has reached. */
  final boolean[] reached;

  /** A link is lowered only if it can give this much. Above 0, only free steps are taken. */
  double narrowest;

  private final ArcTable table;
  private final boolean[] goals;
  private final double[] distances;
  private final int[] queue;
  private int queued;
  private double level;

  /** Searches for the nodes that are marked as goals at the time. */
  PathSearch(ArcTable table, boolean[] goals) {
    this.table = table;
    this.goals = goals;
    potentials = new double[table.nodes()];
    previous = new int[table.nodes()];
    reached = new boolean[table.nodes()];
    distances = new double[table.nodes()];
    queue = new int[table.nodes()];
  }

  /**
   * Returns the nearest goal or {@link #NONE}, and sets the potentials so that its path has the
   * length 0.
   *
   * @param tie a step up to this length counts as 0
   * @param free whether to take only such steps, so that the potentials stay
   */
  int nearest(int start, double tie, boolean free) {
    Arrays.fill(reached, false);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    queued = 0;
    level = 0;
    arrive(start);
    int goal = NONE;
    for (int next = 0; goal == NONE; ) {
      if (next < queued) {
        int node = queue[next++];
        goal = node < table.rows ? leaveRow(node, tie) : leaveColumn(node, tie);
      } else if (free || !nextLevel()) {
        return NONE;
      } else {
        goal = arriveAtLevel(tie);
      }
    }
    for (int k = 0; k < queued; k++) {
      potentials[queue[k]] += level - distances[queue[k]];
    }
    return goal;
  }

  private int leaveRow(int row, double tie) {
    double[] rises = table.rises[row];
    double potential = potentials[row];
    for (int j = 0, column = table.rows; j < rises.length; j++, column++) {
      if (!reached[column] && step(row, column, rises[j] - (potential - potentials[column]), tie)) {
        return column;
      }
    }
    return NONE;
  }

  private int leaveColumn(int column, double tie) {
    ArcTable.Column links = table.column(column);
    double potential = potentials[column];
    for (int k = 0; k < links.size; k++) {
      int row = links.rows[k];
      double length = (potentials[row] - potential) - links.falls[k];
      if (!reached[row]
          && (narrowest == 0 || (length <= tie && wide(row, column)))
          && step(column, row, length, tie)) {
        return row;
      }
    }
    return NONE;
  }

  private boolean wide(int row, int column) {
    return table.between(row, column).arc().room(false).value() >= narrowest;
  }

  /** Returns whether the step arrives at a goal. */
  private boolean step(int from, int to, double length, double tie) {
    if (length <= tie) {
      previous[to] = from;
      return arrive(to);
    }
    if (level + length < distances[to]) {
      previous[to] = from;
      distances[to] = level + length;
    }
    return false;
  }

  private boolean arrive(int node) {
    reached[node] = true;
    distances[node] = level;
    queue[queued++] = node;
    return goals[node];
  }

  private boolean nextLevel() {
    level = Double.POSITIVE_INFINITY;
    for (int node = 0; node < reached.length; node++) {
      if (!reached[node] && distances[node] < level) {
        level = distances[node];
      }
    }
    return level < Double.POSITIVE_INFINITY;
  }

  private int arriveAtLevel(double tie) {
    for (int node = 0; node < reached.length; node++) {
      if (!reached[node] && distances[node] <= level + tie && arrive(node)) {
        return node;
      }
    }
    return NONE;
  }
}
