package io.entrain.simulation.internal;

import io.entrain.core.InputException;
import io.entrain.core.internal.Text;
import io.entrain.simulation.SimulationSettings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The step, the length and the thresholds of a run.
 *
 * @param dt the step
 * @param safeDt the step that would be chosen by default
 * @param stableDt the step above which RK4 may be unstable
 * @param fixedTime the time asked for, if any
 * @param stride the steps from one look at the state to the next
 * @param earliestSteps the steps before a run may end in success; fewer on a large network
 * @param leastSteps the steps before a run may end in failure
 * @param mostSteps the steps after which a run stops waiting for a clear verdict
 * @param pace the pace of the model
 */
record Schedule(
    double dt,
    double safeDt,
    double stableDt,
    OptionalDouble fixedTime,
    int stride,
    long earliestSteps,
    long leastSteps,
    long mostSteps,
    Pace pace) {
  // RK4 is stable in the left half of the disc |dt·λ| ≤ 2.6.
  private static final double STABLE_RADIUS = 2.6;
  private static final double STEPS_PER_RATE = 10;
  private static final double BRIEF_TIME = 60;
  private static final double LEAST_TIME = 600;
  private static final double MOST_TIME = 100_000;
  private static final double SLIGHT_WORK = 2e8;
  private static final double MOST_WORK = 1e11;
  private static final double STEP_LIMIT = 1e12;

  /**
   * Plans a run.
   *
   * @param stiffness a bound on the eigenvalues that the coupling adds
   * @param work the nodes and links that a step visits
   */
  static Schedule of(Pace pace, double stiffness, long work, SimulationSettings settings) {
    OptionalDouble time = settings.time();
    double safeDt = safeStep(pace, stiffness);
    double dt = settings.dt().orElse(Math.min(safeDt, time.orElse(Double.MAX_VALUE) / 100));
    double leastTime = rounded(LEAST_TIME / pace.typical(), 1, RoundingMode.HALF_UP);
    double mostTime = rounded(MOST_TIME / pace.typical(), 1, RoundingMode.HALF_UP);
    double steps = time.orElse(leastTime) / dt;
    if (!(steps <= STEP_LIMIT)) {
      throw new InputException(
          "a time of %s in steps of %s takes more than 1e12 steps; lower --time or %s"
              .formatted(
                  Text.number(time.orElse(leastTime)),
                  Text.number(dt),
                  settings.dt().isPresent() ? "raise --dt" : "--sigma"));
    }
    long most = stepsTo(Math.min(mostTime, dt * Math.max(1e4, MOST_WORK / Math.max(1, work))), dt);
    long least = Math.min(most, stepsTo(leastTime, dt));
    // At most 16 steps, in which a difference cannot shrink to below the rounding of the others.
    double stride = Math.min(Math.min(16, 0.55 / pace.fastest() / dt), steps / 500);
    return new Schedule(
        dt,
        safeDt,
        STABLE_RADIUS / (stiffness + pace.fastest()),
        time,
        (int) Math.max(1, stride),
        Math.min(least, Math.max(least / 4, (long) (SLIGHT_WORK / Math.max(1, work)))),
        least,
        most,
        pace);
  }

  /** Returns a step that resolves the model's own motion and keeps dt·stiffness below 2. */
  static double safeStep(Pace pace, double stiffness) {
    double step = 1 / (STEPS_PER_RATE * pace.fastest() + stiffness / 2);
    return rounded(step, 2, RoundingMode.FLOOR);
  }

  static double rounded(double value, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue();
  }

  /** Returns the steps to the time asked for or, without one, the least that a run takes. */
  long plannedSteps() {
    return fixedTime.isPresent() ? stepsTo(fixedTime.getAsDouble(), dt) : earliestSteps;
  }

  /** Returns the error up to which nodes count as equal: 1e-6, unless the units are extreme. */
  double tolerance() {
    double unit = Math.pow(10, Math.rint(Math.log10(pace.amplitude())));
    return rounded(1e-6 * Math.max(Math.min(1, unit), unit / 1e3), 1, RoundingMode.HALF_UP);
  }

  /** Returns the size at which a variable has diverged. */
  double divergenceLimit() {
    return 1e12 * Math.max(1, pace.amplitude());
  }

  /** Returns a warning if the step is too large to trust. */
  Optional<String> warning() {
    if (dt <= stableDt && dt * pace.fastest() <= 1) {
      return Optional.empty();
    }
    return Optional.of(
        "--dt %s is too large: %s; leave it out to use %s"
            .formatted(
                Text.number(dt),
                dt > stableDt
                    ? "above " + Text.number(stableDt, 2) + " RK4 may be unstable on this network"
                    : "it is too coarse to follow this model accurately",
                Text.number(safeDt)));
  }

  /** Returns a caution if the time asked for is too short to tell failure from a transient. */
  Optional<String> brevity() {
    return fixedTime.stream()
        .filter(time -> time * pace.typical() < BRIEF_TIME)
        .mapToObj(
            time ->
                "--time %s is short for this model, so the verdict and exponent may show only a transient; leave it out to run until they are clear"
                    .formatted(Text.number(time)))
        .findFirst();
  }

  private static long stepsTo(double time, double dt) {
    return Math.max(1, (long) Math.ceil(time / dt * (1 - 1e-14)));
  }
}
