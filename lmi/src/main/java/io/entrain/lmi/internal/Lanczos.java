package io.entrain.lmi.internal;

import io.entrain.core.internal.proof.spectrum.Laplacian;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Estimates the least eigenvalue of a sparse symmetric matrix, away from one direction. EJML has
 * only dense methods, whose cost grows with the cube of the size.
 */
final class Lanczos {
  static final long MAX_LINK_VISITS = 400_000_000;

  private static final int REFUTING_STEPS = 30;
  private static final int STEPS_BETWEEN_LOOKS = 25;

  private Lanczos() {}

  static int affordableSteps(int size, long entries) {
    return (int) Math.max(1, Math.min(4L * size, MAX_LINK_VISITS / entries));
  }

  /**
   * Returns an estimate from above of the least xᵀAx over unit vectors orthogonal to another, which
   * may be 0. The unit is the size of a typical entry.
   */
  static double least(UnaryOperator<double[]> matrix, double[] excluded, double unit, int steps) {
    int n = excluded.length;
    double[] diagonal = new double[steps];
    double[] beside = new double[steps];
    double[] previous = new double[n];
    double[] current = new SplittableRandom(1).doubles(n, -1, 1).toArray();
    normalize(current, excluded);
    double estimate = Double.POSITIVE_INFINITY;
    for (int k = 0; k < steps; k++) {
      double[] next = matrix.apply(current);
      double size = Math.sqrt(Matrices.dot(next, next));
      diagonal[k] = Matrices.dot(next, current);
      for (int i = 0; i < n; i++) {
        next[i] -= diagonal[k] * current[i] + (k > 0 ? beside[k - 1] * previous[i] : 0);
      }
      beside[k] = normalize(next, excluded);
      boolean exhausted = !(beside[k] > 1e-10 * (unit + size)) || k == steps - 1;
      if (exhausted || (k + 1) % STEPS_BETWEEN_LOOKS == 0) {
        double before = estimate;
        estimate = leastOfTridiagonal(diagonal, beside, k + 1);
        if (exhausted || before - estimate <= 1e-11 * Math.abs(estimate)) {
          break;
        }
      }
      previous = current;
      current = next;
    }
    return estimate;
  }

  /**
   * Returns a number above μ of a Laplacian whose rows are clusters of these sizes, under the
   * squares of the scales as weights. It takes a few products, and no basis, so it is the way to
   * refute.
   */
  static double aboveMu(Laplacian l, double[] scales, int[] sizes) {
    // No μ is higher, so the clusters' means are out of the way there.
    double high = 2 * l.maxDegree();
    UnaryOperator<double[]> matrix =
        x -> {
          double[] centred = centred(x, scales, sizes);
          double[] image = centred(l.symmetricTimes(scales, centred), scales, sizes);
          Arrays.setAll(image, i -> image[i] + high * (x[i] - centred[i]));
          return image;
        };
    return least(matrix, new double[l.size()], l.meanWeight(), REFUTING_STEPS) + 1e-9 * high;
  }

  private static double[] centred(double[] vector, double[] scales, int[] sizes) {
    double[] centred = vector.clone();
    int from = 0;
    for (int size : sizes) {
      double overlap = 0;
      double square = 0;
      for (int i = from; i < from + size; i++) {
        overlap += scales[i] * vector[i];
        square += scales[i] * scales[i];
      }
      for (int end = from + size; from < end; from++) {
        centred[from] -= overlap / square * scales[from];
      }
    }
    return centred;
  }

  private static double normalize(double[] vector, double[] excluded) {
    double square = Matrices.dot(excluded, excluded);
    double overlap = square == 0 ? 0 : Matrices.dot(vector, excluded) / square;
    Arrays.setAll(vector, i -> vector[i] - overlap * excluded[i]);
    double length = Math.sqrt(Matrices.dot(vector, vector));
    Arrays.setAll(vector, i -> vector[i] / length);
    return length;
  }

  // Bisects on whether the shifted matrix has only positive pivots.
  private static double leastOfTridiagonal(double[] diagonal, double[] beside, int size) {
    double high = Arrays.stream(diagonal, 0, size).min().orElseThrow();
    double low = high - 2 * Arrays.stream(beside, 0, size).max().orElseThrow();
    for (int step = 0; step < 70; step++) {
      double middle = (low + high) / 2;
      double pivot = diagonal[0] - middle;
      for (int k = 1; k < size && pivot > 0; k++) {
        pivot = diagonal[k] - middle - beside[k - 1] * beside[k - 1] / pivot;
      }
      if (pivot > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
