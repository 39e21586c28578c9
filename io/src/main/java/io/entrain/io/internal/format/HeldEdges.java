package io.entrain.io.internal.format;

import java.util.Arrays;

/** Edges that wait for the end of the file, where it may say whether they are directed. */
final class HeldEdges {
  interface Visitor {
    void visit(int from, int to, double weight);
  }

  private int[] ends = new int[32];
  private double[] weights = new double[16];
  private int size;

  void add(int from, int to, double weight) {
    if (size == weights.length) {
      weights = Arrays.copyOf(weights, size + size / 2);
      ends = Arrays.copyOf(ends, Math.multiplyExact(2, weights.length));
    }
    ends[2 * size] = from;
    ends[2 * size + 1] = to;
    weights[size++] = weight;
  }

  void forEach(Visitor visitor) {
    for (int i = 0; i < size; i++) {
      visitor.visit(ends[2 * i], ends[2 * i + 1], weights[i]);
    }
  }
}
