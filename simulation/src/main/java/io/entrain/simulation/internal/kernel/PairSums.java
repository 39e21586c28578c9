package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.kernel.ScalarSums.GROUP;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The sums of a block of rows for two variables that lie side by side, with the same bits. One load
 * fetches both, which halves the trips to the cache that limit a large network.
 */
final class PairSums {
  // The compiler treats a record in a static field as a constant, and inlines its handles.
  private static final @Nullable VectorApi API = VectorApi.ofLength(2).orElse(null);

  private PairSums() {}

  static boolean available(boolean weighted) {
    return API != null && (!weighted || MultiplyAdd.FUSED);
  }

  static void sum(
      int[] places,
      int[] groupEnd,
      double @Nullable [] weights,
      double[] pairs,
      double[] xSums,
      double[] ySums) {
    try {
      for (int group = 0, link = 0; link < places.length; link = groupEnd[group++]) {
        if (weights == null) {
          sum(places, link, groupEnd[group], pairs, xSums, ySums, GROUP * group);
        } else {
          sum(places, weights, link, groupEnd[group], pairs, xSums, ySums, GROUP * group);
        }
      }
    } catch (Throwable e) {
      throw VectorApi.unchecked(e);
    }
  }

  // Keep these loops as do-while, and pass no vector to a method of ours, which may not be inlined.
  // Otherwise HotSpot allocates the vectors, which is up to ten times slower.
  private static void sum(
      int[] places, int from, int to, double[] pairs, double[] xSums, double[] ySums, int row)
      throws Throwable {
    VectorApi api = requireNonNull(API);
    Object a = api.zero();
    Object b = api.zero();
    Object c = api.zero();
    Object d = api.zero();
    int link = from;
    do {
      a = api.addFrom().invokeExact(a, pairs, 2 * places[link]);
      b = api.addFrom().invokeExact(b, pairs, 2 * places[link + 1]);
      c = api.addFrom().invokeExact(c, pairs, 2 * places[link + 2]);
      d = api.addFrom().invokeExact(d, pairs, 2 * places[link + 3]);
      link += GROUP;
    } while (link != to);
    xSums[row] = (double) api.lane().invokeExact(a, 0);
    ySums[row] = (double) api.lane().invokeExact(a, 1);
    xSums[row + 1] = (double) api.lane().invokeExact(b, 0);
    ySums[row + 1] = (double) api.lane().invokeExact(b, 1);
    xSums[row + 2] = (double) api.lane().invokeExact(c, 0);
    ySums[row + 2] = (double) api.lane().invokeExact(c, 1);
    xSums[row + 3] = (double) api.lane().invokeExact(d, 0);
    ySums[row + 3] = (double) api.lane().invokeExact(d, 1);
  }

  private static void sum(
      int[] places,
      double[] weights,
      int from,
      int to,
      double[] pairs,
      double[] xSums,
      double[] ySums,
      int row)
      throws Throwable {
    VectorApi api = requireNonNull(API);
    Object a = api.zero();
    Object b = api.zero();
    Object c = api.zero();
    Object d = api.zero();
    int link = from;
    do {
      a = api.addScaled().invokeExact(pairs, 2 * places[link], weights[link], a);
      b = api.addScaled().invokeExact(pairs, 2 * places[link + 1], weights[link + 1], b);
      c = api.addScaled().invokeExact(pairs, 2 * places[link + 2], weights[link + 2], c);
      d = api.addScaled().invokeExact(pairs, 2 * places[link + 3], weights[link + 3], d);
      link += GROUP;
    } while (link != to);
    xSums[row] = (double) api.lane().invokeExact(a, 0);
    ySums[row] = (double) api.lane().invokeExact(a, 1);
    xSums[row + 1] = (double) api.lane().invokeExact(b, 0);
    ySums[row + 1] = (double) api.lane().invokeExact(b, 1);
    xSums[row + 2] = (double) api.lane().invokeExact(c, 0);
    ySums[row + 2] = (double) api.lane().invokeExact(c, 1);
    xSums[row + 3] = (double) api.lane().invokeExact(d, 0);
    ySums[row + 3] = (double) api.lane().invokeExact(d, 1);
  }
}
