package io.entrain.solver.greedy.internal.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Samples the weak modes of a large group. Jacobi's iteration on L − target damps the strong
 * directions of a random vector and lets the weak ones grow. A few sweeps leave a mixture of all
 * weak modes, which shows where the group is weak; more are spent only when those find none.
 */
final class SparseModes {
  private static final int SAMPLES = 16;
  private static final long MAX_LINK_VISITS = 20_000_000;

  private final Group group;
  private final SplittableRandom random = new SplittableRandom(1);
  private int sweeps = 16;

  SparseModes(Group group) {
    this.group = group;
  }

  /** Returns modes whose values are below the aim; none if it finds none. */
  List<Mode> below(Coupling coupling, double aim) {
    double[] steps = steps(coupling, aim);
    long most = Math.min(256, MAX_LINK_VISITS / (coupling.count + group.size()));
    double[][] samples = new double[SAMPLES][];
    for (int k = 0; k < SAMPLES; k++) {
      samples[k] = random.doubles(group.size(), -1, 1).toArray();
      center(samples[k], steps);
    }
    for (int done = 0; ; done = sweeps, sweeps *= 2) {
      List<Mode> modes = new ArrayList<>();
      for (double[] y : samples) {
        Mode mode = relaxed(y, coupling, aim, steps, sweeps - done);
        if (mode.value < aim) {
          modes.add(mode);
        }
      }
      if (modes.stream().filter(mode -> mode.value < group.target).count() > SAMPLES / 2
          || sweeps >= most) {
        return modes;
      }
    }
  }

  /** Returns steps short enough for the iteration to be stable (Gershgorin). */
  private static double[] steps(Coupling coupling, double aim) {
    double[] steps = coupling.degrees.clone();
    for (int k = 0; k < coupling.count; k++) {
      steps[coupling.listeners[k]] += coupling.weights[k] / 2;
      steps[coupling.successors[k]] += coupling.weights[k] / 2;
    }
    for (int i = 0; i < steps.length; i++) {
      steps[i] = 1.5 / Math.max(steps[i], Math.abs(aim) + Double.MIN_NORMAL);
    }
    return steps;
  }

  private Mode relaxed(double[] y, Coupling coupling, double aim, double[] steps, int count) {
    for (int sweep = 0; ; sweep++) {
      double[] image = new double[y.length];
      for (int k = 0; k < coupling.count; k++) {
        image[coupling.listeners[k]] -= coupling.weights[k] / 2 * y[coupling.successors[k]];
        image[coupling.successors[k]] -= coupling.weights[k] / 2 * y[coupling.listeners[k]];
      }
      double surplus = 0;
      double square = 0;
      for (int i = 0; i < y.length; i++) {
        image[i] += (coupling.degrees[i] - aim) * y[i];
        surplus += image[i] * y[i];
        square += y[i] * y[i];
      }
      if (sweep == count) {
        return Mode.along(y, surplus, aim);
      }
      double shrink = 1 / Math.sqrt(square);
      for (int i = 0; i < y.length; i++) {
        y[i] = (y[i] - steps[i] * image[i]) * shrink;
      }
      center(y, steps);
    }
  }

  /** Makes the vector sum to 0 on each cluster. A node gives way in proportion to its step. */
  private void center(double[] y, double[] steps) {
    for (int c = 0; c < group.clusters.size(); c++) {
      double sum = 0;
      double give = 0;
      for (int i = group.starts[c]; i < group.starts[c + 1]; i++) {
        sum += y[i];
        give += steps[i];
      }
      for (int i = group.starts[c]; i < group.starts[c + 1]; i++) {
        y[i] -= sum * (steps[i] / give);
      }
    }
  }
}
