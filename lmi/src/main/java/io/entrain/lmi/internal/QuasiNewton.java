package io.entrain.lmi.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Climbs a smooth function by L-BFGS, which neither ojAlgo nor EJML has. */
@SuppressWarnings("ArrayRecordComponent") // Its records are never compared.
final class QuasiNewton {
  private static final int MEMORY = 8;
  private static final int MAX_HALVINGS = 8;

  /** A function's value and gradient at one point. */
  record Sample(double value, double[] gradient) {}

  /** A step, and by how much the gradient fell along it. */
  private record Secant(double[] step, double[] fall, double curvature) {}

  private QuasiNewton() {}

  /**
   * Returns the point at which a step first gains less than the tolerance, or the caller has had
   * enough. No step moves a coordinate by more than 1.
   */
  static double[] climb(
      Function<double[], Sample> function, double[] start, double tolerance, BooleanSupplier done) {
    List<Secant> secants = new ArrayList<>();
    double[] point = start;
    Sample here = function.apply(point);
    while (!done.getAsBoolean()) {
      double[] direction = direction(here.gradient(), secants);
      double longest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
      double slope = Matrices.dot(direction, here.gradient());
      double length = secants.isEmpty() ? 0.25 / longest : Math.min(1, 1 / longest);
      if (!(length * slope > tolerance)) {
        break;
      }
      double[] next = plus(point, length, direction);
      Sample there = function.apply(next);
      for (int halvings = 0; !(there.value() > here.value() + 1e-4 * length * slope); halvings++) {
        if (halvings == MAX_HALVINGS || done.getAsBoolean()) {
          return point;
        }
        length /= 2;
        next = plus(point, length, direction);
        there = function.apply(next);
      }
      double[] step = plus(next, -1, point);
      double[] fall = plus(here.gradient(), -1, there.gradient());
      if (Matrices.dot(step, fall) > 0) {
        secants.add(new Secant(step, fall, Matrices.dot(step, fall)));
        secants.subList(0, Math.max(0, secants.size() - MEMORY)).clear();
      }
      point = next;
      here = there;
    }
    return point;
  }

  // Nocedal's two loops.
  private static double[] direction(double[] gradient, List<Secant> secants) {
    if (secants.isEmpty()) {
      return gradient;
    }
    double[] direction = gradient;
    double[] shares = new double[secants.size()];
    for (int k = shares.length - 1; k >= 0; k--) {
      shares[k] = Matrices.dot(secants.get(k).step(), direction) / secants.get(k).curvature();
      direction = plus(direction, -shares[k], secants.get(k).fall());
    }
    Secant last = secants.get(shares.length - 1);
    double scale = last.curvature() / Matrices.dot(last.fall(), last.fall());
    direction = plus(new double[gradient.length], scale, direction);
    for (int k = 0; k < shares.length; k++) {
      double back = Matrices.dot(secants.get(k).fall(), direction) / secants.get(k).curvature();
      direction = plus(direction, shares[k] - back, secants.get(k).step());
    }
    return direction;
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + factor * b[i]);
    return sum;
  }
}
