package io.entrain.simulation.internal.kernel;

import java.util.Arrays;

/** Who listens to whom among the nodes that are integrated, as compressed sparse rows. */
public final class Rows {
  private final int[] start;
  private final int[] successors;

  /** Takes over the arrays: row r's successors lie from {@code start[r]} to the next start. */
  public Rows(int[] start, int[] successors) {
    this.start = start;
    this.successors = successors;
  }

  /** Returns so many rows without links. */
  public static Rows isolated(int size) {
    return new Rows(new int[size + 1], new int[0]);
  }

  public int size() {
    return start.length - 1;
  }

  public int linkCount() {
    return start[size()];
  }

  public int degree(int row) {
    return start[row + 1] - start[row];
  }

  public int successor(int row, int index) {
    return successors[start[row] + index];
  }

  /**
   * Returns an upper bound on the moduli of the Laplacian's eigenvalues. With D + A in place of D −
   * A, max (Mv)ᵢ / vᵢ is such a bound for any positive v (Collatz and Wielandt). All ones gives
   * twice the largest degree; a few power iterations nearly halve that where the largest is a
   * hub's.
   */
  public double laplacianRadius() {
    double[] vector = new double[size()];
    double[] image = new double[size()];
    Arrays.fill(vector, 1);
    double bound = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < 6; iteration++) {
      double largest = 0;
      for (int row = 0; row < size(); row++) {
        double sum = degree(row) * vector[row];
        for (int link = start[row]; link < start[row + 1]; link++) {
          sum += vector[successors[link]];
        }
        largest = Math.max(largest, sum / vector[row]);
        image[row] = sum + vector[row];
      }
      bound = Math.min(bound, largest);
      System.arraycopy(image, 0, vector, 0, size());
    }
    return bound;
  }
}
