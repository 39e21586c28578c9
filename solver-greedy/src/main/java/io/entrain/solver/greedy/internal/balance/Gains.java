package io.entrain.solver.greedy.internal.balance;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** How much a unit of weight on a link helps the weak modes, each counted by its urgency. */
final class Gains {
  private final Group group;
  private final List<Mode> modes;

  /** For each place, its entry in each mode times the root of the mode's urgency. */
  private final double[][] entries;

  private final double[] squares;
  private final ModeEvasion evasion;

  Gains(Group group, List<Mode> modes, ToDoubleFunction<Mode> urgency, ModeEvasion evasion) {
    this.evasion = evasion;
    this.group = group;
    this.modes = modes;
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

  double step() {
    return evasion.step;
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
    if (group.problem.symmetric()) {
      // Half of what the link and its mirror image gain, as each has half of their price.
      double half = gain + (squares[j] - squares[i]) / 2;
      return up ? half : -half;
    }
    ModeEvasion.Response response =
        evasion.to(new RankOne(i, -1, up ? i : j, up ? j : i, 1), evasion.step);
    return response.to(squares[i], up ? gain : -gain, 2 * gain - squares[i] + squares[j])
        / evasion.step;
  }

  /**
   * Returns about the squared size of a move's change to L among the weak modes. Besides shifting
   * each mode, the change mixes them, and a large amount on one link mixes more than it helps.
   */
  double mixing(Move move) {
    if (move.shape != null) {
      return mixing(move.shape);
    }
    double sum = 0;
    for (Move.Step step : move.steps) {
      int i = group.place(step.wire().listener);
      sum += mixing(new RankOne(i, -1, i, group.place(step.wire().successor), step.factor()));
    }
    return sum;
  }

  private double mixing(RankOne change) {
    double alphas = 0;
    double betas = 0;
    double products = 0;
    for (Mode mode : modes) {
      double alpha = change.alpha(mode);
      double beta = change.beta(mode);
      alphas += alpha * alpha;
      betas += beta * beta;
      products += alpha * beta;
    }
    return change.scale() * change.scale() * (alphas * betas + products * products) / 2;
  }

  double of(Move move) {
    double gain = 0;
    for (Move.Step step : move.steps) {
      gain += step.factor() * of(step.wire().listener, step.wire().successor);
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
