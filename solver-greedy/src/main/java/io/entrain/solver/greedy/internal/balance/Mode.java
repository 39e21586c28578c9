package io.entrain.solver.greedy.internal.balance;

/**
 * A unit vector y over a group's places that sums to 0 on each cluster, with its value yᵀLy. The
 * value is linear in the weights, and μ is at most that.
 */
final class Mode {
  final double[] y;
  double value;

  Mode(double[] y, double value) {
    this.y = y;
    this.value = value;
  }

  /** Returns the mode along a vector, given the value of yᵀ(L − target)y for it. */
  static Mode along(double[] vector, double surplus, double target) {
    double square = Vectors.dot(vector, vector, vector.length);
    Vectors.divide(vector, Math.sqrt(square));
    return new Mode(vector, target + surplus / square);
  }

  /**
   * Returns how fast the value grows with a link's weight. A successor outside has the place -1.
   */
  double rate(int listener, int successor) {
    return y[listener] * (y[listener] - at(successor));
  }

  double at(int place) {
    return place < 0 ? 0 : y[place];
  }
}
