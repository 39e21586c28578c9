package io.entrain.lmi.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The solutions of homogeneous equations with whole coefficients, found without rounding.
 *
 * @param basis vectors of whole numbers that span the solutions
 * @param pivots the coordinates whose unit vectors complete the basis
 */
record NullSpace(List<double[]> basis, List<Integer> pivots) {
  static NullSpace of(List<double[]> equations, int unknowns) {
    List<BigInteger[]> rows = new ArrayList<>();
    List<Integer> pivots = new ArrayList<>();
    for (double[] equation : equations) {
      BigInteger[] row = new BigInteger[unknowns];
      for (int j = 0; j < unknowns; j++) {
        row[j] = BigInteger.valueOf((long) equation[j]);
      }
      for (int r = 0; r < rows.size(); r++) {
        eliminate(row, rows.get(r), pivots.get(r));
      }
      int pivot = 0;
      while (pivot < unknowns && row[pivot].signum() == 0) {
        pivot++;
      }
      if (pivot < unknowns) {
        for (BigInteger[] earlier : rows) {
          eliminate(earlier, row, pivot);
        }
        rows.add(row);
        pivots.add(pivot);
      }
    }
    List<double[]> basis = new ArrayList<>();
    for (int free = 0; free < unknowns; free++) {
      if (!pivots.contains(free)) {
        basis.add(solution(rows, pivots, free, unknowns));
      }
    }
    return new NullSpace(basis, pivots);
  }

  private static double[] solution(
      List<BigInteger[]> rows, List<Integer> pivots, int free, int unknowns) {
    BigInteger scale = BigInteger.ONE;
    for (int r = 0; r < rows.size(); r++) {
      BigInteger pivot = rows.get(r)[pivots.get(r)].abs();
      BigInteger needed = pivot.divide(pivot.gcd(rows.get(r)[free]));
      scale = scale.multiply(needed.divide(needed.gcd(scale)));
    }
    double[] solution = new double[unknowns];
    solution[free] = scale.doubleValue();
    for (int r = 0; r < rows.size(); r++) {
      BigInteger[] row = rows.get(r);
      solution[pivots.get(r)] =
          row[free].multiply(scale).divide(row[pivots.get(r)]).negate().doubleValue();
    }
    return solution;
  }

  private static void eliminate(BigInteger[] row, BigInteger[] by, int pivot) {
    BigInteger factor = row[pivot];
    if (factor.signum() == 0) {
      return;
    }
    BigInteger common = BigInteger.ZERO;
    for (int j = 0; j < row.length; j++) {
      row[j] = row[j].multiply(by[pivot]).subtract(by[j].multiply(factor));
      common = common.gcd(row[j]);
    }
    for (int j = 0; j < row.length && common.signum() > 0; j++) {
      row[j] = row[j].divide(common);
    }
  }
}
