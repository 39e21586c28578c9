package io.entrain.simulation.internal;

import java.util.Optional;

/**
 * A Lyapunov exponent measured over a finite time.
 *
 * @param value the mean rate of growth
 * @param standardError its uncertainty, from the scatter among ten stretches of the time
 * @param duration the time averaged over
 */
record Exponent(double value, double standardError, double duration) {
  private static final int BATCHES = 10;

  /** Measures the slope of a logarithm, leaving out the given first fraction as a transient. */
  static Optional<Exponent> of(History logGrowth, double transientFraction) {
    int first = logGrowth.sampleAt(transientFraction);
    int samples = logGrowth.size() - 1 - first;
    if (samples < 1) {
      return Optional.empty();
    }
    double value = slope(logGrowth, first, first + samples);
    int batches = Math.min(BATCHES, samples);
    double squares = 0;
    for (int batch = 0; batch < batches; batch++) {
      int from = first + samples * batch / batches;
      int to = first + samples * (batch + 1) / batches;
      squares += Math.pow(slope(logGrowth, from, to) - value, 2);
    }
    double error = Math.sqrt(squares / batches / Math.max(1, batches - 1));
    double duration = logGrowth.time(first + samples) - logGrowth.time(first);
    return Double.isFinite(value)
        ? Optional.of(new Exponent(value, error, duration))
        : Optional.empty();
  }

  /** Returns the natural logarithm of the factor by which a difference grew. */
  double logGrowth() {
    return value * duration;
  }

  /** Returns whether the sign is beyond doubt: three standard errors, and a factor of 100. */
  boolean clear() {
    return Math.abs(value) > 3 * standardError && Math.abs(logGrowth()) > Math.log(100);
  }

  private static double slope(History history, int from, int to) {
    return (history.value(to) - history.value(from)) / (history.time(to) - history.time(from));
  }
}
