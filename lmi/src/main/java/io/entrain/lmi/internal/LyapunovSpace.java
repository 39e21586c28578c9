package io.entrain.lmi.internal;

import io.entrain.core.NodeModel;
import io.entrain.lmi.LyapunovForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The symmetric matrices P among which the search moves.
 *
 * <p>PH + HᵀP vanishes on the kernel of H, so it is semidefinite only if HᵀPv = 0 for each v there.
 * No floating-point search would meet such equations exactly; they are solved beforehand, and P is
 * a combination of the whole-numbered solutions.
 *
 * @param basis the solutions
 * @param kernel the kernel of H
 */
record LyapunovSpace(List<DMatrixRMaj> basis, NullSpace kernel) {
  private static final int GRID_BITS = 44;
  private static final double NEARLY = 5e-3;

  /** Returns a model's matrix H. */
  static DMatrixRMaj coupling(NodeModel model) {
    return Matrices.of(model.dimension(), model.dimension(), (i, j) -> model.couples(i, j) ? 1 : 0);
  }

  static LyapunovSpace of(DMatrixRMaj h, LyapunovForm form, boolean symmetricPh) {
    int n = h.numRows;
    List<double[]> rowsOfH = new ArrayList<>();
    List<DMatrixRMaj> units = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      rowsOfH.add(Arrays.copyOfRange(h.data, i * n, i * n + n));
      for (int j = form == LyapunovForm.FULL ? 0 : i; j <= i; j++) {
        DMatrixRMaj unit = new DMatrixRMaj(n, n);
        unit.set(i, j, 1);
        unit.set(j, i, 1);
        units.add(unit);
      }
    }
    NullSpace kernel = NullSpace.of(rowsOfH, n);
    DMatrixRMaj nulls = columns(kernel.basis(), n);
    int onKernel = n * nulls.numCols;
    double[][] equations = new double[onKernel + (symmetricPh ? n * n : 0)][units.size()];
    for (int k = 0; k < units.size(); k++) {
      DMatrixRMaj ph = Matrices.times(units.get(k), h);
      DMatrixRMaj image = Matrices.inner(ph, nulls);
      for (int e = 0; e < equations.length; e++) {
        int i = (e - onKernel) / n;
        int j = (e - onKernel) % n;
        equations[e][k] = e < onKernel ? image.get(e) : ph.get(i, j) - ph.get(j, i);
      }
    }
    List<DMatrixRMaj> basis = new ArrayList<>();
    for (double[] solution : NullSpace.of(List.of(equations), units.size()).basis()) {
      basis.add(combine(units, solution, n));
    }
    return new LyapunovSpace(basis, kernel);
  }

  static DMatrixRMaj columns(List<double[]> vectors, int n) {
    return Matrices.of(n, vectors.size(), (i, j) -> vectors.get(j)[i]);
  }

  static DMatrixRMaj combine(List<DMatrixRMaj> matrices, double[] weights, int n) {
    DMatrixRMaj sum = new DMatrixRMaj(n, n);
    for (int k = 0; k < weights.length; k++) {
      CommonOps_DDRM.addEquals(sum, weights[k], matrices.get(k));
    }
    return sum;
  }

  /**
   * Returns the weights with what is nearly zero off the diagonal set to zero, and nearly equal
   * ones made equal. Far-off states can demand such equations, which a search meets only roughly.
   */
  double[] snapped(double[] weights) {
    DMatrixRMaj p = exact(weights);
    double[] snapped = weights.clone();
    for (int k = 0; k < weights.length; k++) {
      boolean small = true;
      for (int e = 0; e < p.getNumElements(); e++) {
        double scale =
            Math.sqrt(p.get(e / p.numRows, e / p.numRows) * p.get(e % p.numRows, e % p.numRows));
        small &= Math.abs(weights[k] * basis.get(k).get(e)) < NEARLY * scale;
      }
      snapped[k] = small ? 0 : weights[k];
      for (int l = 0; l < k; l++) {
        snapped[k] =
            Math.abs(snapped[l] - snapped[k]) < NEARLY * Math.abs(snapped[k])
                ? snapped[l]
                : snapped[k];
      }
    }
    return snapped;
  }

  /** Returns a matrix close to the combination that lies exactly in the space. */
  DMatrixRMaj exact(double[] weights) {
    int n = basis.get(0).numRows;
    double[] load = new double[n * n];
    for (DMatrixRMaj matrix : basis) {
      for (int i = 0; i < load.length; i++) {
        load[i] += Math.abs(matrix.get(i));
      }
    }
    // An entry that is not just one weight is a sum, which is exact if the weights share a grid.
    boolean[] summed = new boolean[weights.length];
    double largest = 0;
    for (int k = 0; k < weights.length; k++) {
      for (int i = 0; i < load.length; i++) {
        if (load[i] > 1 && basis.get(k).get(i) != 0) {
          summed[k] = true;
          largest = Math.max(largest, Math.abs(weights[k] * basis.get(k).get(i)));
        }
      }
    }
    double grid = Math.scalb(1.0, Math.getExponent(largest) - GRID_BITS);
    double[] rounded = new double[weights.length];
    Arrays.setAll(rounded, k -> summed[k] ? Math.rint(weights[k] / grid) * grid : weights[k]);
    return combine(basis, rounded, n);
  }
}
