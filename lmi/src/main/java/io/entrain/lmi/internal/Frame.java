package io.entrain.lmi.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Coordinates z = Tx in which a chosen matrix TᵀT is the identity. The search moves its frame to
 * each P that it finds, so its numbers stay near 1 whatever the units of the model.
 *
 * @param root the upper triangular T
 * @param axes an orthonormal basis of the space of P, as seen in these coordinates
 * @param weights each axis as a combination of the space's own basis
 */
record Frame(DMatrixRMaj root, List<DMatrixRMaj> axes, List<double[]> weights) {
  private static final int BALANCING_SWEEPS = 20;

  static Frame of(DMatrixRMaj root, LyapunovSpace space) {
    DMatrixRMaj inverse = Matrices.over(Matrices.identity(root.numRows), root);
    List<DMatrixRMaj> axes = new ArrayList<>();
    List<double[]> weights = new ArrayList<>();
    for (DMatrixRMaj matrix : space.basis()) {
      DMatrixRMaj axis = Matrices.inner(inverse, Matrices.times(matrix, inverse));
      double[] weight = new double[space.basis().size()];
      weight[axes.size()] = 1;
      // Gram and Schmidt twice, since once leaves rounding errors.
      for (int pass = 0; pass < 2 * axes.size(); pass++) {
        int k = pass % axes.size();
        double overlap = Matrices.dot(axis.data, axes.get(k).data);
        CommonOps_DDRM.addEquals(axis, -overlap, axes.get(k));
        for (int i = 0; i <= k; i++) {
          weight[i] -= overlap * weights.get(k)[i];
        }
      }
      double norm = Math.sqrt(Matrices.dot(axis.data, axis.data));
      CommonOps_DDRM.divide(axis, norm);
      for (int i = 0; i < weight.length; i++) {
        weight[i] /= norm;
      }
      axes.add(axis);
      weights.add(weight);
    }
    return new Frame(root, axes, weights);
  }

  /** Returns the diagonal frame that evens out the rows and columns of the matrices (Osborne). */
  static Frame balancing(List<DMatrixRMaj> matrices, LyapunovSpace space) {
    int n = matrices.get(0).numRows;
    double[] size = Matrices.largestEntries(matrices).data;
    DMatrixRMaj root = Matrices.identity(n);
    for (int step = 0; step < BALANCING_SWEEPS * n; step++) {
      int i = step % n;
      double row = 0;
      double column = 0;
      for (int j = 0; j < n; j++) {
        row += size[i * n + j] * root.get(i, i) / root.get(j, j);
        column += size[j * n + i] * root.get(j, j) / root.get(i, i);
      }
      if (row > 0 && column > 0 && (row > 2 * column || column > 2 * row)) {
        root.set(i, i, root.get(i, i) * Math.sqrt(column / row));
      }
    }
    return of(root, space);
  }

  /** Returns the matrix at a point, in these coordinates. */
  DMatrixRMaj matrix(double[] point) {
    return LyapunovSpace.combine(axes, point, root.numRows);
  }

  /** Returns the weights of the space's own basis at a point. */
  double[] weights(double[] point) {
    double[] sum = new double[point.length];
    for (int k = 0; k < point.length; k++) {
      for (int i = 0; i <= k; i++) {
        sum[i] += point[k] * weights.get(k)[i];
      }
    }
    return sum;
  }

  /** Returns the frame in which a matrix, given in this one, is the identity; if it is definite. */
  Optional<Frame> centredOn(DMatrixRMaj matrix, LyapunovSpace space) {
    return Matrices.root(matrix).map(factor -> of(Matrices.times(factor, root), space));
  }
}
