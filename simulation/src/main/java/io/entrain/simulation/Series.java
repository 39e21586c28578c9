package io.entrain.simulation;

import io.entrain.core.internal.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A quantity at ascending times. */
public final class Series {
  private final double[] times;
  private final double[] values;

  /** Copies the times and the value at each. */
  public Series(double[] times, double[] values) {
    if (times.length != values.length) {
      throw new IllegalArgumentException(values.length + " values at " + times.length + " times");
    }
    this.times = times.clone();
    this.values = values.clone();
  }

  /** Returns the number of samples. */
  public int size() {
    return times.length;
  }

  /** Returns the time of a sample. */
  public double time(int sample) {
    return times[sample];
  }

  /** Returns the value of a sample. */
  public double value(int sample) {
    return values[sample];
  }

  /** Returns a copy of the times. */
  public double[] times() {
    return times.clone();
  }

  /** Returns a copy of the values. */
  public double[] values() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series that
        && Arrays.equals(times, that.times)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(times) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "Series of " + Text.count(size(), "sample");
  }
}
