package io.entrain.benchmarks;

import io.entrain.core.Network;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;

/** The Chua network as a user of Hipparchus would write it. */
final class HipparchusChua implements OrdinaryDifferentialEquation {
  private static final double ALPHA = 10;
  private static final double BETA = 15;
  private static final double GAMMA = 0.0385;
  private static final double A = -1.27;
  private static final double B = -0.68;

  private final int[] start;
  private final int[] successors;

  HipparchusChua(Network network) {
    start = Workload.rowStarts(network);
    successors = Workload.successors(network);
  }

  double[] advance(double[] state, int steps) {
    return new ClassicalRungeKuttaIntegrator(Workload.DT)
        .integrate(this, new ODEState(0, state), steps * Workload.DT)
        .getPrimaryState();
  }

  @Override
  public int getDimension() {
    return 3 * (start.length - 1);
  }

  @Override
  public double[] computeDerivatives(double time, double[] state) {
    double[] slope = new double[state.length];
    for (int i = 0; i + 1 < start.length; i++) {
      double x = state[3 * i];
      double y = state[3 * i + 1];
      double z = state[3 * i + 2];
      double sumX = 0;
      double sumY = 0;
      for (int link = start[i]; link < start[i + 1]; link++) {
        sumX += state[3 * successors[link]];
        sumY += state[3 * successors[link] + 1];
      }
      int degree = start[i + 1] - start[i];
      double diode = B * x + (A - B) * Math.max(-1, Math.min(1, x));
      slope[3 * i] = ALPHA * (y - x - diode) + Workload.SIGMA * (sumX - degree * x);
      slope[3 * i + 1] = x - y + z + Workload.SIGMA * (sumY - degree * y);
      slope[3 * i + 2] = -BETA * y - GAMMA * z;
    }
    return slope;
  }
}
