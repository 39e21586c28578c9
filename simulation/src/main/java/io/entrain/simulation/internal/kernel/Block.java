package io.entrain.simulation.internal.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows of a {@link Layout}, and the sums over their successors. Four rows are summed at
 * once, which hides the latency of an addition; the shorter are padded with a place that holds 0.
 * One flat loop serves all groups, because HotSpot's set-up for a loop costs as much as a short
 * row.
 */
final class Block {
  static final int GROUP = 4;

  final int first;
  final int size;
  private final int[] groupEnd;
  private final int[] places;
  private final double @Nullable [] weights;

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
    weights = rows.weighted() ? new double[length] : null;
    Arrays.fill(places, rows.size());
    for (int i = 0; i < size; i++) {
      int start = (i < GROUP ? 0 : groupEnd[i / GROUP - 1]) + i % GROUP;
      for (int link = 0; link < rows.degree(members[i]); link++) {
        int number = rows.firstLink(members[i]) + link;
        places[start + GROUP * link] = placeOf[rows.successor(number)];
        if (weights != null) {
          weights[start + GROUP * link] = rows.weight(number);
        }
      }
    }
  }

  /** Returns the length that a column needs. */
  int paddedSize() {
    return GROUP * groupEnd.length;
  }

  /** Sums one variable. Groups without links come last and are not written, so they stay 0. */
  void sum(double[] x, double[] sums) {
    if (weights != null) {
      sum(weights, x, sums);
      return;
    }
    int[] places = this.places;
    int group = 0;
    int end = groupEnd[0];
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int link = 0; link < places.length; link += GROUP) {
      if (link == end) {
        store(sums, group, a, b, c, d);
        a = b = c = d = 0;
        end = groupEnd[++group];
      }
      a += x[places[link]];
      b += x[places[link + 1]];
      c += x[places[link + 2]];
      d += x[places[link + 3]];
    }
    store(sums, group, a, b, c, d);
  }

  /** Sums two variables, reading each link once. */
  void sum(double[] x, double[] xSums, double[] y, double[] ySums) {
    if (weights != null) {
      sum(weights, x, xSums);
      sum(weights, y, ySums);
      return;
    }
    int[] places = this.places;
    int group = 0;
    int end = groupEnd[0];
    double xa = 0;
    double xb = 0;
    double xc = 0;
    double xd = 0;
    double ya = 0;
    double yb = 0;
    double yc = 0;
    double yd = 0;
    for (int link = 0; link < places.length; link += GROUP) {
      if (link == end) {
        store(xSums, group, xa, xb, xc, xd);
        store(ySums, group, ya, yb, yc, yd);
        xa = xb = xc = xd = 0;
        ya = yb = yc = yd = 0;
        end = groupEnd[++group];
      }
      xa += x[places[link]];
      ya += y[places[link]];
      xb += x[places[link + 1]];
      yb += y[places[link + 1]];
      xc += x[places[link + 2]];
      yc += y[places[link + 2]];
      xd += x[places[link + 3]];
      yd += y[places[link + 3]];
    }
    store(xSums, group, xa, xb, xc, xd);
    store(ySums, group, ya, yb, yc, yd);
  }

  /** Sums one or two variables of several runs, whose values lie side by side. */
  void sumLanes(double[] x, double[] xSums, double @Nullable [] y, double[] ySums) {
    LaneSums.sum(places, groupEnd, x, xSums, y, ySums);
  }

  private void sum(double[] weights, double[] x, double[] sums) {
    int[] places = this.places;
    int group = 0;
    int end = groupEnd[0];
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int link = 0; link < places.length; link += GROUP) {
      if (link == end) {
        store(sums, group, a, b, c, d);
        a = b = c = d = 0;
        end = groupEnd[++group];
      }
      a += weights[link] * x[places[link]];
      b += weights[link + 1] * x[places[link + 1]];
      c += weights[link + 2] * x[places[link + 2]];
      d += weights[link + 3] * x[places[link + 3]];
    }
    store(sums, group, a, b, c, d);
  }

  private static void store(double[] sums, int group, double a, double b, double c, double d) {
    sums[GROUP * group] = a;
    sums[GROUP * group + 1] = b;
    sums[GROUP * group + 2] = c;
    sums[GROUP * group + 3] = d;
  }
}
