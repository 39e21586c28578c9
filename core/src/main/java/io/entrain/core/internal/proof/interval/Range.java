package io.entrain.core.internal.proof.interval;

/**
 * An interval that holds a real number. Every operation rounds outward, and only when its result is
 * inexact; the results are the same on every JVM. What is undefined or unknown is {@link #ALL}.
 */
public record Range(double low, double high) {
  public static final Range ZERO = of(0);
  public static final Range ONE = of(1);
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  // StrictMath errs by at most 1 ulp, and by 2.5 for tanh.
  private static final int LIBRARY_ULPS = 4;

  // Below this size the error of a product may itself underflow.
  private static final double TINY = 0x1p-900;

  public Range {
    // Adding zero turns -0.0 into 0.0, so that equal ranges are equal records.
    low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : Math.min(low, Double.MAX_VALUE) + 0.0;
    high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : Math.max(high, -Double.MAX_VALUE) + 0.0;
  }

  public static Range of(double value) {
    return new Range(value, value);
  }

  public boolean bounded() {
    return Double.isFinite(high - low);
  }

  public boolean isZero() {
    return low == 0 && high == 0;
  }

  public boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  public boolean isWhole() {
    return low == high && low == (int) low;
  }

  public double middle() {
    return low == high ? low : low / 2 + high / 2;
  }

  public double magnitude() {
    return Math.max(-low, high);
  }

  /** Returns a distance from the middle that reaches both ends. */
  double radius() {
    return minus(of(middle())).magnitude();
  }

  public double nearestToZero() {
    return Math.max(low, Math.min(high, 0));
  }

  /** Returns the part that lies in another range, which must hold the same number. */
  Range within(Range other) {
    return new Range(Math.max(low, other.low), Math.min(high, other.high));
  }

  public Range hull(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  public Range negate() {
    return new Range(-high, -low);
  }

  public Range plus(Range other) {
    return new Range(sumDown(low, other.low), -sumDown(-high, -other.high));
  }

  public Range minus(Range other) {
    return plus(other.negate());
  }

  public Range times(Range other) {
    return new Range(leastProduct(other), -negate().leastProduct(other));
  }

  public Range reciprocal() {
    return holdsZero() ? ALL : new Range(reciprocalDown(high), -reciprocalDown(-low));
  }

  Range abs() {
    return new Range(holdsZero() ? 0 : Math.min(Math.abs(low), Math.abs(high)), magnitude());
  }

  public Range step() {
    return new Range(low > 0 ? 1 : 0, high > 0 ? 1 : 0);
  }

  public Range min(Range other) {
    return new Range(Math.min(low, other.low), Math.min(high, other.high));
  }

  public Range max(Range other) {
    return new Range(Math.max(low, other.low), Math.max(high, other.high));
  }

  public Range power(long exponent) {
    if (exponent <= 0) {
      return exponent == 0 ? ONE : power(-exponent).reciprocal();
    }
    if (exponent % 2 == 0) {
      Range size = abs();
      return size.times(size).max(ZERO).power(exponent / 2);
    }
    if (exponent == 1) {
      return this;
    }
    if (low < 0) {
      return new Range(
          of(low).power(exponent - 1).times(of(low)).low,
          of(high).power(exponent - 1).times(of(high)).high);
    }
    // The same to the bit, but with one even power for both ends: two would branch at every level.
    Range even = power(exponent - 1);
    boolean underflows = even.low == 0 && low > 0;
    Range atLow = underflows ? new Range(0, low).power(exponent - 1) : of(even.low);
    return new Range(atLow.times(of(low)).low, of(even.high).times(of(high)).high);
  }

  public Range power(Range exponent) {
    if (exponent.isWhole()) {
      return power((long) exponent.low);
    }
    if (low == 0 && exponent.low > 0) {
      return high == 0 ? ZERO : new Range(0, of(high).power(exponent).high);
    }
    return low > 0 ? log().times(exponent).exp() : ALL;
  }

  Range exp() {
    return widened(StrictMath.exp(low), StrictMath.exp(high)).max(ZERO);
  }

  Range log() {
    return low > 0 ? widened(StrictMath.log(low), StrictMath.log(high)) : ALL;
  }

  Range sqrt() {
    return low >= 0 ? widened(Math.sqrt(low), Math.sqrt(high)).max(ZERO) : ALL;
  }

  Range tanh() {
    return widened(StrictMath.tanh(low), StrictMath.tanh(high)).withinOne();
  }

  Range sin() {
    return wave(StrictMath.sin(low), StrictMath.sin(high), 0.25);
  }

  Range cos() {
    return wave(StrictMath.cos(low), StrictMath.cos(high), 0);
  }

  // The crest is given as a fraction of a turn.
  private Range wave(double atLow, double atHigh, double crest) {
    return widened(
            mayReach(crest + 0.5) ? -1 : Math.min(atLow, atHigh),
            mayReach(crest) ? 1 : Math.max(atLow, atHigh))
        .withinOne();
  }

  private boolean mayReach(double phase) {
    double doubt = 1e-14 * (1 + magnitude());
    return Math.ceil(low / (2 * Math.PI) - phase - doubt) <= high / (2 * Math.PI) - phase + doubt;
  }

  private Range withinOne() {
    return within(new Range(-1, 1));
  }

  /** Returns the range between two results of StrictMath, with room for its error. */
  static Range widened(double low, double high) {
    return new Range(
        low == Double.POSITIVE_INFINITY ? Double.MAX_VALUE / 2 : low - LIBRARY_ULPS * Math.ulp(low),
        high + LIBRARY_ULPS * Math.ulp(high));
  }

  private double leastProduct(Range other) {
    return Math.min(
        Math.min(productDown(low, other.low), productDown(low, other.high)),
        Math.min(productDown(high, other.low), productDown(high, other.high)));
  }

  // Knuth's two-sum gives the exact error; it is NaN on overflow, which also rounds down.
  private static double sumDown(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part) >= 0 ? sum : Math.nextDown(sum);
  }

  private static double productDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    return Math.abs(product) > TINY && error(a, b) >= 0 ? product : Math.nextDown(product);
  }

  // Dekker's exact a * b - fl(a * b), or NaN near overflow. Math.fma is slow without the hardware.
  private static double error(double a, double b) {
    double product = a * b;
    if (!(Math.abs(product) < 1 / TINY)) {
      return Double.NaN;
    }
    double upperA = upperHalf(a);
    double upperB = upperHalf(b);
    double lowerA = a - upperA;
    double lowerB = b - upperB;
    return upperA * upperB - product + upperA * lowerB + lowerA * upperB + lowerA * lowerB;
  }

  private static double upperHalf(double value) {
    double scaled = (0x1p27 + 1) * value;
    return scaled - (scaled - value);
  }

  private static double reciprocalDown(double value) {
    double quotient = 1 / value;
    boolean exact =
        Double.isInfinite(value) || (quotient * value == 1 && error(quotient, value) == 0);
    return exact ? quotient : Math.nextDown(quotient);
  }
}
