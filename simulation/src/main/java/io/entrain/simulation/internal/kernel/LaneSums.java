package io.entrain.simulation.internal.kernel;

import static io.entrain.simulation.internal.kernel.Block.GROUP;
import static io.entrain.simulation.internal.kernel.VectorApi.LANES;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The sums of a {@link Block} for four runs whose values lie side by side, in the same order and so
 * with the same bits. HotSpot does not vectorize loads from scattered addresses by itself.
 */
final class LaneSums {
  // The compiler treats a record in a static field as a constant, and inlines its handles.
  private static final @Nullable VectorApi API = VectorApi.find().orElse(null);

  private LaneSums() {}

  static boolean available() {
    return API != null;
  }

  static void sum(int[] places, int[] groupEnd, double[] x, double[] sums) {
    try {
      for (int group = 0, link = 0; link < places.length; link = groupEnd[group++]) {
        sumGroup(places, link, groupEnd[group], x, sums, GROUP * LANES * group);
      }
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  // In one flat loop, as Block has it, HotSpot allocates the vectors and is six times slower.
  private static void sumGroup(int[] places, int from, int to, double[] x, double[] sums, int at)
      throws Throwable {
    VectorApi api = requireNonNull(API);
    Object a = api.zero();
    Object b = a;
    Object c = a;
    Object d = a;
    int link = from;
    do {
      a = api.addFrom().invokeExact(a, x, LANES * places[link]);
      b = api.addFrom().invokeExact(b, x, LANES * places[link + 1]);
      c = api.addFrom().invokeExact(c, x, LANES * places[link + 2]);
      d = api.addFrom().invokeExact(d, x, LANES * places[link + 3]);
      link += GROUP;
    } while (link != to);
    api.store().invokeExact(a, sums, at);
    api.store().invokeExact(b, sums, at + LANES);
    api.store().invokeExact(c, sums, at + 2 * LANES);
    api.store().invokeExact(d, sums, at + 3 * LANES);
  }
}
