package io.entrain.lmi.internal;

import io.entrain.core.internal.proof.spectrum.Laplacian;
import io.entrain.core.internal.proof.spectrum.Leaders;
import io.entrain.lmi.internal.QuasiNewton.Sample;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The leaders' matrix under given weights d, in floating point: B = QᵀSLS⁻¹Q, where S has the roots
 * of d on its diagonal and Q spans what is orthogonal to them on each cluster. μ is the least
 * eigenvalue of B's symmetric part. Q is one reflection for each cluster, less its first column.
 */
final class LeaderModes {
  /** A soft minimum of the eigenvalues, with its gradient in log d, and the true minimum. */
  record Softened(Sample sample, double least) {}

  /** An eigenvalue this many widths above the least has no say in the soft minimum. */
  private static final double FAR = 25;

  private final int[] sizes;
  private final double[] mirrors;
  private final int[] kept;
  private final DMatrixRMaj matrix;

  LeaderModes(Leaders group, double[] logWeights) {
    sizes = group.sizes();
    double[] scales = Arrays.stream(logWeights).map(log -> StrictMath.exp(log / 2)).toArray();
    mirrors = scales.clone();
    boolean[] first = new boolean[scales.length];
    int from = 0;
    for (int size : sizes) {
      first[from] = true;
      double length = Math.sqrt(Arrays.stream(scales, from, from + size).map(s -> s * s).sum());
      mirrors[from] += length;
      double norm = Math.sqrt(length * mirrors[from]);
      for (int end = from + size; from < end; from++) {
        mirrors[from] /= norm;
      }
    }
    kept = IntStream.range(0, first.length).filter(row -> !first[row]).toArray();
    double[][] rows = group.laplacian().dense(0);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        rows[i][j] *= scales[i] / scales[j];
      }
      reflect(rows[i]);
    }
    double[][] columns = new double[kept.length][rows.length];
    for (int j = 0; j < kept.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        columns[j][i] = rows[i][kept[j]];
      }
      reflect(columns[j]);
    }
    matrix = Matrices.of(kept.length, kept.length, (i, j) -> columns[j][kept[i]]);
  }

  /**
   * Returns a number that μ exceeds under no weights, from one pass over the links. For each
   * cluster that is its mean eigenvalue, or what y on its two weakest nodes gives: at most one's
   * degree plus the weight with which the other hears it.
   */
  static double roughCeiling(Leaders group) {
    Laplacian l = group.laplacian();
    double[] along = new double[l.size()];
    double ceiling = Double.POSITIVE_INFINITY;
    int from = 0;
    for (int size : group.sizes()) {
      int to = from + size;
      double internal = 0;
      for (int row = from; row < to; row++) {
        int[] heard = l.successors(row);
        for (int k = 0; k < heard.length; k++) {
          if (heard[k] >= from && heard[k] < to) {
            internal += l.weight(row, k);
            along[heard[k]] = Math.max(along[heard[k]], l.weight(row, k));
          }
        }
      }
      double degrees = 0;
      for (int row = from; row < to; row++) {
        degrees += l.degree(row);
        along[row] += l.degree(row);
      }
      if (size > 1) {
        Arrays.sort(along, from, to);
        double mean = (degrees + internal / (size - 1)) / size;
        ceiling = Math.min(ceiling, Math.min(mean, along[from + 1]));
      }
      from = to;
    }
    return ceiling;
  }

  /** Returns the least real part of B's eigenvalues, which no weights change and μ cannot pass. */
  double ceiling() {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(kept.length, false, false);
    return eigen.decompose(matrix.copy())
        ? Arrays.stream(realParts(eigen)).min().orElseThrow()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns −width·log Σ exp(−μ_k / width). With the unit eigenvector u, the slope of μ_k in log
   * d_i is (Qu)_i·(Q(B − μ_k)u)_i.
   */
  Softened softened(double width) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(kept.length, true, true);
    double[] gradient = new double[mirrors.length];
    if (!eigen.decompose(Matrices.plusTranspose(matrix, 0))) {
      return new Softened(new Sample(Double.NaN, gradient), Double.NaN);
    }
    double[] values = Arrays.stream(realParts(eigen)).map(twice -> twice / 2).toArray();
    double least = Arrays.stream(values).min().orElseThrow();
    double[] shares =
        Arrays.stream(values).map(mu -> StrictMath.exp((least - mu) / width)).toArray();
    double total = Arrays.stream(shares).sum();
    for (int k = 0; k < values.length; k++) {
      if (values[k] < least + FAR * width) {
        DMatrixRMaj u = eigen.getEigenVector(k);
        double[] mode = lifted(u);
        double[] image = lifted(Matrices.times(matrix, u));
        for (int i = 0; i < gradient.length; i++) {
          gradient[i] += shares[k] / total * mode[i] * (image[i] - values[k] * mode[i]);
        }
      }
    }
    return new Softened(new Sample(least - width * StrictMath.log(total), gradient), least);
  }

  private static double[] realParts(EigenDecomposition_F64<DMatrixRMaj> eigen) {
    return IntStream.range(0, eigen.getNumberOfEigenvalues())
        .mapToDouble(k -> eigen.getEigenvalue(k).real)
        .toArray();
  }

  /** Returns Qu. */
  private double[] lifted(DMatrixRMaj u) {
    double[] vector = new double[mirrors.length];
    for (int k = 0; k < kept.length; k++) {
      vector[kept[k]] = u.get(k);
    }
    reflect(vector);
    return vector;
  }

  private void reflect(double[] vector) {
    int from = 0;
    for (int size : sizes) {
      double overlap = 0;
      for (int i = from; i < from + size; i++) {
        overlap += mirrors[i] * vector[i];
      }
      for (int end = from + size; from < end; from++) {
        vector[from] -= overlap * mirrors[from];
      }
    }
  }
}
