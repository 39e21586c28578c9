package io.entrain.simulation.internal;

import io.entrain.core.Network;
import io.entrain.core.NodeModel;
import io.entrain.core.internal.expression.VectorField;
import java.util.Arrays;

/** The equations and RK4 as a textbook prints them: the reference for the compiled kernel. */
record NaiveKernel(Network network, NodeModel model, double sigma, VectorField field) {
  NaiveKernel(Network network, NodeModel model, double sigma) {
    this(network, model, sigma, VectorField.of(model));
  }

  double[] derivative(double time, double[] x) {
    int d = model.dimension();
    double[] slope = new double[x.length];
    for (int row = 0; row < d; row++) {
      for (int i = 0; i < network.size(); i++) {
        double[] own = Arrays.copyOfRange(x, i * d, (i + 1) * d);
        slope[i * d + row] = field.components().get(row).evaluate(own, time);
      }
      for (int column = 0; column < d; column++) {
        if (model.couples(row, column)) {
          for (int i = 0; i < network.size(); i++) {
            for (int j : network.successors(i)) {
              slope[i * d + row] += sigma * (x[j * d + column] - x[i * d + column]);
            }
          }
        }
      }
    }
    return slope;
  }

  double[] integrate(double[] start, double dt, int steps) {
    double[] x = start;
    for (int step = 0; step < steps; step++) {
      double t = step * dt;
      double[] k1 = derivative(t, x);
      double[] k2 = derivative(t + dt / 2, plus(x, dt / 2, k1));
      double[] k3 = derivative(t + dt / 2, plus(x, dt / 2, k2));
      double[] k4 = derivative(t + dt, plus(x, dt, k3));
      x = plus(plus(plus(plus(x, dt / 6, k1), dt / 3, k2), dt / 3, k3), dt / 6, k4);
    }
    return x;
  }

  private static double[] plus(double[] x, double factor, double[] slope) {
    double[] sum = new double[x.length];
    Arrays.setAll(sum, i -> x[i] + factor * slope[i]);
    return sum;
  }
}
