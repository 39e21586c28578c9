package io.entrain.core.internal;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Tarjan's algorithm without recursion, so that a long chain cannot overflow the stack. */
public final class StrongComponents {
  private StrongComponents() {}

  /**
   * Returns the number of each node's component. A component's number is above those of all the
   * components that it reaches.
   */
  public static int[] labels(int size, IntUnaryOperator degree, IntBinaryOperator successor) {
    int[] label = new int[size];
    Arrays.fill(label, -1);
    int[] order = new int[size];
    int[] low = new int[size];
    int[] next = new int[size];
    int[] path = new int[size];
    int[] open = new int[size];
    int opened = 0;
    int visited = 0;
    int components = 0;
    for (int root = 0; root < size; root++) {
      int depth = order[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int node = path[depth];
        if (order[node] == 0) {
          order[node] = low[node] = ++visited;
          open[opened++] = node;
        }
        if (next[node] < degree.applyAsInt(node)) {
          int other = successor.applyAsInt(node, next[node]++);
          if (order[other] == 0) {
            path[++depth] = other;
          } else if (label[other] < 0) {
            low[node] = Math.min(low[node], order[other]);
          }
          continue;
        }
        if (low[node] == order[node]) {
          while (label[node] < 0) {
            label[open[--opened]] = components;
          }
          components++;
        }
        if (--depth >= 0) {
          low[path[depth]] = Math.min(low[path[depth]], low[node]);
        }
      }
    }
    return label;
  }
}
