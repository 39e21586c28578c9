package io.entrain.simulation.internal.ode;

/**
 * Chooses between Dormand–Prince and Runge–Kutta–Chebyshev, and keeps the step where the chosen one
 * damps what should die. It tries the stiff method whenever stability holds the other back, and
 * stays with it while that saves work.
 */
final class MethodChoice {
  private static final double HELD_BACK = 1.5;
  private static final int FIRST_WAIT = 4;
  private static final int LONGEST_WAIT = 1_000;
  private static final int STEPS_PER_TRIAL = 12;
  // The stiff method is the less accurate, so it must save a fair share.
  private static final double MOST_COST = 0.7;
  private static final double WELL_DAMPED = 0.8;

  private final Method plain = new DormandPrince();
  private final Method stiff = new Chebyshev();
  private boolean isStiff;
  private int wait = FIRST_WAIT;
  private int count;
  private int trialsWon;
  private double stiffCost;
  private double plainCost;
  private double stiffLead;
  private double plainCeiling = Double.POSITIVE_INFINITY;
  private double stiffCeiling = Double.POSITIVE_INFINITY;

  Method method() {
    return isStiff ? stiff : plain;
  }

  boolean isStiff() {
    return isStiff;
  }

  /** Returns the method that has covered most of the time. */
  Method main() {
    return stiffLead > 0 ? stiff : plain;
  }

  /** Returns the longest step that the present method may take. */
  double longestStep(double radius) {
    return Math.min(method().reach() / radius, isStiff ? stiffCeiling : plainCeiling);
  }

  /**
   * Takes note of an accepted step, and of the evaluations that it and its rejected trials took.
   */
  void took(double step, int evaluations, double radius) {
    stiffLead += isStiff ? step : -step;
    if (!isStiff) {
      count = step * radius > HELD_BACK ? count + 1 : Math.max(0, count - 1);
      if (count >= wait) {
        change();
      }
      return;
    }
    stiffCost += evaluations;
    plainCost += DormandPrince.STAGES * step * radius / plain.reach();
    if (++count < STEPS_PER_TRIAL) {
      return;
    }
    if (stiffCost < MOST_COST * plainCost) {
      trialsWon++;
      beginTrial();
    } else {
      wait = trialsWon > 1 ? FIRST_WAIT : Math.min(LONGEST_WAIT, 2 * wait);
      change();
    }
  }

  /** Lowers the longest step for good, if this one fails to damp a mode that should die. */
  void damp(SpectrumProbe.Mode mode, double step, double radius) {
    double safe = step;
    while (lingers(mode, safe, radius)) {
      safe *= 0.8;
    }
    if (safe < step && isStiff) {
      stiffCeiling = Math.min(stiffCeiling, safe);
    } else if (safe < step) {
      plainCeiling = Math.min(plainCeiling, safe);
    }
  }

  // A mode must die at half its true rate at least, or else quickly.
  private boolean lingers(SpectrumProbe.Mode mode, double step, double radius) {
    return mode.re() < 0
        && step * Math.hypot(mode.re(), mode.im()) > 0.5
        && method().amplification(mode.re(), mode.im(), step, radius)
            > Math.max(WELL_DAMPED, Math.exp(step * mode.re() / 2));
  }

  private void change() {
    isStiff = !isStiff;
    trialsWon = 0;
    beginTrial();
  }

  private void beginTrial() {
    count = 0;
    stiffCost = 0;
    plainCost = 0;
  }
}
