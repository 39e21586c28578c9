package io.entrain.simulation.internal.ode;

/**
 * An explicit Runge–Kutta method that estimates its own error. Every value goes through the same
 * arithmetic, so nodes with equal inputs stay equal to the last bit.
 */
interface Method {
  String name();

  /** Returns the power of the step with which the error estimate falls. */
  int errorOrder();

  /** Returns the largest step × |eigenvalue| at which a decaying part is still well damped. */
  double reach();

  /**
   * Takes a trial step from the workspace's state and slope, and leaves there its end, the slope at
   * its end and its error.
   *
   * @param radius the size of the largest eigenvalue
   * @return how often the derivative was taken
   */
  int attempt(Equation equation, Workspace work, double time, double step, double radius);

  /** Returns the factor by which a step magnifies a mode with the eigenvalue re + i·im. */
  default double amplification(double re, double im, double step, double radius) {
    Equation mode =
        new Equation() {
          @Override
          public int length() {
            return 2;
          }

          @Override
          public void derivative(double time, double[] z, double[] slope) {
            slope[0] = re * z[0] - im * z[1];
            slope[1] = im * z[0] + re * z[1];
          }
        };
    Workspace work = new Workspace(new double[] {1, 0});
    mode.derivative(0, work.state, work.slope);
    attempt(mode, work, 0, step, radius);
    return Math.hypot(work.other[0], work.other[1]);
  }
}
