package io.entrain.core.internal.proof;

import java.util.Arrays;

/**
 * Tests that prove lower bounds on the spectrum of a Laplacian. Each builds a witness in floating
 * point and then checks it with a bound on all rounding errors, so true means proved. False means
 * only that this test cannot prove it. No eigenvalue is computed, so none can be ill-conditioned.
 */
public final class SpectralProofs {
  /** The largest cluster for which anything but the trivial bounds is attempted. */
  public static final int MAX_CLUSTER = 3000;

  /** The largest closed block for which Lyapunov's equation is affordable. */
  public static final int MAX_LYAPUNOV = 256;

  private static final int INVERSE_ITERATIONS = 20;
  private static final int SQUARINGS = 45;

  private SpectralProofs() {}

  /**
   * Proves xᵀWLx &gt; bound·xᵀWx for all x ≠ 0 with wᵀx = 0, where w holds the squares of the
   * positive scales. For a closed block that bounds the real part of every eigenvalue but the one
   * of the all-ones vector.
   */
  public static boolean quadratic(Laplacian l, double[] scales, double bound) {
    int n = l.size();
    // Terms s·aᵀ + a·sᵀ vanish where the claim is made. This a lifts the direction s out of the
    // way.
    double[] image = l.symmetricTimes(scales, scales);
    double square = Dense.dot(scales, scales);
    double lift = (Dense.dot(scales, image) / square + Math.max(bound, 0) + 1) / 2;
    double[] a = new double[n];
    Arrays.setAll(a, i -> (lift * scales[i] - image[i]) / square);
    double[][] matrix = l.dense(0);
    double[] rowSizes = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        double entry =
            (matrix[i][j] * scales[i] / scales[j] + matrix[j][i] * scales[j] / scales[i]) / 2;
        double shift = i == j ? bound : 0;
        matrix[i][j] = entry - shift + scales[i] * a[j] + a[i] * scales[j];
        double size =
            Math.abs(entry)
                + Math.abs(shift)
                + Math.abs(scales[i] * a[j])
                + Math.abs(a[i] * scales[j]);
        rowSizes[i] += size;
        rowSizes[j] += size;
      }
    }
    return Dense.definite(matrix, 8 * Dense.ROUNDOFF * Arrays.stream(rowSizes).max().orElseThrow());
  }

  /**
   * Proves that every eigenvalue of a block has a real part of at least the bound, by a positive x
   * with Lx ≥ bound·x (Collatz and Wielandt). This is sharp for a block that is not closed.
   */
  public static boolean positiveVector(Laplacian block, double bound) {
    if (bound <= block.leastRowSum()) {
      return true;
    }
    double[][] factors = block.dense(-bound);
    if (!Dense.eliminate(factors, false)) {
      return false;
    }
    double[] x = new double[block.size()];
    Arrays.fill(x, 1);
    for (int step = 0; step < INVERSE_ITERATIONS; step++) {
      double[] solved = Dense.solve(factors, x);
      double largest = Arrays.stream(solved).max().orElseThrow();
      Arrays.setAll(x, i -> solved[i] / largest);
      if (grows(block, x, bound)) {
        return true;
      }
    }
    return false;
  }

  private static boolean grows(Laplacian block, double[] x, double bound) {
    double[] image = block.times(x);
    for (int i = 0; i < x.length; i++) {
      // Where the test passes, the successors' entries add up to less than degree·x_i.
      double error =
          4.0 * (block.degree(i) + 4) * Dense.ROUNDOFF * (block.degree(i) + bound) * x[i];
      if (!(x[i] > 1e-280 && image[i] - bound * x[i] > error)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Proves that the nonzero eigenvalues of a closed block have real parts above the bound, by an X
   * &gt; 0 with AᵀX + XA &gt; 0, where A is the deflated block less the bound (Lyapunov).
   */
  public static boolean lyapunov(Laplacian block, double bound) {
    int n = block.size();
    if (n > MAX_LYAPUNOV) {
      return false;
    }
    double[][] deflated = block.deflated();
    double[][] a = Dense.of(n, (i, j) -> deflated[i][j] - (i == j ? bound : 0));
    double[][] x = solveLyapunov(a, Math.sqrt(block.maxDegree()));
    double[][] half = Dense.times(x, a);
    double error = 2.0 * (n + 4) * Dense.ROUNDOFF * Dense.norm(x) * Dense.norm(a);
    return Dense.definite(Dense.of(n, (i, j) -> half[i][j] + half[j][i]), error)
        && Dense.definite(x, 0);
  }

  // Smith's method: sums the series for AᵀX + XA = I in the Cayley transform C, by squaring C.
  private static double[][] solveLyapunov(double[][] a, double pole) {
    int n = a.length;
    double[][] inverse = Dense.inverse(a, pole);
    double[][] c = Dense.of(n, (i, j) -> (i == j ? 1 : 0) - 2 * pole * inverse[i][j]);
    double[][] x = Dense.times(Dense.transpose(inverse), inverse);
    for (int step = 0; step < SQUARINGS && Dense.norm(c) > 0.1 && Dense.norm(c) < 1e9; step++) {
      double[][] sum = x;
      double[][] more = Dense.times(Dense.transpose(c), Dense.times(x, c));
      x = Dense.of(n, (i, j) -> sum[i][j] + more[i][j]);
      c = Dense.times(c, c);
    }
    double[][] sum = x;
    return Dense.of(n, (i, j) -> sum[i][j] + sum[j][i]);
  }
}
