package io.entrain.simulation.internal.ode;

/** Weighs the error of a trial step against an {@link Accuracy}. */
final class ErrorNorm {
  // No single value counts for more than this many aims in the mean.
  private static final double MOST_AIMS = 5;

  private final Magnitudes magnitudes;
  private final int column;
  private final Tangent tangent;
  private double overAim;
  private double overLimit;
  private boolean nodesPass;
  private int worstIndex;

  ErrorNorm(Magnitudes magnitudes, int nodeLength, Tangent tangent) {
    this.magnitudes = magnitudes;
    this.tangent = tangent;
    column = nodeLength / magnitudes.variables();
  }

  /**
   * Weighs the error of a step that ends in this state. What is not a number counts as infinite.
   */
  void weigh(double[] state, double[] error, Accuracy accuracy) {
    weighNodes(state, error, accuracy);
    nodesPass = overLimit <= 1;
    if (tangent.groups() > 0) {
      tangent.measure(state, error);
      weighTangent(accuracy);
    }
  }

  /** Returns the mean error as a multiple of the aim. */
  double overAim() {
    return overAim;
  }

  /** Returns the largest error as a multiple of the limit. */
  double overLimit() {
    return overLimit;
  }

  /** Returns whether all values outside the tangent are within the limit. */
  boolean nodesPass() {
    return nodesPass;
  }

  /** Returns the index of the value outside the tangent that has the largest error. */
  int worstIndex() {
    return worstIndex;
  }

  private void weighNodes(double[] state, double[] error, Accuracy accuracy) {
    double most = MOST_AIMS * accuracy.aim();
    double worst = 0;
    double squares = 0;
    for (int variable = 0; variable < magnitudes.variables(); variable++) {
      for (int i = variable * column; i < (variable + 1) * column; i++) {
        double relative = Math.abs(error[i]) / magnitudes.unit(variable, state[i]);
        if (!(relative <= worst)) {
          worst = Double.isNaN(relative) ? Double.POSITIVE_INFINITY : relative;
          worstIndex = i;
        }
        double counted = relative < most ? relative : most;
        squares += counted * counted;
      }
    }
    overAim = Math.sqrt(squares / Math.max(1, column * magnitudes.variables())) / accuracy.aim();
    overLimit = worst / accuracy.limit();
  }

  private void weighTangent(Accuracy accuracy) {
    double weight = 1 / accuracy.tangentAim();
    double sum = 0;
    double worst = 0;
    for (int group = 0; group < tangent.groups(); group++) {
      double relative = tangent.relativeError(group);
      if (!(relative <= worst)) {
        worst = Double.isNaN(relative) ? Double.POSITIVE_INFINITY : relative;
      }
      sum += weight * relative < MOST_AIMS ? weight * relative : MOST_AIMS;
    }
    overLimit = Math.max(overLimit, worst / accuracy.tangentLimit());
    overAim = Math.max(overAim, sum / tangent.groups());
  }
}
