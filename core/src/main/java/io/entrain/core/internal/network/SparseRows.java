package io.entrain.core.internal.network;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compressed sparse rows, filled a band at a time. Each band has room for all its links, so that
 * bands can be filled side by side; the gaps that merged links leave are closed afterwards.
 */
final class SparseRows {
  private static final int MAX_DIGIT_BITS = 11;

  private final List<LinkBlock> blocks;
  private final int[] start;
  private final int[] successors;
  private final double @Nullable [] weights;
  private final int nodeBits;
  private final int rowBits;
  private final int[] bandStart;
  private final int[] bandEnd;
  private int written;

  /** Takes blocks that are sorted by band, a band being 2^rowBits rows. */
  SparseRows(List<LinkBlock> blocks, int nodes, int rowBits, int bands, boolean weighted) {
    this.blocks = blocks;
    this.rowBits = rowBits;
    nodeBits = bitsOf(nodes);
    bandStart = new int[bands + 1];
    bandEnd = new int[bands];
    for (LinkBlock block : blocks) {
      Arrays.setAll(bandStart, band -> bandStart[band] + block.starts[band]);
    }
    start = new int[nodes + 1];
    successors = new int[bandStart[bands]];
    weights = weighted ? new double[successors.length] : null;
  }

  /** Returns how many bits the numbers of so many nodes take. */
  static int bitsOf(int nodes) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, nodes - 1));
  }

  /** Fills the bands first, first + step, and so on. Other threads may fill the others. */
  void fill(int first, int step) {
    int largest = 0;
    for (int band = first; band < bandEnd.length; band += step) {
      largest = Math.max(largest, bandStart[band + 1] - bandStart[band]);
    }
    LinkBlock links = new LinkBlock(largest, weights != null);
    LinkBlock spare = new LinkBlock(largest, weights != null);
    for (int band = first; band < bandEnd.length; band += step) {
      links.size = 0;
      for (LinkBlock block : blocks) {
        links.append(block, block.starts[band], block.starts[band + 1]);
      }
      LinkBlock sorted = sort(links, spare);
      if (weights != null) {
        mergeWeights(sorted, weights, bandStart[band]);
      }
      bandEnd[band] = mergeLinks(sorted, bandStart[band]);
    }
  }

  /** Moves the bands together, once all are filled. */
  void closeGaps() {
    for (int band = 0; band < bandEnd.length; band++) {
      int count = bandEnd[band] - bandStart[band];
      System.arraycopy(successors, bandStart[band], successors, written, count);
      if (weights != null) {
        System.arraycopy(weights, bandStart[band], weights, written, count);
      }
      shiftRows(band, bandStart[band] - written);
      written += count;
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

  // A row without links has no end yet, and gets that of the row above.
  private void shiftRows(int band, int gap) {
    int endRow = (int) Math.min(start.length - 1, (band + 1L) << rowBits);
    for (int row = band << rowBits; row < endRow; row++) {
      start[row + 1] = Math.max(start[row + 1] - gap, start[row]);
    }
  }

  // A radix sort, because comparing would mispredict a branch on every link.
  private LinkBlock sort(LinkBlock links, LinkBlock spare) {
    int bits = rowBits + nodeBits;
    int passes = links.size > 1 ? (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS : 0;
    for (int pass = 0; pass < passes; pass++) {
      int digitBits = (bits + passes - 1) / passes;
      (pass % 2 == 0 ? links : spare)
          .sortInto(pass % 2 == 0 ? spare : links, pass * digitBits, digitBits);
    }
    return passes % 2 == 0 ? links : spare;
  }

  // Each link is its row followed by nodeBits of successor. Returns where the band ends.
  private int mergeLinks(LinkBlock band, int from) {
    long[] links = band.links;
    int mask = (int) ((1L << nodeBits) - 1);
    int next = from;
    long previous = -1;
    for (int i = 0; i < band.size; i++) {
      if (links[i] != previous) {
        previous = links[i];
        successors[next++] = (int) previous & mask;
        start[(int) (previous >>> nodeBits) + 1] = next;
      }
    }
    return next;
  }

  private static void mergeWeights(LinkBlock band, double[] into, int from) {
    double[] values = requireNonNull(band.weights);
    int next = from;
    int first = 0;
    for (int i = 1; i <= band.size; i++) {
      if (i == band.size || band.links[i] != band.links[first]) {
        into[next++] = i - first == 1 ? values[first] : sum(values, first, i);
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
