package io.entrain.solver.greedy.internal.balance;

import static io.entrain.solver.greedy.internal.balance.Vectors.addMultiple;
import static io.entrain.solver.greedy.internal.balance.Vectors.divide;
import static io.entrain.solver.greedy.internal.balance.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Finds the weak modes of a small group. Elimination with the largest pivot first takes out the
 * directions that are safely above the target. By Sylvester's law the small rest has just as many
 * eigenvalues below it as the whole, and only the rest needs eigenvectors.
 */
final class DenseModes {
  private static final int MAX_WIDE = 12;

  private final Group group;
  private final double[][] form;

  /** The lower triangle of the form, as it is eliminated from the last row up. */
  private final double[][] a;

  private final int[] order;
  private int rest;

  DenseModes(Group group, Coupling coupling) {
    this.group = group;
    this.a = lowerTriangle(coupling);
    this.rest = a.length;
    this.form = new double[rest][];
    for (int i = 0; i < rest; i++) {
      form[i] = Arrays.copyOf(a[i], rest);
      for (int j = 0; j < i; j++) {
        form[j][i] = a[i][j];
      }
    }
    this.order = new int[rest];
    Arrays.setAll(order, i -> i);
  }

  /**
   * Returns the modes below the target and those within about the given reach above it. With a
   * reach of 0 there are none just if μ exceeds the target.
   */
  List<Mode> weak(double reach) {
    eliminate(reach);
    List<double[]> basis = new ArrayList<>();
    for (int place = 0; place < rest; place++) {
      double[] x = new double[a.length];
      x[place] = 1;
      basis.add(substituted(x));
    }
    // A long vector is mostly some wide mode that the pivots did not show. Inverse iteration finds
    // it.
    List<double[]> longest =
        basis.stream()
            .filter(x -> reach > 0 && dot(x, x, x.length) > 2)
            .sorted(Comparator.comparingDouble(x -> -dot(x, x, x.length)))
            .limit(MAX_WIDE)
            .toList();
    longest.forEach(x -> basis.add(solved(x)));
    return ritz(orthonormal(basis), reach);
  }

  /** Returns the vectors in the form's own order of rows, without those that add nothing. */
  private List<double[]> orthonormal(List<double[]> vectors) {
    List<double[]> basis = new ArrayList<>();
    for (double[] vector : vectors) {
      double[] x = new double[vector.length];
      for (int k = 0; k < x.length; k++) {
        x[order[k]] = vector[k];
      }
      double before = dot(x, x, x.length);
      basis.forEach(other -> addMultiple(x, -dot(x, other, x.length), other, x.length));
      if (dot(x, x, x.length) < 0.01 * before) {
        basis.forEach(other -> addMultiple(x, -dot(x, other, x.length), other, x.length));
      }
      if (dot(x, x, x.length) > 1e-20 * before) {
        divide(x, Math.sqrt(dot(x, x, x.length)));
        basis.add(x);
      }
    }
    return basis;
  }

  /** Returns the weak eigenvectors of the form within the span of a basis (Rayleigh and Ritz). */
  private List<Mode> ritz(List<double[]> basis, double reach) {
    int size = basis.size();
    DMatrixRMaj small = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      double[] image = new double[form.length];
      for (int k = 0; k < form.length; k++) {
        addMultiple(image, basis.get(i)[k], form[k], form.length);
      }
      for (int j = 0; j <= i; j++) {
        small.set(i, j, dot(image, basis.get(j), image.length));
        small.set(j, i, small.get(i, j));
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (size <= 1 || !eigen.decompose(small.copy())) {
      return IntStream.range(0, size).mapToObj(k -> mode(basis.get(k), small.get(k, k))).toList();
    }
    List<Mode> modes = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      double surplus = eigen.getEigenvalue(k).real;
      if (surplus <= reach) {
        double[] vector = new double[form.length];
        for (int j = 0; j < size; j++) {
          addMultiple(vector, eigen.getEigenVector(k).get(j), basis.get(j), vector.length);
        }
        modes.add(mode(vector, surplus));
      }
    }
    return modes;
  }

  /** Returns the lower triangle of the symmetric part of QᵀLQ, less the target. */
  private double[][] lowerTriangle(Coupling coupling) {
    int[] starts = group.starts;
    int n = group.dimension();
    // A cluster's column j is its node j, less a multiple of all its nodes, plus one of its last.
    double[][] l = new double[group.size()][group.size()];
    for (int i = 0; i < l.length; i++) {
      l[i][i] = coupling.degrees[i] - group.target;
    }
    for (int k = 0; k < coupling.count; k++) {
      l[coupling.listeners[k]][coupling.successors[k]] -= coupling.weights[k] / 2;
      l[coupling.successors[k]][coupling.listeners[k]] -= coupling.weights[k] / 2;
    }
    double[] ofAll = new double[starts.length - 1];
    double[] ofLast = new double[ofAll.length];
    for (int c = 0; c < ofAll.length; c++) {
      double root = Math.sqrt(starts[c + 1] - starts[c]);
      ofLast[c] = 1 / (root - 1);
      ofAll[c] = ofLast[c] / root;
    }
    double[][] triangle = new double[n][];
    for (int c = 0; c < ofAll.length; c++) {
      int last = starts[c + 1] - 1;
      double[] common = new double[last + 1];
      for (int i = starts[c]; i <= last; i++) {
        addMultiple(common, (i == last ? ofLast[c] : 0) - ofAll[c], l[i], common.length);
      }
      for (int i = starts[c]; i < last; i++) {
        addMultiple(l[i], 1, common, common.length);
        triangle[i - c] = reflected(l[i], c, i - c + 1, ofAll, ofLast);
      }
    }
    return triangle;
  }

  /** Returns the first entries of Qᵀx, which end within the given cluster. */
  private double[] reflected(double[] x, int cluster, int length, double[] ofAll, double[] ofLast) {
    double[] row = new double[length];
    for (int c = 0; c <= cluster; c++) {
      int last = group.starts[c + 1] - 1;
      double common = ofLast[c] * x[last];
      for (int j = group.starts[c]; j <= last; j++) {
        common -= ofAll[c] * x[j];
      }
      for (int j = group.starts[c]; j < last && j - c < length; j++) {
        row[j - c] = x[j] + common;
      }
    }
    return row;
  }

  private void eliminate(double leastPivot) {
    for (; rest > 0; rest--) {
      int last = rest - 1;
      int largest = last;
      for (int i = 0; i < last; i++) {
        largest = a[i][i] > a[largest][largest] ? i : largest;
      }
      if (!(a[largest][largest] > leastPivot)) {
        return;
      }
      exchange(largest, last);
      double[] pivot = a[last];
      for (int i = 0; i < last; i++) {
        addMultiple(a[i], -pivot[i] / pivot[last], pivot, i + 1);
      }
    }
  }

  private void exchange(int first, int second) {
    for (int k = 0; k < a.length; k++) {
      if (k != first && k != second) {
        swap(
            a[Math.max(k, first)], Math.min(k, first), a[Math.max(k, second)], Math.min(k, second));
      }
    }
    swap(a[first], first, a[second], second);
    int index = order[first];
    order[first] = order[second];
    order[second] = index;
  }

  private static void swap(double[] x, int i, double[] y, int j) {
    double value = x[i];
    x[i] = y[j];
    y[j] = value;
  }

  /** Solves the eliminated equations for a right side, with 0 in the rest. */
  private double[] solved(double[] side) {
    double[] x = side.clone();
    for (int k = a.length - 1; k >= rest; k--) {
      x[k] /= a[k][k];
      addMultiple(x, -x[k], a[k], k);
    }
    Arrays.fill(x, 0, rest, 0);
    return substituted(x);
  }

  /**
   * Substitutes back. That extends a vector of the rest to the weakest that agrees with it there.
   */
  private double[] substituted(double[] x) {
    for (int k = rest; k < a.length; k++) {
      x[k] -= dot(a[k], x, k) / a[k][k];
    }
    return x;
  }

  private Mode mode(double[] coordinates, double surplus) {
    double[] y = new double[group.size()];
    for (int c = 0; c < group.clusters.size(); c++) {
      int last = group.starts[c + 1] - 1;
      double root = Math.sqrt(last + 1 - group.starts[c]);
      for (int j = group.starts[c]; j < last; j++) {
        y[last] += coordinates[j - c] / root;
      }
      for (int j = group.starts[c]; j < last; j++) {
        y[j] = coordinates[j - c] - y[last] / (root - 1);
      }
    }
    return Mode.along(y, surplus, group.target);
  }
}
