package io.entrain.core.internal.proof;

import java.util.Arrays;

/**
 * A number as centre + Σ cₖεₖ ± error, where each symbol εₖ is an unknown in [-1, 1] that other
 * forms share. Unlike an interval it remembers what a number has in common with others, so its
 * excess shrinks with the square of the inputs' width.
 *
 * <p>Each step takes the slope nearest to zero, so a form reaches no further than plain intervals
 * would. A form without a finite range has only that range.
 */
final class AffineForm {
  // Covers the rounding of two products and two sums, and of the bound itself.
  private static final double ROUNDING = 0x1p-49;
  private static final double UNDERFLOW = 0x1p-900;

  /** A number that may have no value. All that is computed from it is undefined too. */
  static final AffineForm UNDEFINED = constant(Range.ALL);

  private final double centre;
  private final int[] symbols;
  private final double[] coefficients;
  private final double error;
  private final double radius;
  private final Range range;

  private AffineForm(
      double centre, int[] symbols, double[] coefficients, double error, Range range) {
    this.centre = centre;
    this.symbols = symbols;
    this.coefficients = coefficients;
    this.error = error;
    double sum = error;
    for (double coefficient : coefficients) {
      sum += Math.abs(coefficient);
    }
    radius = sum * (1 + ROUNDING * (symbols.length + 1));
    this.range =
        symbols.length == 0
            ? range
            : range.within(Range.of(centre).plus(new Range(-radius, radius)));
  }

  static AffineForm constant(Range range) {
    return new AffineForm(range.middle(), new int[0], new double[0], range.radius(), range);
  }

  /** Returns a number of which nothing is known but its range. */
  static AffineForm unknown(Range range, int symbol) {
    return range.bounded() && range.low() < range.high()
        ? new AffineForm(
            range.middle(), new int[] {symbol}, new double[] {range.radius()}, 0, range)
        : constant(range);
  }

  double centre() {
    return centre;
  }

  /** Returns how many symbols the form has; they are in rising order. */
  int terms() {
    return symbols.length;
  }

  int symbol(int term) {
    return symbols[term];
  }

  double coefficient(int term) {
    return coefficients[term];
  }

  double error() {
    return error;
  }

  /** Returns at least the sum of the sizes of all parts. */
  double size() {
    return Math.abs(centre) + radius;
  }

  Range range() {
    return range;
  }

  @SuppressWarnings("ReferenceEquality") // There is one such form.
  boolean defined() {
    return this != UNDEFINED;
  }

  /** Returns the gate's value. What is not linear in it goes to a symbol above those of u and v. */
  static AffineForm apply(Circuit.Gate gate, AffineForm u, AffineForm v, int symbol) {
    if (!u.defined() || !v.defined() || !defined(gate, u.range, v.range)) {
      return UNDEFINED;
    }
    Range range = Circuit.apply(gate, u.range, v.range);
    if (!range.bounded() || !u.range.bounded() || !v.range.bounded()) {
      return unknown(range, symbol);
    }
    return switch (gate.kind()) {
      case SUM -> combine(1, u, 1, v, Range.ZERO, range, symbol);
      case PRODUCT -> product(u, v, range, symbol);
      case MAXIMUM ->
          u.range.low() >= v.range.high()
              ? u
              : v.range.low() >= u.range.high() ? v : unknown(range, symbol);
      default -> curve(gate, u, v.range, range, symbol);
    };
  }

  private static boolean defined(Circuit.Gate gate, Range u, Range exponent) {
    if (gate.kind() != Circuit.Kind.POWER) {
      return gate.kind() != Circuit.Kind.FUNCTION || FunctionRanges.defined(gate.function(), u);
    }
    return exponent.isWhole()
        ? exponent.low() >= 0 || !u.holdsZero()
        : u.low() > 0 || (u.low() == 0 && exponent.low() > 0);
  }

  // uv = αu + βv - αβ + (u - β)(v - α), for any α and β.
  private static AffineForm product(AffineForm u, AffineForm v, Range range, int symbol) {
    Range alpha = Range.of(v.range.nearestToZero());
    Range beta = Range.of(u.range.nearestToZero());
    Range rest = u.range.minus(beta).times(v.range.minus(alpha)).minus(alpha.times(beta));
    return combine(alpha.low(), u, beta.low(), v, rest, range, symbol);
  }

  // If no slope of f is nearer to zero than α, then f(u) - αu is monotone and its ends enclose it.
  private static AffineForm curve(
      Circuit.Gate gate, AffineForm u, Range exponent, Range range, int symbol) {
    Range slope =
        gate.kind() == Circuit.Kind.POWER
            ? exponent.times(u.range.power(exponent.minus(Range.ONE)))
            : FunctionRanges.slope(gate.function(), u.range);
    if (slope.holdsZero() || u.terms() == 0) {
      return unknown(range, symbol);
    }
    Range alpha = Range.of(slope.nearestToZero());
    Range low = Range.of(u.range.low());
    Range high = Range.of(u.range.high());
    Range rest =
        Circuit.apply(gate, low, exponent)
            .minus(alpha.times(low))
            .hull(Circuit.apply(gate, high, exponent).minus(alpha.times(high)));
    return combine(alpha.low(), u, 0, u, rest, range, symbol);
  }

  /** Returns αu + βv + rest, which is known to lie in the range. */
  private static AffineForm combine(
      double alpha, AffineForm u, double beta, AffineForm v, Range rest, Range range, int symbol) {
    double size = Math.abs(alpha) * u.size() + Math.abs(beta) * v.size() + rest.magnitude();
    if (!(size < 1 / UNDERFLOW)) {
      return unknown(range, symbol);
    }
    int[] symbols = new int[u.terms() + v.terms() + 1];
    double[] coefficients = new double[symbols.length];
    int count = 0;
    for (int i = 0, j = 0; i < u.terms() || j < v.terms(); ) {
      int left = i < u.terms() ? u.symbols[i] : symbol;
      int right = j < v.terms() ? v.symbols[j] : symbol;
      symbols[count] = Math.min(left, right);
      coefficients[count] =
          (left <= right ? alpha * u.coefficients[i++] : 0)
              + (right <= left ? beta * v.coefficients[j++] : 0);
      count += coefficients[count] == 0 ? 0 : 1;
    }
    double error =
        Math.abs(alpha) * u.error + Math.abs(beta) * v.error + ROUNDING * size + UNDERFLOW;
    double spread = rest.radius();
    if (spread > 16 * error) {
      symbols[count] = symbol;
      coefficients[count++] = spread;
    } else {
      error += spread;
    }
    return new AffineForm(
        alpha * u.centre + beta * v.centre + rest.middle(),
        Arrays.copyOf(symbols, count),
        Arrays.copyOf(coefficients, count),
        error * (1 + ROUNDING),
        range);
  }
}
