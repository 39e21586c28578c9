package io.entrain.tuning.internal;

import io.entrain.simulation.NetworkState;
import io.entrain.simulation.internal.model.Oscillator;
import io.entrain.simulation.internal.result.TrajectorySink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The trajectory of one run of the whole network. */
final class Track implements TrajectorySink {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int COMPARED = 64;

  private final Oscillator oscillator;
  private final double[][] parameters;
  private final List<Double> times = new ArrayList<>();
  private final List<NetworkState> states = new ArrayList<>();

  /** Takes the values of the parameters that differ among the nodes, by parameter and node. */
  Track(Oscillator oscillator, double[][] parameters) {
    this.parameters = parameters;
    this.oscillator = oscillator;
  }

  @Override
  public void sample(double time, NetworkState state) {
    times.add(time);
    states.add(state);
  }

  @Override
  public void restart() {
    times.clear();
    states.clear();
  }

  /** Returns the k-th of a row of samples that covers the second half, and follows no rhythm. */
  int pick(int k) {
    double start = times.get(0);
    return before(start + (times.get(times.size() - 1) - start) * (1 - (k + 1) * GOLDEN % 1 / 2));
  }

  /** Returns the first sample that {@link #pick} can give. */
  int middle() {
    return before((times.get(0) + times.get(times.size() - 1)) / 2);
  }

  /** Puts a node's variables at the start of an array, and then its own parameters. */
  void readListener(int sample, int node, double[] into) {
    read(sample, 0, node, into, 0);
    for (int parameter = 0; parameter < parameters.length; parameter++) {
      into[oscillator.dimension() + parameter] = parameters[parameter][node];
    }
  }

  /** Returns the mean state of some nodes by sample, from the {@link #middle} on. */
  double[][] lateMeans(int[] nodes) {
    double[][] means = new double[times.size()][0];
    for (int sample = middle(); sample < means.length; sample++) {
      means[sample] = mean(sample, nodes);
    }
    return means;
  }

  double time(int sample) {
    return times.get(sample);
  }

  /** Puts a node's variables, as they were some time before a sample, into an array. */
  void read(int sample, double delay, int node, double[] into, int offset) {
    int early = delay == 0 ? sample : before(time(sample) - delay);
    NetworkState state = states.get(early);
    for (int variable = 0; variable < state.dimension(); variable++) {
      into[offset + variable] = state.value(node, variable);
    }
    if (early < sample) {
      double share =
          Math.max(0, time(sample) - delay - time(early)) / (time(early + 1) - time(early));
      for (int variable = 0; variable < state.dimension(); variable++) {
        into[offset + variable] +=
            share * (states.get(early + 1).value(node, variable) - into[offset + variable]);
      }
    }
  }

  // Of an angle, it is the direction of the mean on the unit circle.
  private double[] mean(int sample, int[] nodes) {
    NetworkState state = states.get(sample);
    double[] mean = new double[state.dimension()];
    for (int variable = 0; variable < mean.length; variable++) {
      boolean angle = oscillator.traits().isAngle(variable);
      double along = 0;
      double across = 0;
      for (int node : nodes) {
        double value = state.value(node, variable);
        along += angle ? Math.cos(value) : value;
        across += angle ? Math.sin(value) : 0;
      }
      mean[variable] = angle ? Math.atan2(across, along) : along / nodes.length;
    }
    return mean;
  }

  /** Returns whether the means of any two clusters keep within a share of a free node's motion. */
  boolean anyClose(List<int[]> clusters, double tolerance) {
    double[][][] means = new double[clusters.size()][COMPARED][];
    for (int cluster = 0; cluster < means.length; cluster++) {
      for (int k = 0; k < COMPARED; k++) {
        means[cluster][k] = mean(pick(k), clusters.get(cluster));
      }
    }
    double most = COMPARED * Math.pow(tolerance * oscillator.scales().units().freeMotion(), 2);
    for (int cluster = 0; cluster < means.length; cluster++) {
      for (int other = 0; other < cluster; other++) {
        if (within(means[cluster], means[other], most)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean within(double[][] one, double[][] other, double most) {
    double squares = 0;
    for (int k = 0; k < one.length && squares <= most; k++) {
      for (int variable = 0; variable < one[k].length; variable++) {
        double gap = oscillator.difference(variable, one[k][variable], other[k][variable]);
        squares += Math.pow(gap / oscillator.scales().units().of(variable), 2);
      }
    }
    return squares <= most;
  }

  private int before(double time) {
    int found = Collections.binarySearch(times, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
