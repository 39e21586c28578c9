package io.entrain.core.internal.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some links, each packed into a long, with their weights if the network has any. */
final class LinkBlock {
  long[] links;
  double @Nullable [] weights;
  int size;

  /** Where the links with each value of the last sort's digit start. */
  int[] starts = new int[0];

  LinkBlock(int capacity, boolean weighted) {
    links = new long[capacity];
    weights = weighted ? new double[capacity] : null;
  }

  void addWeights() {
    weights = new double[links.length];
    Arrays.fill(weights, 0, size, 1);
  }

  void resize(int capacity) {
    links = Arrays.copyOf(links, capacity);
    weights = weights == null ? null : Arrays.copyOf(weights, capacity);
  }

  void append(LinkBlock other, int from, int to) {
    System.arraycopy(other.links, from, links, size, to - from);
    if (weights != null && other.weights != null) {
      System.arraycopy(other.weights, from, weights, size, to - from);
    }
    size += to - from;
  }

  /** Copies the links into another block in the order of one digit, and keeps ties in order. */
  void sortInto(LinkBlock sorted, int shift, int bits) {
    int mask = (1 << bits) - 1;
    sorted.size = size;
    sorted.starts = starts(links, size, shift, mask);
    if (weights != null && sorted.weights != null) {
      scatter(weights, sorted.weights, sorted.starts.clone(), shift, mask);
    }
    scatter(sorted.links, sorted.starts.clone(), shift, mask);
  }

  private static int[] starts(long[] links, int size, int shift, int mask) {
    int[] starts = new int[mask + 2];
    for (int i = 0; i < size; i++) {
      starts[((int) (links[i] >>> shift) & mask) + 1]++;
    }
    for (int digit = 0; digit <= mask; digit++) {
      starts[digit + 1] += starts[digit];
    }
    return starts;
  }

  private void scatter(long[] into, int[] next, int shift, int mask) {
    for (int i = 0; i < size; i++) {
      into[next[(int) (links[i] >>> shift) & mask]++] = links[i];
    }
  }

  private void scatter(double[] from, double[] into, int[] next, int shift, int mask) {
    for (int i = 0; i < size; i++) {
      into[next[(int) (links[i] >>> shift) & mask]++] = from[i];
    }
  }
}
