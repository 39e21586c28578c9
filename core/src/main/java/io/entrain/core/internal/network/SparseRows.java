package io.entrain.core.internal.network;

import io.entrain.core.internal.network.LinkStore.Block;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compressed sparse rows being filled from the top: each row sorted, its repeats merged. */
final class SparseRows {
  private final int[] start;
  private final int[] successors;
  private final double @Nullable [] weights;
  private int written;

  // Room for sorting one weighted row.
  private long[] order = new long[0];
  private double[] rowWeights = new double[0];

  SparseRows(int nodes, int links, boolean weighted) {
    start = new int[nodes + 1];
    successors = new int[links];
    weights = weighted ? new double[links] : null;
  }

  /** Fills the rows of one band, which follow those filled so far. */
  void fill(List<Block> blocks, int band, int firstRow, int endRow) {
    int[] next = new int[endRow - firstRow + 1];
    for (Block block : blocks) {
      count(block, band, firstRow, next);
    }
    next[0] = written;
    for (int row = 1; row < next.length; row++) {
      next[row] += next[row - 1];
    }
    for (Block block : blocks) {
      scatter(block, band, firstRow, next);
    }
    int from = written;
    for (int row = firstRow; row < endRow; row++) {
      int to = next[row - firstRow];
      if (weights == null) {
        merge(from, to);
      } else {
        merge(from, to, weights);
      }
      start[row + 1] = written;
      from = to;
    }
  }

  int[] start() {
    return start;
  }

  int[] successors() {
    return worthTrimming() ? Arrays.copyOf(successors, written) : successors;
  }

  double @Nullable [] weights() {
    return weights != null && worthTrimming() ? Arrays.copyOf(weights, written) : weights;
  }

  /** Returns how many links were repeats. */
  int merged() {
    return successors.length - written;
  }

  private boolean worthTrimming() {
    return merged() > successors.length / 8;
  }

  private static void count(Block block, int band, int firstRow, int[] counts) {
    for (int i = block.bandStart[band]; i < block.bandStart[band + 1]; i++) {
      counts[(int) (block.links[i] >>> 32) - firstRow + 1]++;
    }
  }

  private void scatter(Block block, int band, int firstRow, int[] next) {
    for (int i = block.bandStart[band]; i < block.bandStart[band + 1]; i++) {
      int slot = next[(int) (block.links[i] >>> 32) - firstRow]++;
      successors[slot] = (int) block.links[i];
      if (weights != null && block.weights != null) {
        weights[slot] = block.weights[i];
      }
    }
  }

  private void merge(int from, int to) {
    Arrays.sort(successors, from, to);
    int previous = -1;
    for (int slot = from; slot < to; slot++) {
      if (successors[slot] != previous) {
        previous = successors[slot];
        successors[written++] = previous;
      }
    }
  }

  private void merge(int from, int to, double[] allWeights) {
    int length = to - from;
    if (length > order.length) {
      order = new long[length];
      rowWeights = new double[length];
    }
    for (int i = 0; i < length; i++) {
      order[i] = (long) successors[from + i] << 32 | (from + i);
    }
    Arrays.sort(order, 0, length);
    for (int i = 0; i < length; i++) {
      rowWeights[i] = allWeights[(int) order[i]];
    }
    int first = 0;
    for (int i = 1; i <= length; i++) {
      if (i == length || order[i] >>> 32 != order[first] >>> 32) {
        successors[written] = (int) (order[first] >>> 32);
        allWeights[written++] = i - first == 1 ? rowWeights[first] : sum(first, i);
        first = i;
      }
    }
  }

  // Sorted first, so that not even the rounding depends on the order of the file's rows.
  private double sum(int from, int to) {
    Arrays.sort(rowWeights, from, to);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += rowWeights[i];
    }
    return sum;
  }
}
