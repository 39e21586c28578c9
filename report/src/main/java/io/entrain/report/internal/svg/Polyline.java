package io.entrain.report.internal.svg;

import java.util.Arrays;

/**
 * A line through many points, cut to a box and without the points that make no visible difference.
 */
final class Polyline {

  private static final double FAR = 1e9;

  private final Box box;
  private final double tolerance;
  private final Outline outline = new Outline();
  private double[] xs = new double[256];
  private double[] ys = new double[256];
  private int size;
  private double lastX = Double.NaN;
  private double lastY = Double.NaN;

  Polyline(Box box, double tolerance) {
    this.tolerance = tolerance;
    this.box = box;
  }

  void add(double x, double y) {
    double nearY =
        Double.isFinite(x) && Double.isFinite(y) ? Math.max(-FAR, Math.min(FAR, y)) : Double.NaN;
    if (Double.isNaN(nearY)) {
      flush();
    } else if (size > 0 && box.contains(x, nearY)) {
      keep(x, nearY);
    } else if (!Double.isNaN(lastY)) {
      clip(x - lastX, nearY - lastY);
    }
    lastX = x;
    lastY = nearY;
  }

  Outline finish() {
    flush();
    return outline;
  }

  // Liang and Barsky's method: the part of the step from the last point that is inside the box.
  private void clip(double dx, double dy) {
    double[] rates = {-dx, dx, -dy, dy};
    double[] room = {
      lastX - box.left(), box.right() - lastX, lastY - box.top(), box.bottom() - lastY
    };
    double enter = 0;
    double leave = 1;
    for (int side = 0; side < 4; side++) {
      double gap = room[side] + 1e-6;
      if (rates[side] < 0) {
        enter = Math.max(enter, gap / rates[side]);
      } else if (rates[side] > 0) {
        leave = Math.min(leave, gap / rates[side]);
      } else if (gap < 0) {
        leave = -1;
      }
    }
    if (enter <= leave) {
      if (size == 0) {
        keep(lastX + enter * dx, lastY + enter * dy);
      }
      keep(lastX + leave * dx, lastY + leave * dy);
    }
    if (leave < 1 || enter > leave) {
      flush();
    }
  }

  private void keep(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = x;
    ys[size++] = y;
  }

  // One pass: a segment grows while some slope from its start stays near every point passed.
  private void flush() {
    if (size > 1) {
      outline.move(xs[0], ys[0]);
      int start = 0;
      double least = Double.NEGATIVE_INFINITY;
      double most = Double.POSITIVE_INFINITY;
      for (int i = 1; i < size; i++) {
        double slope = (ys[i] - ys[start]) / (xs[i] - xs[start]);
        if (i > start + 1 && !(least <= slope && slope <= most && xs[i] > xs[i - 1])) {
          start = i - 1;
          outline.line(xs[start], ys[start]);
          least = Double.NEGATIVE_INFINITY;
          most = Double.POSITIVE_INFINITY;
        }
        double dx = xs[i] - xs[start];
        double dy = ys[i] - ys[start];
        least = Math.max(least, dx > 0 ? (dy - tolerance) / dx : Double.POSITIVE_INFINITY);
        most = Math.min(most, (dy + tolerance) / dx);
      }
      outline.line(xs[size - 1], ys[size - 1]);
    }
    size = 0;
  }
}
