package io.entrain.simulation.internal.ode;

import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** An equation for the tests, without a tangent, in which all values count as one variable. */
record Plain(int length, Field field) implements Linearized {
  @FunctionalInterface
  interface Field {
    double[] at(double time, double[] state);
  }

  @Override
  public void derivative(double time, double[] state, double[] slope) {
    System.arraycopy(field.at(time, state), 0, slope, 0, length);
  }

  @Override
  public int nodeLength() {
    return length;
  }

  @Override
  public int groups() {
    return 0;
  }

  @Override
  public int groupAt(int index) {
    return -1;
  }

  @Override
  public double exactDecay(int group) {
    return 0;
  }

  @Override
  public void project(double[] vector) {}

  @Override
  public void scalePast(int group, double factor) {}

  /** Returns the state at a time as Hipparchus finds it, by its method of order 8. */
  double[] byHipparchus(double[] start, double end) {
    return by(new DormandPrince853Integrator(1e-14, end, 1e-13, 1e-13), start, end);
  }

  double[] by(ODEIntegrator peer, double[] start, double end) {
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return length;
          }

          @Override
          public double[] computeDerivatives(double time, double[] state) {
            return field.at(time, state);
          }
        };
    return peer.integrate(equation, new ODEState(0, start), end).getPrimaryState();
  }
}
