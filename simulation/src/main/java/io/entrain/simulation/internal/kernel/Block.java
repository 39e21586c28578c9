package io.entrain.simulation.internal.kernel;

import java.util.Arrays;

/**
 * Consecutive rows of a {@link Layout}, and the sums over their successors. Four rows are summed at
 * once, which hides the latency of an addition; the shorter are padded with a place that holds 0.
 */
final class Block {
  static final int GROUP = 4;

  final int first;
  final int size;
  private final int[] groupEnd;
  private final int[] places;

  Block(Rows rows, int[] members, int first, int[] placeOf) {
    this.first = first;
    size = members.length;
    groupEnd = new int[(size + GROUP - 1) / GROUP];
    int length = 0;
    for (int group = 0; group < groupEnd.length; group++) {
      length += GROUP * rows.degree(members[GROUP * group]);
      groupEnd[group] = length;
    }
    places = new int[length];
    Arrays.fill(places, rows.size());
    for (int i = 0; i < size; i++) {
      int start = (i < GROUP ? 0 : groupEnd[i / GROUP - 1]) + i % GROUP;
      for (int link = 0; link < rows.degree(members[i]); link++) {
        places[start + GROUP * link] = placeOf[rows.successor(members[i], link)];
      }
    }
  }

  void sum(double[] x, double[] sums) {
    int[] places = this.places;
    int link = 0;
    for (int group = 0; group < groupEnd.length; group++) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int end = groupEnd[group]; link != end; link += GROUP) {
        a += x[places[link]];
        b += x[places[link + 1]];
        c += x[places[link + 2]];
        d += x[places[link + 3]];
      }
      sums[GROUP * group] = a;
      sums[GROUP * group + 1] = b;
      sums[GROUP * group + 2] = c;
      sums[GROUP * group + 3] = d;
    }
  }
}
