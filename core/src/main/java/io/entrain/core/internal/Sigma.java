package io.entrain.core.internal;

import io.entrain.core.InputException;

/** The one rule for a coupling strength. */
public final class Sigma {
  private Sigma() {}

  /** Returns σ if it is a finite number above 0. */
  public static double checked(double sigma) {
    if (!(sigma > 0 && Double.isFinite(sigma))) {
      throw new InputException(
          "--sigma must be a finite number above 0, not " + Text.number(sigma));
    }
    return sigma;
  }

  /** Returns the error for a simulation that was given no σ. */
  public static InputException missing() {
    return new InputException("a simulation needs the coupling strength; give --sigma S");
  }
}
