package io.entrain.solver.greedy.internal.balance;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** How much a unit of weight on a link helps the weak modes, each counted by its urgency. */
final class Gains {
  private final Group group;

  /** For each place, its entry in each mode times the root of the mode's urgency. */
  private final double[][] entries;

  private final double[] squares;
  private final Softness softness;

  Gains(Group group, List<Mode> modes, ToDoubleFunction<Mode> urgency, Softness softness) {
    this.softness = softness;
    this.group = group;
    entries = new double[group.size()][modes.size()];
    squares = new double[group.size()];
    for (int k = 0; k < modes.size(); k++) {
      double root = Math.sqrt(urgency.applyAsDouble(modes.get(k)));
      double[] y = modes.get(k).y;
      for (int i = 0; i < y.length; i++) {
        entries[i][k] = root * y[i];
        squares[i] += entries[i][k] * entries[i][k];
      }
    }
  }

  /** Returns the gain of a link from this place to a node outside the group. */
  double outward(int place) {
    return squares[place];
  }

  /** Returns the gain for each unit of a typical step in one link, after the modes' evasion. */
  double net(int listener, int successor, boolean up) {
    double gain = of(listener, successor);
    int i = group.place(listener);
    int j = group.place(successor);
    if (j < 0) {
      return up ? gain : -gain;
    }
    Softness.Response response = softness.to(i, up ? j : i, up ? i : j, softness.step);
    return response.to(squares[i], up ? gain : -gain, 2 * gain - squares[i] + squares[j])
        / softness.step;
  }

  double of(Move move) {
    double gain = 0;
    for (Wire wire : move.rising()) {
      gain += of(wire.listener, wire.successor);
    }
    for (Wire wire : move.falling()) {
      gain -= of(wire.listener, wire.successor);
    }
    return gain;
  }

  double of(int listener, int successor) {
    int i = group.place(listener);
    int j = group.place(successor);
    double gain = squares[i];
    for (int k = 0; j >= 0 && k < entries[i].length; k++) {
      gain -= entries[i][k] * entries[j][k];
    }
    return gain;
  }
}
