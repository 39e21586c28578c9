package io.entrain.simulation.internal;

import io.entrain.core.NodeModel;
import io.entrain.simulation.internal.kernel.CompiledModel;
import io.entrain.simulation.internal.kernel.Integrator;
import io.entrain.simulation.internal.kernel.Layout;
import io.entrain.simulation.internal.kernel.Rows;

/**
 * How fast a model moves and how far, found by following a few free nodes. Steps and times are
 * multiples of these, so they suit a model in any units.
 *
 * @param fastest the greatest rate of change met, per unit of time
 * @param typical the mean rate
 * @param amplitude the greatest size of a variable
 */
record Pace(double fastest, double typical, double amplitude) {
  private static final int NODES = 3;
  private static final int STEPS = 2_400;
  private static final int STEPS_PER_LOOK = 8;
  private static final double ESCAPED = 1e9;

  static Pace of(NodeModel model, CompiledModel code) {
    LocalRate local = new LocalRate(code);
    double[] state = new double[model.dimension()];
    Starts starts = new Starts(model, 0, 0);
    Tally atStart = new Tally();
    Tally onTheWay = new Tally();
    try (Integrator free =
        new Integrator(code.equations(), new Layout(Rows.isolated(NODES)), 0, 1)) {
      for (int node = 0; node < NODES; node++) {
        starts.place(node, free, node);
        read(free, node, state);
        atStart.add(local.at(state, 0), state);
        onTheWay.add(local.at(state, 0), state);
      }
      double limit = ESCAPED * Math.max(1, atStart.amplitude);
      // The rate at the start may be far below what comes, so the step grows from very little.
      double dt = 1e-6 / atStart.pace().fastest();
      double time = 0;
      for (int look = 0; look < STEPS / STEPS_PER_LOOK; look++) {
        for (int step = 0; step < STEPS_PER_LOOK; step++) {
          free.step(time, dt);
          time += dt;
        }
        if (free.rowBeyond(limit) >= 0) {
          return atStart.pace();
        }
        read(free, look % NODES, state);
        onTheWay.add(local.at(state, time), state);
        dt = Math.min(1.5 * dt, 0.4 / onTheWay.pace().fastest());
      }
    }
    return onTheWay.pace();
  }

  /** Returns this pace, raised to cover given starts, which may lie far from the attractor. */
  Pace covering(double[] initial, CompiledModel code) {
    LocalRate local = new LocalRate(code);
    Tally tally = new Tally();
    double[] state = new double[code.dimension()];
    for (int from = 0; from < initial.length; from += state.length) {
      System.arraycopy(initial, from, state, 0, state.length);
      tally.add(local.at(state, 0), state);
    }
    return new Pace(
        Math.max(fastest, tally.fastest), typical, Math.max(amplitude, tally.amplitude));
  }

  private static void read(Integrator integrator, int row, double[] state) {
    for (int variable = 0; variable < state.length; variable++) {
      state[variable] = integrator.get(row, variable);
    }
  }

  private static final class Tally {
    private double fastest;
    private double total;
    private int count;
    private double amplitude;

    void add(double rate, double[] state) {
      if (Double.isFinite(rate)) {
        fastest = Math.max(fastest, rate);
        total += rate;
        count++;
      }
      for (double value : state) {
        amplitude = Math.max(amplitude, Math.abs(value));
      }
    }

    // A model such as x' = 1 has no rate of its own.
    Pace pace() {
      double size = amplitude > 0 ? amplitude : 1;
      return fastest > 0 ? new Pace(fastest, total / count, size) : new Pace(1, 1, size);
    }
  }
}
