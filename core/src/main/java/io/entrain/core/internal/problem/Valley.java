package io.entrain.core.internal.problem;

import java.util.function.DoubleUnaryOperator;

/** Finds the lowest point of a convex function from its values alone, by golden sections. */
public final class Valley {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final double FAR = 1e60;
  // Enough to narrow any range to the rounding of its larger end.
  private static final int SECTIONS = 78;

  private Valley() {}

  /**
   * Returns where the function is least. An end of the range wins a tie, the start before the
   * other.
   *
   * @param start one end of the range, where the function is finite; further on it need not be
   * @param end the other, which may be infinite; it is returned if the function falls for ever
   * @param step the length of the first stride from the start, above 0
   */
  public static double lowest(DoubleUnaryOperator function, double start, double end, double step) {
    double far = start;
    double value = function.applyAsDouble(start);
    double atStart = value;
    for (double stride = step; far != end; stride *= 4) {
      if (stride > FAR * step) {
        return end;
      }
      far = end > start ? Math.min(end, start + stride) : Math.max(end, start - stride);
      double before = value;
      value = function.applyAsDouble(far);
      if (!(value < before)) {
        break;
      }
    }
    double inner = between(function, start, far);
    double atInner = function.applyAsDouble(inner);
    // Beside an end, the values differ by their rounding alone.
    double noise = 4 * Math.ulp(atInner);
    if (!(atInner < Math.min(atStart, value) - noise)) {
      return atStart <= value ? start : far;
    }
    return inner;
  }

  private static double between(DoubleUnaryOperator function, double from, double to) {
    double near = to - GOLDEN * (to - from);
    double far = from + GOLDEN * (to - from);
    double atNear = function.applyAsDouble(near);
    double atFar = function.applyAsDouble(far);
    for (int section = 0; section < SECTIONS && near != far; section++) {
      if (atFar < atNear) {
        from = near;
        near = far;
        atNear = atFar;
        far = from + GOLDEN * (to - from);
        atFar = function.applyAsDouble(far);
      } else {
        to = far;
        far = near;
        atFar = atNear;
        near = to - GOLDEN * (to - from);
        atNear = function.applyAsDouble(near);
      }
    }
    return atFar < atNear ? far : near;
  }
}
