package io.entrain.core.internal.proof.spectrum;

import java.util.Arrays;
import java.util.Optional;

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

  /** Up to this size, factors cost less than a search for scales. */
  private static final int MIN_SCALED = 200;

  private static final double MAX_LINK_VISITS = 2e8;
  private static final int INVERSE_ITERATIONS = 20;
  private static final int SQUARINGS = 45;

  private SpectralProofs() {}

  /**
   * Proves that no eigenvalue of a symmetric matrix lies below the bound. Diagonal dominance is
   * tried first, since it needs no factors.
   */
  public static boolean atLeast(SymmetricMatrix matrix, double bound) {
    return bound <= matrix.floor()
        || (matrix.size() > MIN_SCALED && Dominance.proves(matrix, bound))
        || Cholesky.proves(matrix, bound);
  }

  /**
   * Returns whether {@link #atLeast} is sharp for this matrix. Where it is not, it reaches only the
   * least eigenvalue of the comparison matrix.
   */
  public static boolean sharp(SymmetricMatrix matrix) {
    return Cholesky.affordable(matrix);
  }

  /** Returns about how far below the least eigenvalue a bound must stay, to allow for rounding. */
  public static double rounding(int size, double trace) {
    return 1e-15 * (size + 30) * trace;
  }

  /**
   * Proves that every eigenvalue of a block has a real part of at least the bound, by a positive x
   * with Lx ≥ bound·x (Collatz and Wielandt). This is sharp for a block that is not closed.
   */
  public static boolean positiveVector(Laplacian block, double bound) {
    if (bound <= block.leastRowSum()) {
      return true;
    }
    if (block.size() > MIN_SCALED) {
      Optional<Boolean> swept = sweep(block, bound);
      if (swept.isPresent() || block.size() > MAX_CLUSTER) {
        return swept.orElse(false);
      }
    }
    double[][] factors = block.dense(-bound);
    if (!Dense.eliminate(factors)) {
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

  /**
   * Seeks x by damped Jacobi sweeps, which serve any size. Returns nothing if they neither prove
   * the bound nor plainly refute it.
   */
  private static Optional<Boolean> sweep(Laplacian block, double bound) {
    int n = block.size();
    double[] x = new double[n];
    Arrays.fill(x, 1);
    double visits = Math.min(MAX_LINK_VISITS, 0.1 * n * n * n);
    for (long sweeps = (long) visits / block.entries(); sweeps > 0; sweeps--) {
      double[] image = block.times(x);
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < n; i++) {
        least = Math.min(least, image[i] / x[i]);
        greatest = Math.max(greatest, image[i] / x[i]);
        if (!(block.degree(i) > bound)) {
          return Optional.of(false);
        }
      }
      if (least > bound && grows(block, x, bound)) {
        return Optional.of(true);
      }
      if (greatest < bound * (1 - 1e-6)) {
        return Optional.of(false);
      }
      Arrays.setAll(x, i -> x[i] - 0.75 * (image[i] - bound * x[i]) / (block.degree(i) - bound));
      double largest = Arrays.stream(x).max().orElseThrow();
      Arrays.setAll(x, i -> x[i] / largest);
    }
    return Optional.empty();
  }

  private static boolean grows(Laplacian block, double[] x, double bound) {
    double[] image = block.times(x);
    for (int i = 0; i < x.length; i++) {
      // Where the test passes, the successors' entries add up to less than degree·x_i.
      double error =
          (4.0 * (block.successors(i).length + 4) * Dense.ROUNDOFF + block.degreeError())
              * (block.degree(i) + bound)
              * x[i];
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
    double[][] x = solveLyapunov(a, Math.sqrt(block.maxDegree() * block.meanWeight()));
    double[][] half = Dense.times(x, a);
    double error =
        2
            * Dense.norm(x)
            * ((n + 4) * Dense.ROUNDOFF * Dense.norm(a)
                + 2 * block.degreeError() * Dense.norm(deflated));
    return Cholesky.definite(Dense.of(n, (i, j) -> half[i][j] + half[j][i]), error)
        && Cholesky.definite(x, 0);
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
