package io.entrain.simulation.internal.kernel;

/**
 * The sums of a block of rows, for one or two variables, with or without weights. Most of a step is
 * spent here, so each case is written out. One flat loop serves all groups, because HotSpot's
 * set-up for a loop costs as much as a short row.
 */
final class ScalarSums {
  /** So many rows are summed at once. */
  static final int GROUP = 4;

  private ScalarSums() {}

  static void sum(int[] places, int[] groupEnd, double[] x, double[] xSums) {
    int group = 0;
    int end = groupEnd[0];
    double xa = 0;
    double xb = 0;
    double xc = 0;
    double xd = 0;
    for (int link = 0; link < places.length; link += GROUP) {
      if (link == end) {
        store(xSums, group, xa, xb, xc, xd);
        xa = xb = xc = xd = 0;
        end = groupEnd[++group];
      }
      xa += x[places[link]];
      xb += x[places[link + 1]];
      xc += x[places[link + 2]];
      xd += x[places[link + 3]];
    }
    store(xSums, group, xa, xb, xc, xd);
  }

  static void sum(int[] places, int[] groupEnd, double[] weights, double[] x, double[] xSums) {
    int group = 0;
    int end = groupEnd[0];
    double xa = 0;
    double xb = 0;
    double xc = 0;
    double xd = 0;
    for (int link = 0; link < places.length; link += GROUP) {
      if (link == end) {
        store(xSums, group, xa, xb, xc, xd);
        xa = xb = xc = xd = 0;
        end = groupEnd[++group];
      }
      xa = MultiplyAdd.of(weights[link], x[places[link]], xa);
      xb = MultiplyAdd.of(weights[link + 1], x[places[link + 1]], xb);
      xc = MultiplyAdd.of(weights[link + 2], x[places[link + 2]], xc);
      xd = MultiplyAdd.of(weights[link + 3], x[places[link + 3]], xd);
    }
    store(xSums, group, xa, xb, xc, xd);
  }

  static void sum(
      int[] places, int[] groupEnd, double[] x, double[] xSums, double[] y, double[] ySums) {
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

  static void sum(
      int[] places,
      int[] groupEnd,
      double[] weights,
      double[] x,
      double[] xSums,
      double[] y,
      double[] ySums) {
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
      xa = MultiplyAdd.of(weights[link], x[places[link]], xa);
      ya = MultiplyAdd.of(weights[link], y[places[link]], ya);
      xb = MultiplyAdd.of(weights[link + 1], x[places[link + 1]], xb);
      yb = MultiplyAdd.of(weights[link + 1], y[places[link + 1]], yb);
      xc = MultiplyAdd.of(weights[link + 2], x[places[link + 2]], xc);
      yc = MultiplyAdd.of(weights[link + 2], y[places[link + 2]], yc);
      xd = MultiplyAdd.of(weights[link + 3], x[places[link + 3]], xd);
      yd = MultiplyAdd.of(weights[link + 3], y[places[link + 3]], yd);
    }
    store(xSums, group, xa, xb, xc, xd);
    store(ySums, group, ya, yb, yc, yd);
  }

  private static void store(double[] sums, int group, double a, double b, double c, double d) {
    sums[GROUP * group] = a;
    sums[GROUP * group + 1] = b;
    sums[GROUP * group + 2] = c;
    sums[GROUP * group + 3] = d;
  }
}
