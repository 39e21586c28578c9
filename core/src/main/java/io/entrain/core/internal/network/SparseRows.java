package io.entrain.core.internal.network;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compressed sparse rows being filled from the top, a band at a time. */
final class SparseRows {
  private static final int MAX_DIGIT_BITS = 11;

  private final int[] start;
  private final int[] successors;
  private final double @Nullable [] weights;
  private final int nodeBits;
  private int written;

  // The band's links, each as its row followed by nodeBits of successor, and room to sort them.
  private LinkBlock band;
  private LinkBlock spare;

  SparseRows(int nodes, int links, boolean weighted) {
    start = new int[nodes + 1];
    successors = new int[links];
    weights = weighted ? new double[links] : null;
    nodeBits = LinkStore.bitsOf(nodes);
    band = new LinkBlock(0, weighted);
    spare = band;
  }

  /** Fills the 2^rowBits rows of one band, which follow those filled so far. */
  void fill(List<LinkBlock> blocks, int index, int rowBits) {
    gather(blocks, index);
    // A radix sort, because comparing would mispredict a branch on every link.
    int bits = rowBits + nodeBits;
    int passes = (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    int digitBits = (bits + passes - 1) / passes;
    for (int pass = 0; pass < passes && band.size > 1; pass++) {
      band.sortInto(spare, pass * digitBits, digitBits);
      LinkBlock sorted = spare;
      spare = band;
      band = sorted;
    }
    if (weights != null) {
      mergeWeights(requireNonNull(band.weights), weights);
    }
    mergeLinks();
    int endRow = (int) Math.min(start.length - 1, (index + 1L) << rowBits);
    for (int row = index << rowBits; row < endRow; row++) {
      start[row + 1] = Math.max(start[row + 1], start[row]);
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

  private void gather(List<LinkBlock> blocks, int index) {
    int size = 0;
    for (LinkBlock block : blocks) {
      size += block.starts[index + 1] - block.starts[index];
    }
    if (size > band.links.length) {
      int capacity = (int) Math.min(size + size / 8L, successors.length);
      band = new LinkBlock(capacity, weights != null);
      spare = new LinkBlock(capacity, weights != null);
    }
    band.size = 0;
    for (LinkBlock block : blocks) {
      band.append(block, block.starts[index], block.starts[index + 1]);
    }
  }

  private void mergeLinks() {
    long[] links = band.links;
    int mask = (int) ((1L << nodeBits) - 1);
    int next = written;
    long previous = -1;
    for (int i = 0; i < band.size; i++) {
      if (links[i] != previous) {
        previous = links[i];
        successors[next++] = (int) previous & mask;
        start[(int) (previous >>> nodeBits) + 1] = next;
      }
    }
    written = next;
  }

  private void mergeWeights(double[] from, double[] into) {
    int next = written;
    int first = 0;
    for (int i = 1; i <= band.size; i++) {
      if (i == band.size || band.links[i] != band.links[first]) {
        into[next++] = i - first == 1 ? from[first] : sum(from, first, i);
        first = i;
      }
    }
  }

  // Sorted first, so that not even the rounding depends on the order of the file's rows.
  private static double sum(double[] values, int from, int to) {
    Arrays.sort(values, from, to);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
