package io.entrain.simulation.internal.ode;

/** The arrays of an adaptive step, which its methods share. */
final class Workspace {
  double[] state;
  double[] slope;
  // The end of a trial step or, once that is accepted, its beginning.
  double[] other;
  double[] otherSlope;
  // A trial leaves its error estimate here.
  final double[] error;
  final double[][] spare;

  Workspace(double[] start) {
    state = start;
    slope = new double[start.length];
    other = new double[start.length];
    otherSlope = new double[start.length];
    error = new double[start.length];
    spare = new double[3][start.length];
  }

  void accept() {
    double[] oldState = state;
    double[] oldSlope = slope;
    state = other;
    slope = otherSlope;
    other = oldState;
    otherSlope = oldSlope;
  }
}
