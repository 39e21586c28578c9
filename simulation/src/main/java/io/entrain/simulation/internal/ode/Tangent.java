package io.entrain.simulation.internal.ode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each group of a tangent at length 1, and records how much it has grown.
 *
 * <p>As an equation it is the given one with each group's recent rate of growth taken out, which is
 * exact. A difference that dies a thousand times as fast as the nodes move then needs no small
 * steps.
 */
public final class Tangent implements Equation {
  // The share of a look's growth that goes into the rate, which so averages about ten looks.
  private static final double GAIN = 0.1;

  private final Linearized equation;
  private final int first;
  private final int[] groupAt;
  // Indexed like the state, since the compiler vectorizes only a loop with one index.
  private final double[] rateAt;
  private final double[] rates;
  private final double[] logGrowth;
  private final double[] logError;
  private final boolean[] lost;
  private final double[] squares;
  private final double[] errorSquares;
  private final double[] errorAlong;
  private boolean anyLost;
  private double time;

  Tangent(Linearized equation) {
    this.equation = equation;
    first = equation.nodeLength();
    groupAt = IntStream.range(first, equation.length()).map(equation::groupAt).toArray();
    rateAt = new double[groupAt.length == 0 ? 0 : equation.length()];
    int groups = equation.groups();
    rates = new double[groups];
    logGrowth = new double[groups];
    logError = new double[groups];
    lost = new boolean[groups];
    squares = new double[groups];
    errorSquares = new double[groups];
    errorAlong = new double[groups];
  }

  public int groups() {
    return rates.length;
  }

  /** Returns the logarithm of a group's growth; NaN once its equation has not been finite. */
  public double logGrowth(int group) {
    return lost[group] ? Double.NaN : logGrowth[group];
  }

  /** Returns the estimated error of that logarithm, summed with its sign over the steps. */
  public double logError(int group) {
    return logError[group];
  }

  @Override
  public int length() {
    return equation.length();
  }

  @Override
  public void derivative(double at, double[] state, double[] slope) {
    equation.derivative(at, state, slope);
    for (int i = first; i < rateAt.length; i++) {
      slope[i] -= rateAt[i] * state[i];
    }
    equation.project(slope);
    if (anyLost) {
      clearLost(slope);
    }
  }

  /** Returns how much taking out the rates can add to the size of an eigenvalue. */
  double addedStiffness() {
    double most = 0;
    for (double rate : rates) {
      most = Math.max(most, rate);
    }
    return most;
  }

  /**
   * Scales each group back to length 1.
   *
   * @param slope this equation's derivative at the state, which is kept true; null if the state
   *     follows the given equation, so that no rate is to be taken out
   */
  void rescale(double now, double[] state, double @Nullable [] slope) {
    equation.project(state);
    measure(state, state);
    double elapsed = now - time;
    time = now;
    double[] factors = squares;
    double[] rateChanges = errorSquares;
    for (int group = 0; group < rates.length; group++) {
      double length = Math.sqrt(squares[group]);
      if (!(length > 0 && Double.isFinite(length))) {
        lose(group);
        length = 1;
      }
      double growth = Math.log(length);
      logGrowth[group] += growth + (rates[group] - equation.exactDecay(group)) * elapsed;
      factors[group] = 1 / length;
      rateChanges[group] = slope != null && elapsed > 0 ? GAIN * growth / elapsed : 0;
      rates[group] += rateChanges[group];
      equation.scalePast(group, factors[group]);
    }
    for (int i = 0; i < groupAt.length; i++) {
      int group = groupAt[i];
      if (group >= 0) {
        double value = state[first + i] * factors[group];
        // A part that dies faster than the rest would end as a subnormal number, which is slow.
        state[first + i] = lost[group] || Math.abs(value) < 1e-200 ? 0 : value;
        rateAt[first + i] = rates[group];
        if (slope != null) {
          slope[first + i] =
              lost[group] ? 0 : slope[first + i] * factors[group] - rateChanges[group] * value;
        }
      }
    }
  }

  /** Measures a step's error, for {@link #relativeError} and {@link #book}. */
  void measure(double[] state, double[] error) {
    Arrays.fill(squares, 0);
    Arrays.fill(errorSquares, 0);
    Arrays.fill(errorAlong, 0);
    for (int i = 0; i < groupAt.length; i++) {
      int group = groupAt[i];
      if (group >= 0) {
        double value = state[first + i];
        double off = error[first + i];
        squares[group] += value * value;
        errorSquares[group] += off * off;
        errorAlong[group] += value * off;
      }
    }
  }

  /** Returns the measured error of a group, over its length. */
  double relativeError(int group) {
    return lost[group] ? 0 : Math.sqrt(errorSquares[group] / squares[group]);
  }

  /** Adds the measured error to the record, for so many steps. */
  void book(double steps) {
    for (int group = 0; group < rates.length; group++) {
      double along = errorAlong[group] / squares[group];
      logError[group] += Double.isFinite(along) ? steps * along : 0;
    }
  }

  /** Gives up the groups whose measured error is not finite, and returns whether there were any. */
  boolean dropUndefined(double[] state, double[] slope) {
    boolean any = false;
    for (int group = 0; group < rates.length; group++) {
      if (!Double.isFinite(relativeError(group))) {
        lose(group);
        any = true;
      }
    }
    clearLost(state);
    clearLost(slope);
    return any;
  }

  private void lose(int group) {
    lost[group] = true;
    anyLost = true;
    rates[group] = 0;
  }

  private void clearLost(double[] vector) {
    for (int i = 0; i < groupAt.length; i++) {
      if (groupAt[i] >= 0 && lost[groupAt[i]]) {
        vector[first + i] = 0;
      }
    }
  }
}
