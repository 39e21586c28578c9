package io.entrain.simulation.internal;

import io.entrain.simulation.internal.ode.Accuracy;

/**
 * The local errors that suit a model.
 *
 * @param plain those of Dormand–Prince
 * @param stiffModel those of Runge–Kutta–Chebyshev where the model itself is stiff
 * @param stiffCoupling those where only the coupling is, which damps errors as fast as it causes
 *     them
 */
record Tolerances(Accuracy plain, Accuracy stiffModel, Accuracy stiffCoupling) {
  private static final Accuracy SMOOTH = new Accuracy(1e-6, 1e-4, 1e-5, 1e-4);
  // At a mild kink the tangent's error falls only in proportion to the step, and has no bias.
  private static final Accuracy KINKED = new Accuracy(1e-6, 1e-4, 1e-5, 3e-3);
  private static final Accuracy DAMPED = new Accuracy(1e-4, 3e-3, 3e-4, 1e-2);
  // A network with fewer nodes and links than this can afford to do better, down to a share.
  private static final double LARGE_WORK = 50_000;
  private static final double SMALL_SHARE = 0.01;
  private static final double REFINEMENT = 0.01;
  private static final double AVERAGE = 10;
  // The fastest rate over the mean one.
  private static final double SMOOTH_RATES = 3;
  private static final double STEEP = 20;
  private static final double TIGHTEST = 1e-7;

  /** Returns the tolerances for a run that has diverged so often with looser ones. */
  static Tolerances forRun(Oscillator oscillator, long work, int refinement) {
    return of(
        oscillator,
        1,
        Math.max(SMALL_SHARE, Math.min(1, work / LARGE_WORK)),
        Math.pow(REFINEMENT, refinement));
  }

  /**
   * Returns the tolerances for a mean over an attractor, which bears coarser steps if it is smooth.
   */
  static Tolerances forAverage(Oscillator oscillator, int refinement) {
    boolean smooth = oscillator.scales().fastest() < SMOOTH_RATES * oscillator.scales().typical();
    return of(oscillator, smooth ? AVERAGE : 1, 1, Math.pow(REFINEMENT, refinement));
  }

  // In a relaxation oscillator's leap a difference swells by about the ratio of the time scales,
  // and
  // shrinks back on landing. An error made in between does not shrink with it.
  private static Tolerances of(
      Oscillator oscillator, double looseness, double thrift, double refinement) {
    ModelScales scales = oscillator.scales();
    double tightening = Math.max(TIGHTEST, Math.min(1, 1 / scales.sharpness()) * refinement);
    Accuracy usual =
        oscillator.traits().kinks() && scales.fastest() < STEEP * scales.typical()
            ? KINKED
            : SMOOTH;
    return new Tolerances(
        usual.times(looseness * tightening),
        usual.times(Math.max(looseness * refinement * Math.cbrt(tightening), 1e-3)),
        DAMPED.times(thrift * refinement * Math.min(1, 1 / scales.sharpness())));
  }
}
