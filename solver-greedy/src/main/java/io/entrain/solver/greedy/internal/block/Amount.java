package io.entrain.solver.greedy.internal.block;

/**
 * A weight or a total to about 32 digits, as a double and the rest. So a long series of moves
 * leaves no rounding that a total would show.
 */
record Amount(double value, double rest) {
  static final Amount ZERO = of(0);

  /** This part of the weights at hand is rounding even here. */
  static final double DUST = 1e-27;

  static Amount of(double value) {
    return new Amount(value, 0);
  }

  private static Amount sum(double a, double b) {
    double sum = a + b;
    return new Amount(sum, lost(a, b, sum));
  }

  private static double lost(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  Amount plus(Amount other) {
    double sum = value + other.value;
    return sum(sum, lost(value, other.value, sum) + (rest + other.rest));
  }

  Amount plus(double other) {
    return plus(of(other));
  }

  Amount minus(Amount other) {
    return plus(other.negated());
  }

  Amount moved(boolean up, Amount by) {
    return up ? plus(by) : minus(by);
  }

  Amount negated() {
    return new Amount(-value, -rest);
  }

  Amount times(double factor) {
    double product = value * factor;
    return sum(product, Math.fma(value, factor, -product) + rest * factor);
  }

  Amount over(double divisor) {
    double quotient = value / divisor;
    return sum(quotient, (Math.fma(-quotient, divisor, value) + rest) / divisor);
  }

  boolean below(Amount other) {
    return value < other.value || (value == other.value && rest < other.rest);
  }

  Amount min(Amount other) {
    return below(other) ? this : other;
  }

  Amount max(Amount other) {
    return below(other) ? other : this;
  }
}
