package io.entrain.lmi.internal;

import io.entrain.core.internal.proof.spectrum.Leaders;
import io.entrain.lmi.internal.QuasiNewton.Sample;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * Seeks the weights of one group's leaders, by climbing an ever sharper soft minimum of their
 * modes.
 */
final class WeightAscent {
  /** The widths of the soft minimum, as parts of the most that μ can be. */
  private static final double[] WIDTHS = {0.05, 0.01, 0.002, 0.0004, 0.00005};

  /** Larger ratios gain little, and would cost the proof its precision. */
  private static final double MAX_LOG = 25;

  private static final MathContext DIGITS = new MathContext(6);

  private final Leaders group;
  private final double ceiling;
  private double[] best;
  private double mu = Double.NEGATIVE_INFINITY;
  private int samples;

  WeightAscent(Leaders group, double[] weights) {
    this.group = group;
    this.best = Arrays.stream(weights).map(StrictMath::log).toArray();
    this.ceiling =
        Math.min(LeaderModes.roughCeiling(group), new LeaderModes(group, best).ceiling());
  }

  /** Returns about the most that any weights can give. */
  double ceiling() {
    return ceiling;
  }

  /** Climbs until μ reaches the target or stalls. Returns how many eigenvalue problems it took. */
  int climb(double target, long maxSamples) {
    double unit = Math.max(ceiling, 1e-3 * group.laplacian().meanWeight());
    double enough = Math.min(target + 1e-5 * unit, ceiling - 1e-7 * unit);
    double[] point = best;
    for (double part : WIDTHS) {
      if (mu < enough && samples < maxSamples) {
        double width = part * unit;
        point =
            QuasiNewton.climb(
                logs -> sample(logs, width),
                point,
                width / 100,
                () -> mu >= enough || samples >= maxSamples);
      }
    }
    return samples;
  }

  /** Returns an estimate of μ under the {@link #weights}. */
  double mu() {
    return mu;
  }

  /** Returns the best weights so far, with few digits. */
  double[] weights() {
    return Arrays.stream(best)
        .map(log -> new BigDecimal(StrictMath.exp(log), DIGITS).doubleValue())
        .toArray();
  }

  private Sample sample(double[] logs, double width) {
    samples++;
    if (Arrays.stream(logs).anyMatch(log -> Math.abs(log) > MAX_LOG)) {
      return new Sample(Double.NaN, new double[logs.length]);
    }
    LeaderModes.Softened modes = new LeaderModes(group, logs).softened(width);
    if (modes.least() > mu) {
      mu = modes.least();
      best = logs;
    }
    return modes.sample();
  }
}
