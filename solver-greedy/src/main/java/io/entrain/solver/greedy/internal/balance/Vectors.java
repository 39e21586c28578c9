package io.entrain.solver.greedy.internal.balance;

/** Loops over the first entries of plain arrays. EJML has none for the rows of a triangle. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] x, double[] y, int length) {
    double sum = 0;
    for (int j = 0; j < length; j++) {
      sum += x[j] * y[j];
    }
    return sum;
  }

  static void addMultiple(double[] row, double factor, double[] other, int length) {
    if (factor != 0) {
      for (int j = 0; j < length; j++) {
        row[j] += factor * other[j];
      }
    }
  }

  static void divide(double[] row, double divisor) {
    for (int j = 0; j < row.length; j++) {
      row[j] /= divisor;
    }
  }
}
