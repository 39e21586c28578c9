package io.entrain.core.internal.expression;

/** The functions of the expression language that {@link Math} lacks. Compiled code calls them. */
public final class Functions {
  // Within this distance of 0 the closed forms of the slopes cancel, and their series take over.
  private static final double SERIES = 0.05;

  // Beyond it, exp(u) - 1 loses less than two bits, and is several times faster than expm1.
  private static final double CANCELS = 0.5;

  private Functions() {}

  public static double negate(double u) {
    return -u;
  }

  /** Returns 1 above zero, else 0: the slope of max(u, 0). */
  public static double step(double u) {
    return u > 0 ? 1 : 0;
  }

  /** Returns 0 below zero, 1 above it, and ½ at it. */
  public static double heaviside(double u) {
    return 0.5 + 0.5 * Math.signum(u);
  }

  /** Returns the logistic function 1 / (1 + e⁻ᵘ). */
  public static double sigmoid(double u) {
    return 1 / (1 + Math.exp(-u));
  }

  public static double sigmoidSlope(double u) {
    double small = Math.exp(-Math.abs(u));
    return small / ((1 + small) * (1 + small));
  }

  /** Returns (eᵘ - 1) / u, which is 1 at zero. */
  public static double exprel(double u) {
    return u == 0 ? 1 : expm1(u) / u;
  }

  public static double exprelSlope(double u) {
    if (Math.abs(u) < SERIES) {
      return 0.5
          + u
              * (1.0 / 3
                  + u * (1.0 / 8 + u * (1.0 / 30 + u * (1.0 / 144 + u * (1.0 / 840 + u / 5760)))));
    }
    return (Math.exp(u) * (u - 1) + 1) / (u * u);
  }

  /** Returns u / (eᵘ - 1), which is 1 at zero. */
  public static double bernoulli(double u) {
    return u == 0 ? 1 : u / expm1(u);
  }

  public static double bernoulliSlope(double u) {
    if (Math.abs(u) < SERIES) {
      return -0.5 + u * (1.0 / 6 - u * u * (1.0 / 180 - u * u / 5040));
    }
    double share = 1 / expm1(u);
    return share * (1 - u - u * share);
  }

  private static double expm1(double u) {
    return Math.abs(u) < CANCELS ? Math.expm1(u) : Math.exp(u) - 1;
  }
}
