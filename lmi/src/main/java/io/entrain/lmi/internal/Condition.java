package io.entrain.lmi.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The condition that AᵀP + PA is positive definite on a subspace, scaled for one frame.
 *
 * @param span columns that span the subspace, in the model's coordinates
 * @param x the same columns in the frame
 * @param y their images under A, in the frame
 */
record Condition(DMatrixRMaj span, DMatrixRMaj x, DMatrixRMaj y) {
  /** Leaves room for rounding, so that what holds here also holds exactly. */
  private static final double MARGIN = 1e-12;

  /** Takes columns that are orthonormal in the frame, and evens out fast and slow ones. */
  static Condition of(DMatrixRMaj a, DMatrixRMaj orthonormal, Frame frame) {
    DMatrixRMaj span = orthonormal.copy();
    DMatrixRMaj y = Matrices.times(frame.root(), Matrices.times(a, span));
    for (int j = 0; j < span.numCols; j++) {
      double rate = 0;
      for (int i = 0; i < span.numRows; i++) {
        rate += Math.abs(y.get(i, j));
      }
      double scale = rate > 0 ? 1 / Math.sqrt(rate) : 1;
      for (int i = 0; i < span.numRows; i++) {
        span.set(i, j, span.get(i, j) * scale);
        y.set(i, j, y.get(i, j) * scale);
      }
    }
    return new Condition(span, Matrices.times(frame.root(), span), y);
  }

  /** A vector v along which the condition fails, and by how much. */
  record Violation(DMatrixRMaj vector, double depth) {}

  boolean holds(DMatrixRMaj p) {
    return Matrices.root(form(p)).isPresent();
  }

  /** For a P that fails, returns the eigenvectors along which it does: at least the worst. */
  List<Violation> violations(DMatrixRMaj p) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
    DMatrixRMaj form = form(p);
    List<Violation> violations = new ArrayList<>();
    if (!Double.isFinite(Matrices.dot(form.data, form.data)) || !eigen.decompose(form)) {
      // Any vector gives a valid cut, and the condition must not pass for met.
      return List.of(new Violation(CommonOps_DDRM.sumRows(span, null), 0));
    }
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < span.numCols; k++) {
      least = Math.min(least, eigen.getEigenvalue(k).real);
    }
    for (int k = 0; k < span.numCols; k++) {
      double value = eigen.getEigenvalue(k).real;
      if (value <= Math.max(0, least)) {
        DMatrixRMaj vector = requireNonNull(eigen.getEigenVector(k));
        violations.add(new Violation(Matrices.times(span, vector), -value));
      }
    }
    return violations;
  }

  private DMatrixRMaj form(DMatrixRMaj p) {
    return Matrices.plusTranspose(Matrices.inner(x, Matrices.times(p, y)), MARGIN);
  }
}
