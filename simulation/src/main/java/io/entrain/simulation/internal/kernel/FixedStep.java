package io.entrain.simulation.internal.kernel;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The step for noise and delays, which rule out error control. */
final class FixedStep {
  private static final double STEPS_PER_RATE = 10;
  // RK4 is stable in the left half of the disc |dt·λ| ≤ 2.6.
  private static final double STABLE = 2;
  // Noise that is held for a step gives a mode of rate λ a variance too low by (λ·dt)²/12: 1% here.
  private static final double NOISY = 0.35;
  // Under delay, modes as fast as a node's own pull are barely damped, so they must be resolved.
  private static final double DELAYED = 0.5;

  private FixedStep() {}

  /** Returns the step that resolves the model's own motion. It does not depend on the network. */
  static double coarsest(double fastest) {
    return floor(1 / (STEPS_PER_RATE * fastest));
  }

  /**
   * Returns a step that is stable and accurate.
   *
   * @param radius a bound on the eigenvalues that the coupling adds
   * @param noisyPull the greatest rate at which a node whose noise matters is drawn to its inputs
   * @param delayedPull the same among the nodes that hear with delays
   * @param longest a step not to exceed
   */
  static double of(
      double fastest,
      double radius,
      double noisyPull,
      double delayedPull,
      double longest,
      boolean noisy) {
    double rate =
        Math.max((radius + fastest) / STABLE, Math.max(noisyPull / NOISY, delayedPull / DELAYED));
    double limit = Math.min(longest, 1 / rate);
    double step = coarsest(fastest);
    if (!noisy) {
      return Math.min(step, floor(limit));
    }
    // Only halving keeps the noise's path.
    while (step > limit) {
      step /= 2;
    }
    return step;
  }

  private static double floor(double step) {
    return BigDecimal.valueOf(step).round(new MathContext(2, RoundingMode.FLOOR)).doubleValue();
  }
}
