package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.kernel.ScalarSums.GROUP;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The sums of a block of rows for four runs whose values lie side by side, in the same order and so
 * with the same bits. HotSpot does not vectorize loads from scattered addresses by itself.
 */
final class LaneSums {
  static final int LANES = 4;

  // The compiler treats a record in a static field as a constant, and inlines its handles.
  private static final @Nullable VectorApi API = VectorApi.ofLength(LANES).orElse(null);

  private LaneSums() {}

  /** Sums x and, if it is given, y, reading each link once. */
  static void sum(
      int[] places,
      int[] groupEnd,
      double[] x,
      double[] xSums,
      double @Nullable [] y,
      double[] ySums) {
    try {
      for (int group = 0, link = 0; link < places.length; link = groupEnd[group++]) {
        if (y == null) {
          sumOne(places, link, groupEnd[group], group, x, xSums);
        } else {
          sumTwo(places, link, groupEnd[group], group, x, xSums, y, ySums);
        }
      }
    } catch (Throwable e) {
      throw VectorApi.unchecked(e);
    }
  }

  // Keep these loops as do-while, and pass no vector to a method of ours, which may not be inlined.
  // Otherwise HotSpot allocates the vectors, which is up to ten times slower.
  private static void sumOne(int[] places, int from, int to, int group, double[] x, double[] xSums)
      throws Throwable {
    VectorApi api = requireNonNull(API);
    Object a = api.zero();
    Object b = api.zero();
    Object c = api.zero();
    Object d = api.zero();
    int link = from;
    do {
      a = api.addFrom().invokeExact(a, x, LANES * places[link]);
      b = api.addFrom().invokeExact(b, x, LANES * places[link + 1]);
      c = api.addFrom().invokeExact(c, x, LANES * places[link + 2]);
      d = api.addFrom().invokeExact(d, x, LANES * places[link + 3]);
      link += GROUP;
    } while (link != to);
    api.store().invokeExact(a, xSums, LANES * GROUP * group);
    api.store().invokeExact(b, xSums, LANES * (GROUP * group + 1));
    api.store().invokeExact(c, xSums, LANES * (GROUP * group + 2));
    api.store().invokeExact(d, xSums, LANES * (GROUP * group + 3));
  }

  private static void sumTwo(
      int[] places,
      int from,
      int to,
      int group,
      double[] x,
      double[] xSums,
      double[] y,
      double[] ySums)
      throws Throwable {
    VectorApi api = requireNonNull(API);
    Object xa = api.zero();
    Object xb = api.zero();
    Object xc = api.zero();
    Object xd = api.zero();
    Object ya = api.zero();
    Object yb = api.zero();
    Object yc = api.zero();
    Object yd = api.zero();
    int link = from;
    do {
      xa = api.addFrom().invokeExact(xa, x, LANES * places[link]);
      ya = api.addFrom().invokeExact(ya, y, LANES * places[link]);
      xb = api.addFrom().invokeExact(xb, x, LANES * places[link + 1]);
      yb = api.addFrom().invokeExact(yb, y, LANES * places[link + 1]);
      xc = api.addFrom().invokeExact(xc, x, LANES * places[link + 2]);
      yc = api.addFrom().invokeExact(yc, y, LANES * places[link + 2]);
      xd = api.addFrom().invokeExact(xd, x, LANES * places[link + 3]);
      yd = api.addFrom().invokeExact(yd, y, LANES * places[link + 3]);
      link += GROUP;
    } while (link != to);
    api.store().invokeExact(xa, xSums, LANES * GROUP * group);
    api.store().invokeExact(xb, xSums, LANES * (GROUP * group + 1));
    api.store().invokeExact(xc, xSums, LANES * (GROUP * group + 2));
    api.store().invokeExact(xd, xSums, LANES * (GROUP * group + 3));
    api.store().invokeExact(ya, ySums, LANES * GROUP * group);
    api.store().invokeExact(yb, ySums, LANES * (GROUP * group + 1));
    api.store().invokeExact(yc, ySums, LANES * (GROUP * group + 2));
    api.store().invokeExact(yd, ySums, LANES * (GROUP * group + 3));
  }
}
